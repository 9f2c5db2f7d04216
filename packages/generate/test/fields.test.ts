import { parseSchema } from '@x/schema';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { columnOf, distinct, extremes, generate, mean, rowsOf, sd, share } from './helpers.js';

describe('numbers', () => {
  test('both bounds are reached, evenly', () => {
    const values = columnOf({ type: 'int', min: -2, max: 2 }, 20_000);
    expect(extremes(values)).toEqual([-2, 2]);
    for (const each of [-2, 0, 2]) expect(share(values, (value) => value === each)).toBeCloseTo(0.2, 1.7);
  });

  test('an id counts from its start', () => {
    expect(columnOf('id', 3)).toEqual([1, 2, 3]);
    expect(columnOf({ type: 'id', start: 1000 }, 2)).toEqual([1000, 1001]);
  });

  test('64-bit integers are exact', () => {
    const top = 2n ** 63n - 1n;
    expect(new Set(columnOf({ type: 'int', min: top - 2n, max: top }, 100))).toEqual(
      new Set([top - 2n, top - 1n, top]),
    );
    const wide = columnOf({ type: 'int', min: -top, max: top }, 4000);
    expect(share(wide, (value) => value % 2n !== 0n)).toBeCloseTo(0.5, 1);
    expect(share(wide, (value) => value < 0n)).toBeCloseTo(0.5, 1);
  });

  test('decimals go by the digits of the bounds', () => {
    expect(new Set(columnOf({ type: 'float', min: 0.07, max: 0.095, decimals: 2 }, 200))).toEqual(
      new Set([0.07, 0.08, 0.09]),
    );
    expect(new Set(columnOf({ type: 'decimal', min: -0.01, max: 0.01 }, 200))).toEqual(
      new Set(['-0.01', '0.00', '0.01']),
    );
    const long = columnOf({ type: 'decimal', min: '99999999999999999999.98', max: '100000000000000000000' }, 100);
    expect(new Set(long)).toEqual(
      new Set(['99999999999999999999.98', '99999999999999999999.99', '100000000000000000000.00']),
    );
    for (const value of columnOf({ type: 'decimal', precision: 5, scale: 3 }, 500))
      expect(value).toMatch(/^\d{1,2}\.\d{3}$/);
  });

  test('floats stay within any bounds, and 32-bit ones are exact', () => {
    const bound = fc.double({ min: -1e30, max: 1e30, noNaN: true });
    fc.assert(
      fc.property(bound, bound, (a, b) => {
        const [min, max] = [Math.min(a, b), Math.max(a, b)];
        expect(columnOf({ type: 'float', min, max }, 20).every((value) => value >= min && value <= max)).toBe(true);
      }),
    );
    const narrow = columnOf({ type: 'float', min: 0.1, max: 0.7, bits: 32 }, 2000);
    expect(narrow.every((value) => Math.fround(value) === value && value >= 0.1 && value <= 0.7)).toBe(true);
    expect(mean(narrow)).toBeCloseTo(0.4, 1);
  });

  test.each([
    [{ type: 'int', min: 5e6 }, 5e6, 6e6],
    [{ type: 'int', max: -3 }, -1_000_003, -3],
    [{ type: 'float', max: 5 }, 0, 5],
    [{ type: 'date', min: '2030-01-01' }, '2030-01-01', '2040-01-01'],
    [{ type: 'date', max: '1990-01-01' }, '1980-01-01', '1990-01-01'],
    ['date', '2016-01-01', '2025-12-31'],
    [{ type: 'date', min: 'now - 2 years', max: 'now + 1w' }, '2024-01-01', '2026-01-08'],
  ])('missing and relative bounds: %j', (field, least, most) => {
    const values = columnOf(field, 3000);
    expect(values.every((value) => value >= least && value <= most)).toBe(true);
    expect(distinct(values)).toBeGreaterThan(700);
  });
});

