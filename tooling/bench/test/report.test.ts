import { expect, test } from 'vitest';
import { markdownTable, missesTarget } from '../src/report.js';

const row = { name: 'Speed', unit: 'rows/s', value: 2_345_678, baseline: 'a loop', baselineValue: 250_000 };

test.each([
  [8, { atLeast: 8 }, false],
  [7.99, { atLeast: 8 }, true],
  [2, { atMost: 2 }, false],
  [2.01, { atMost: 2 }, true],
  [Number.NaN, { atMost: 2 }, true],
  [0, { atMost: 2 }, true],
  [Number.POSITIVE_INFINITY, { atLeast: 8 }, true],
  [1, undefined, false],
])('a ratio of %d against %j misses: %s', (value, target, misses) => {
  expect(missesTarget({ ...row, value, baselineValue: 1, target })).toBe(misses);
});

test('a row shows both figures, their ratio and the verdict', () => {
  expect(markdownTable([{ ...row, target: { atLeast: 10 } }]).split('\n')[2]).toBe(
    '| Speed | 2,350,000 rows/s | a loop | 250,000 rows/s | 9.38 | at least 10 | FAIL |',
  );
});
