import { expect, test } from 'vitest';
import { createKey, createWeightedIndex, fillBelow, floatAt, uint32At } from '../src/index.js';

const key = createKey('runs');
const weighted = createWeightedIndex([5, 1, 3, 0, 2]);

// The runs cross 2^31 and multiples of 2^32, in the middle of a block and at its end.
test.each([0, 2 ** 31 - 7, 2 ** 32 - 1024, 3 * 2 ** 32 - 1500, 2 ** 53 - 2501])(
  'a run from %i draws what its indices draw one by one',
  (first) => {
    const list = Float64Array.from({ length: 2501 }, (_, i) => first + i);
    const out = new Float64Array(list.length);
    for (const indices of [first, list]) {
      weighted.fill(key, indices, out);
      expect(out).toEqual(list.map((index) => weighted.at(uint32At(key, index) / 2 ** 32)));
      fillBelow(key, 1000, indices, out);
      expect(out).toEqual(list.map((index) => Math.floor((uint32At(key, index) / 2 ** 32) * 1000)));
      fillBelow(key, 1e12, indices, out);
      expect(out).toEqual(list.map((index) => Math.floor(floatAt(key, index) * 1e12)));
    }
  },
);