describe('distributions', () => {
  test.each([
    [{ type: 'float', distribution: 'normal', mean: 50, sd: 10 }, 50, 10],
    [{ type: 'int', distribution: { type: 'normal', mean: -50, std: 10 } }, -50, 10],
    [{ type: 'float', min: 0, max: 60, distribution: 'normal' }, 30, 9.87],
    [{ type: 'decimal', distribution: 'log_normal', mu: 3, sigma: 0.25 }, 20.72, 5.26],
    [{ type: 'float', distribution: 'exponential', rate: 0.25 }, 4, 4],
    [{ type: 'int', distribution: 'poisson', lambda: 9 }, 9, 3],
    [{ type: 'int', min: 11, max: 13, distribution: 'zipf' }, 11 + 7 / 11, 0.771],
  ])('%j', (field, expectedMean, expectedSd) => {
    const values = columnOf(field, 30_000);
    expect(Math.abs(mean(values) - expectedMean)).toBeLessThan(0.025 * expectedSd);
    expect(Math.abs(sd(values) / expectedSd - 1)).toBeLessThan(0.03);
  });

  test('tails are cut off, not piled on the bounds', () => {
    const values = columnOf({ type: 'int', min: 0, max: 9, distribution: 'normal', mean: 4.5, sd: 1000 }, 30_000);
    for (const each of [0, 5, 9]) expect(share(values, (value) => value === each)).toBeCloseTo(0.1, 2);
  });

  test('dates take a date for their mean and a length for their spread', () => {
    const field = {
      type: 'date',
      min: '2024-01-01',
      max: '2024-12-31',
      distribution: 'normal',
      mean: '2024-04-01',
      sd: '1 week',
    };
    const days = columnOf(field, 10_000).map((date) => (Date.parse(date) - Date.parse('2024-04-01')) / 864e5);
    expect(mean(days)).toBeCloseTo(0, 0);
    expect(sd(days)).toBeCloseTo(7, 0);
  });

  test('one that lies outside the bounds is refused', () => {
    expect(() => columnOf({ type: 'int', max: 5, distribution: 'normal', mean: 900 }, 1)).toThrow(
      'almost none of this normal',
    );
  });
});

describe('choices', () => {
  test('weights, repeats, p_true and nulls set the shares', () => {
    const rows = rowsOf(
      {
        a: { values: ['x', 'y', 'never'], weights: [9, 1, 0] },
        b: { values: ['x', 'y', 'x', 'x'] },
        c: { type: 'bool', p_true: 0.2 },
        d: { value: 1, nulls: 0.4 },
      },
      30_000,
    );
    const shares = [({ a }) => a === 'y', ({ b }) => b === 'y', ({ c }) => c, ({ d }) => d === null].map((holds) =>
      share(rows, holds),
    );
    for (const [i, expected] of [0.1, 0.25, 0.2, 0.4].entries())
      expect(Math.abs(shares[i] - expected)).toBeLessThan(0.01);
    expect(rows.some(({ a }) => a === 'never')).toBe(false);
  });

  test('objects can be chosen and read, and rows do not share them', () => {
    const rows = rowsOf({ plan: { values: [{ fee: 2 }, { fee: 5 }] }, yearly: { expr: 'plan.fee * 12' } }, 50);
    expect(rows.map(({ yearly }) => yearly)).toEqual(rows.map(({ plan }) => plan.fee * 12));
    expect(distinct(rows.map(({ plan }) => plan))).toBe(50);
  });
});

describe('dates and times', () => {
  test('are ISO 8601, or follow a layout', () => {
    const at = (type, value, format) => ({ type, min: value, max: value, format });
    const fields = {
      date: at('date', '2024-02-29'),
      datetime: at('datetime', '2024-02-29T23:00:00-02:00'),
      time: at('time', '9:05'),
      duration: at('duration', '1d 90m'),
      strftime: at('date', '2024-02-09', '%d/%m/%Y'),
      tokens: at('datetime', '2024-02-09T15:04:00Z', 'D MMM YY, hh:mm A'),
      spreadsheet: at('date', '2024-02-09', 'dd.mm.yyyy'),
      listed: { type: 'date', values: ['2024-12-25'], format: '%b %-d' },
    };
    expect(rowsOf(fields, 1)).toEqual([
      {
        date: '2024-02-29',
        datetime: '2024-03-01T01:00:00Z',
        time: '09:05:00',
        duration: 'P1DT1H30M',
        strftime: '09/02/2024',
        tokens: '9 Feb 24, 03:04 PM',
        spreadsheet: '09.02.2024',
        listed: 'Dec 25',
      },
    ]);
  });

  test('a date as the max of a datetime includes that day', () => {
    const [first, last] = extremes(columnOf({ type: 'datetime', min: '2024-05-01', max: '2024-05-01' }, 2000));
    expect([first.slice(0, 13), last.slice(0, 13)]).toEqual(['2024-05-01T00', '2024-05-01T23']);
  });

  test('after and before are strict, in any order of declaration', () => {
    const rows = rowsOf(
      {
        middle: { type: 'datetime', after: 'start', before: 'end' },
        end: { type: 'date', after: 'start', max: '2024-01-04' },
        start: { type: 'date', min: '2024-01-01', max: '2024-01-03' },
        earlier: { type: 'date', before: 'start', min: '2023-12-31' },
        literal: { type: 'date', after: '2030-06-30', max: '2030-07-01' },
      },
      2000,
    );
    for (const { earlier, start, middle, end, literal } of rows) {
      const times = [earlier, start, middle, end].map(Date.parse);
      expect(times.every((time, i) => i === 0 || time > times[i - 1])).toBe(true);
      expect(literal).toBe('2030-07-01');
    }
    expect(extremes(rows.map(({ end }) => end))).toEqual(['2024-01-02', '2024-01-04']);
  });

  test('a distribution shapes the delay after an anchor', () => {
    const rows = rowsOf(
      { a: 'datetime', b: { type: 'datetime', after: 'a', distribution: 'exponential', mean: '2h' } },
      20_000,
    );
    expect(mean(rows.map(({ a, b }) => (Date.parse(b) - Date.parse(a)) / 36e5))).toBeCloseTo(2, 1);
  });

  test('a null anchor does not bind', () => {
    const rows = rowsOf({ a: { type: 'date', nulls: 1 }, b: { type: 'date', after: 'a' } }, 5);
    expect(rows.map(({ b }) => typeof b)).toEqual(Array(5).fill('string'));
  });

  test('an anchor that may leave no room is refused for every seed', () => {
    const fields = { a: { type: 'date', max: '2024-12-31' }, b: { type: 'date', after: 'a', max: '2024-12-31' } };
    expect(() => rowsOf(fields, 1)).toThrow('must lie after 2024-12-31 and up to its max (2024-12-31)');
  });
});

