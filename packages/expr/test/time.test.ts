import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatTemporal, parseTemporal } from '../src/index.js';

test('dates agree with Date from the year 1 to 9999', () => {
  fc.assert(
    fc.property(fc.integer({ min: -62_135_596_800, max: 253_402_300_799 }), (seconds) => {
      const text = new Date(seconds * 1000).toISOString().replace('.000', '');
      expect(formatTemporal('datetime', seconds)).toBe(text);
      expect(parseTemporal('datetime', text)).toBe(seconds);
    }),
    { numRuns: 2000 },
  );
});

test('durations read back as written', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e8, max: 1e8 }), (seconds) => {
      expect(parseTemporal('duration', formatTemporal('duration', seconds))).toBe(seconds);
    }),
  );
});

test.each([
  ['datetime', '2024-01-31 10:00+01:00', 1706691600],
  ['datetime', '2024-01-31', 1706659200],
  ['time', '9:30', 34200],
  ['duration', '1 day 2h30m', 95400],
  ['duration', '1:30:00', 5400],
  ['duration', 'P2W', 1209600],
  ['date', '2023-02-29', undefined],
  ['date', '2024-01-31T10:00', undefined],
  ['date', '01/02/2024', undefined],
  ['time', '24:00', undefined],
  ['duration', '2 months', undefined],
  ['duration', 'P1M', undefined],
  ['duration', '5ms', undefined],
])('%s %s', (kind, text, seconds) => {
  expect(parseTemporal(kind, text)).toBe(seconds);
});
