import { countryLayouts } from '@x/locales/layouts';
import { expect, test } from 'vitest';
import { validate } from '../src/index.js';
import { failures } from './files.js';

test.each([
  ['ISBN', ['0-306-40615-2', '080442957x', '978 0 306 40615 7'], ['0306406153', '9780306406158', '12']],
  ['vin', ['1M8GDM9AXKP042788', '1hgcm82633a004352'], ['1M8GDM9A1KP042788', '1M8GDM9AXKP04278O']],
  ['credit_card', ['4111 1111 1111 1111', '3782-822463-10005'], ['4111111111111112', '4111.1111.1111.1111']],
  ['iban', ['GB82 WEST 1234 5698 7654 32', 'de89370400440532013000'], ['GB83WEST12345698765432', '']],
  ['iban[DEU]', ['DE89370400440532013000'], ['GB82WEST12345698765432']],
  ['zip', ['02134', '02134-1234'], ['2134', '02134 1234']],
  ['postal_code[gb]', ['sw1a 1aa', 'M25BQ'], ['SW1A', 'xM2 5BQ']],
  ['email', ["o'hara+x@mail.example.org"], ['a@b', 'é@example.org', 'a@example.org\n']],
  ['url', ['https://a.b/c?d'], ['HTTP://a.b', 'http://a b']],
  ['ipv4', ['255.0.010.1'], ['256.0.0.1', '1.2.3']],
  ['ipv6', ['::', '::1', '1:2:3:4:5:6:7:8', 'fe80::1:2', '1::'], ['1::2::3', '1:2:3:4::5:6:7:8', '::1.2.3.4']],
  ['mac', ['00:1a:2B:3c:4d:5e'], ['001a2b3c4d5e']],
  ['bic', ['deutdeff', 'DEUTDEFF500'], ['DEUTDEFF5']],
  ['phone', ['+1 (212) 555-0100'], ['212  555 0100', 'call']],
])('%s', async (spec, good, bad) => {
  const rows = [
    ...good.map((v) => ({ v, is: 'good' })),
    ...bad.map((v) => ({ v, is: 'bad' })),
    { v: null, is: 'none' },
  ];
  const plan = validate(rows)
    .colValsWithinSpec('v', spec, { segments: 'is' })
    .colValsWithinSpec('v', spec, { naPass: true });
  expect(await failures(plan)).toEqual([bad.length, 0, 1, bad.length]);
});

test("the engine takes every country's layouts", async () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const countries = letters.flatMap((first) => letters.flatMap((second) => countryLayouts(first + second) ?? []));
  const specs = countries
    .flatMap(({ code, postcode, iban }) => [postcode && `zip[${code}]`, iban && `iban[${code}]`])
    .filter(Boolean);
  const plan = specs.reduce((built, spec) => built.colValsWithinSpec('v', spec), validate([{ v: '?' }]));
  expect(new Set(await failures(plan))).toEqual(new Set([1]));
});

test.each([
  ['emial', 'did you mean "email"'],
  ['postcode', 'names no known country'],
  ['iban[ZZ]', 'names no known country'],
  ['iban[US]', 'no IBAN layout'],
])('%s is refused', (spec, message) => {
  expect(() => validate([]).colValsWithinSpec('v', spec)).toThrow(message);
});