describe('patterns', () => {
  test.each([
    '\\d{3}-\\d{2}-\\d{4}',
    '^(foo|ba[rz]){1,3}$',
    '[^a-z]{2}\\w+\\s?.*',
    '\\p{Script=Greek}{3}[а-я😀]',
    '(?<q>["\'])[a-z]+\\k<q>',
    '(?=.*\\d)(?=.*[A-Z])[A-Za-z\\d]{8}',
    '\\bx\\-y\\b',
  ])('%s', (pattern) => {
    const whole = new RegExp(`^(?:${pattern})$`, pattern.includes('\\-') ? '' : 'u');
    for (const value of columnOf({ pattern }, 300)) expect(value).toMatch(whole);
  });

  test('string lengths cover their range', () => {
    expect(
      extremes(columnOf({ type: 'string', min_length: 2, max_length: 30 }, 2000).map(({ length }) => length)),
    ).toEqual([2, 30]);
  });

  test.each([
    ['(a{1000}){1000}', 'more than 100,000 bytes'],
    ['(?=x)y', 'tries met'],
    ['[]', 'no whole character fits'],
  ])('%s is refused', (pattern, message) => {
    expect(() => columnOf({ pattern }, 1)).toThrow(message);
  });
});

test('a duration without a max takes its scale from its distribution', () => {
  const wait = { type: 'duration', distribution: 'exponential', mean: '3 days' };
  const days = rowsOf({ wait, days: { expr: 'seconds(wait) / 86400' } }, 5000).map((row) => row.days);
  expect(Math.abs(mean(days) - 3)).toBeLessThan(0.15);
});

test.each(['\\A[a-z]\\Z', '[[:alpha:]]', 'a{,3}', '\\h', '\\p{L}\\-'])(
  'the foreign pattern %s is refused',
  (pattern) => {
    expect(() => columnOf({ pattern }, 1)).toThrow('as plain text');
  },
);

test("faker's dates are read in UTC, and its lists must be lists", () => {
  vi.stubEnv('TZ', 'Pacific/Chatham');
  onTestFinished(() => vi.unstubAllEnvs());
  const args = { from: '2020-01-01T10:00:00', to: '2020-01-01 10:00' };
  expect(columnOf({ faker: 'date.between', args }, 1)).toEqual(['2020-01-01T10:00:00Z']);
  expect(() => columnOf({ faker: 'date.soon', args: { refDate: 'Jan 5 2020' } }, 1)).toThrow('not a date');
  expect(() => columnOf({ faker: 'helpers.arrayElement', args: ['a', 'b'] }, 1)).toThrow('[[a, b, c]]');
});

test('numbers in a file mean what was written', () => {
  const schema = parseSchema(`
fields:
  version: {values: [1.10, latest], weights: [1, 0]}
  big: {type: int, min: 1e18, max: 1e18}
  top: {type: int, min: 18446744073709551615}`);
  expect(generate(schema).tables.data.at(0)).toEqual({ version: '1.10', big: 10n ** 18n, top: 2n ** 64n - 1n });
});
