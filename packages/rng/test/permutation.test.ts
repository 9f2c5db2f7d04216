import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createKey, createPermutation, forkKey } from '../src/index.js';
import { correlation, range, unevenness } from './statistics.js';

const key = createKey('permutation');

test('every value of a range comes exactly once', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 3000 }), fc.nat(), (size, label) => {
      const permutation = createPermutation(forkKey(key, label), size);
      expect(
        range(size)
          .map((i) => permutation.at(i))
          .sort((a, b) => a - b),
      ).toEqual(range(size));
    }),
  );
});

test.each([2 ** 32 + 1, 2 ** 53 - 1, 2n ** 53n, 2n ** 64n, 10n ** 40n, 5000n])(
  'a range of %s is spread over without repeats',
  (size) => {
    const permutation = createPermutation(key, size);
    const as = typeof size === 'bigint' ? BigInt : Number;
    const values = range(2500).flatMap((i) => [permutation.at(as(i)), permutation.at(size - as(i + 1))]);
    expect(new Set(values).size).toBe(5000);
    expect(values.every((value) => value >= 0 && value < size)).toBe(true);
    expect(
      unevenness(
        values.map((value) => Math.floor((Number(value) / Number(size)) * 8)),
        8,
      ),
    ).toBeLessThan(4);
  },
);

test('over many keys, all orders of five values are equally likely', () => {
  const orders = range(60_000).map((label) => {
    const permutation = createPermutation(forkKey(key, label), 5);
    return range(5)
      .map((i) => permutation.at(i))
      .join('');
  });
  const distinct = [...new Set(orders)];
  expect(distinct).toHaveLength(120);
  expect(
    unevenness(
      orders.map((order) => distinct.indexOf(order)),
      120,
    ),
  ).toBeLessThan(4);
});

test('a value says nothing of its index or of its neighbour', () => {
  const permutation = createPermutation(key, 100_000);
  const values = range(100_000).map((i) => permutation.at(i));
  expect(new Set(values).size).toBe(100_000);
  expect(Math.abs(correlation(values, range(100_000)))).toBeLessThan(0.015);
  expect(Math.abs(correlation(values.slice(1), values.slice(0, -1)))).toBeLessThan(0.015);
});

test('an index outside the range is refused', () => {
  expect(() => createPermutation(key, 10).at(10)).toThrow('from 0 to 9, but is 10');
});
