import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateTicks } from '../src/figure/date-ticks.js';
import { Extent } from '../src/figure/extent.js';
import { createScale } from '../src/figure/scale.js';

function scaleOf(values, axis = {}) {
  const extent = new Extent({ label: '', ...axis });
  extent.addAll(values);
  return createScale({ label: '', ...axis }, extent, 5, true);
}
const labels = (ticks) => ticks.map(({ lines }) => lines.join('/')).join(' | ');
const at = (text) => Date.parse(text) / 1000;

test.each([
  [[0, 0.29], {}, '0 | 0.1 | 0.2 | 0.3'],
  [[0, 2], {}, '0 | 1 | 2'],
  [[0, 0], {}, '0 | 1'],
  [[-1500, 2500], {}, '−2,000 | −1,000 | 0 | 1,000 | 2,000 | 3,000'],
  [[0, 1.4e6], {}, '0 | 0.5M | 1.0M | 1.5M'],
  [[1e6, 1e6 + 2], {}, '1,000,000 | 1,000,001 | 1,000,002'],
  [[0, 2.9e-9], {}, '0 | 1e-9 | 2e-9 | 3e-9'],
  [[0, -1, 0.012, 90], { kind: 'log' }, '0.01 | 0.1 | 1 | 10 | 100'],
  [[2e-299], { kind: 'log' }, '1e-299 | 2e-299 | 3e-299 | 4e-299 | 5e-299'],
  [[3, 40], { kind: 'log' }, '2 | 5 | 10 | 20 | 50'],
])('ticks for %j %j', (values, axis, expected) => {
  expect(labels(scaleOf(values, axis).ticks)).toBe(expected);
});

test('any values fit their scale, whose labels all differ', () => {
  const kinds = fc.constantFrom('linear', 'log', 'date');
  const value = fc.oneof(fc.double({ min: -1e200, max: 1e200 }), fc.integer(), fc.float({ min: 0, max: 10 }));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 3 }), kinds, (values, kind) => {
      const { ticks, fraction } = scaleOf(values, { kind });
      for (const each of values.filter((v) => (kind === 'log' ? v > 1e-300 : !Number.isNaN(v)))) {
        expect(Math.abs(fraction(each) - 0.5)).toBeLessThan(0.501);
      }
      expect(ticks.length).toBeLessThan(12);
      if (kind !== 'date') expect(new Set(ticks.map(({ lines }) => lines[0])).size).toBe(Math.max(2, ticks.length));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['2023-11-15', '2024-07-20', 'UTC', 'Jan/2024 | Mar | May | Jul'],
  ['1961-06-01', '1981-01-01', 'UTC', '1965 | 1970 | 1975 | 1980'],
  ['2024-12-18', '2025-01-14', 'UTC', '23 Dec/2024 | 30 Dec | 6 Jan/2025 | 13 Jan'],
  ['2024-03-01T17:00Z', '2024-03-01T20:00Z', 'Asia/Kolkata', '23:00/1 Mar 2024 | 00:00/2 Mar 2024 | 01:00'],
  ['2024-03-31T00:00Z', '2024-03-31T03:00Z', 'Europe/Berlin', '01:00/31 Mar 2024 | 03:00 | 04:00 | 05:00'],
  ['2024-03-01T00:00:00.1Z', '2024-03-01T00:00:00.7Z', 'UTC', '00:00:00.200/1 Mar 2024 | 00:00:00.400 | 00:00:00.600'],
])('dates from %s to %s in %s', (from, to, zone, expected) => {
  expect(labels(dateTicks(at(from), at(to), 5, zone))).toBe(expected);
});

test('days start at local midnight on both sides of a change of the clocks', () => {
  const ticks = dateTicks(at('2024-11-02'), at('2024-11-05'), 5, 'America/New_York');
  expect(ticks.map(({ value }) => value)).toEqual(
    ['2024-11-02T04:00Z', '2024-11-03T04:00Z', '2024-11-04T05:00Z'].map(at),
  );
});
