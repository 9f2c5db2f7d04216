import { expect, test } from 'vitest';
import { createKey, fillFloats, floatAt, forkKey, uint32At } from '../src/index.js';
import { range, unevenness } from './statistics.js';

const key = createKey('tests');
const cellOf = (a, b) => Math.floor(a * 32) * 32 + Math.floor(b * 32);

test('a number and its text are one seed, and look-alike seeds are not', () => {
  expect(createKey(42)).toEqual(createKey('42'));
  expect(createKey(42n)).toEqual(createKey('42'));
  const seeds = ['', 'a', 'aa', 'ab', 'abab', 'ā', '\u0001', 'ȁ', 0, 1, -1, 0.5];
  expect(new Set(seeds.map((seed) => JSON.stringify(createKey(seed)))).size).toBe(seeds.length);
});

test('a missing seed is refused rather than drawn from the clock', () => {
  expect(() => createKey(undefined)).toThrow('a seed must be text or a number, but is undefined');
});

test('the batch form equals the single form', () => {
  const indices = Float64Array.of(0, 1, 2 ** 31, 2 ** 32, 2 ** 53 - 1);
  const out = new Float64Array(5);
  fillFloats(key, indices, out);
  expect(out).toEqual(indices.map((index) => floatAt(key, index)));
  expect(new Set(out).size).toBe(5);
});

test.each([
  ['neighbouring indices', (i) => [floatAt(key, 2 * i), floatAt(key, 2 * i + 1)]],
  ['indices 2^32 apart', (i) => [floatAt(key, i), floatAt(key, i + 2 ** 32)]],
  ['the high and low bits of one value', (i) => [floatAt(key, i), (floatAt(key, i) * 2 ** 48) % 1]],
  ['forks with similar names', (i) => [floatAt(forkKey(key, 'a1'), i), floatAt(forkKey(key, 'a2'), i)]],
  ['forks by neighbouring numbers', (i) => [floatAt(forkKey(key, 2 * i), 0), floatAt(forkKey(key, 2 * i + 1), 0)]],
  ['a key and its fork', (i) => [floatAt(key, i), floatAt(forkKey(key, i), 0)]],
])('%s are uniform and independent', (_, pair) => {
  expect(
    unevenness(
      range(200_000).map((i) => cellOf(...pair(i))),
      1024,
    ),
  ).toBeLessThan(4);
});

test('words repeat as often as chance has it', () => {
  const draws = 500_000;
  const repeats = draws - new Set(range(draws).map((i) => uint32At(key, i))).size;
  const expected = draws ** 2 / 2 ** 33;
  expect(Math.abs(repeats - expected)).toBeLessThan(4 * Math.sqrt(expected));
});

test('the order and the split of labels matter', () => {
  const paths = [['a', 'b'], ['b', 'a'], ['ab'], ['ab', ''], ['1'], [1], [0], ['']];
  expect(new Set(paths.map((path) => JSON.stringify(path.reduce(forkKey, key)))).size).toBe(paths.length);
});
