import { expect, test } from 'vitest';
import * as rng from '../src/index.js';
import { covariance, mean, range } from './statistics.js';

const DRAWS = 40_000;
const harmonic = (size, exponent) => range(size).reduce((sum, i) => sum + (i + 1) ** -exponent, 0);
const zipfMoments = (size, s) => {
  const expected = harmonic(size, s - 1) / harmonic(size, s);
  return [expected, harmonic(size, s - 2) / harmonic(size, s) - expected ** 2];
};

const CASES = [
  ['uniform', rng.uniform({ min: 2, max: 8 }), 5, 3],
  ['normal', rng.normal({ mean: 10, sd: 3 }), 10, 9],
  ['logNormal', rng.logNormal({ mu: 1, sigma: 0.5 }), Math.exp(1.125), Math.expm1(0.25) * Math.exp(2.25)],
  ['exponential', rng.exponential({ mean: 4 }), 4, 16],
  ['triangular', rng.triangular({ min: 0, mode: 1, max: 4 }), 5 / 3, 13 / 18],
  ['pareto', rng.pareto({ shape: 9, scale: 2 }), 2.25, 36 / (64 * 7)],
  ['weibull', rng.weibull({ shape: 2 }), Math.sqrt(Math.PI) / 2, 1 - Math.PI / 4],
  ['poisson', rng.poisson({ mean: 3.5 }), 3.5, 3.5],
  ['large poisson', rng.poisson({ mean: 1e6 }), 1e6, 1e6],
  ['binomial', rng.binomial({ trials: 20, p: 0.3 }), 6, 4.2],
  ['geometric', rng.geometric({ p: 0.25 }), 4, 12],
  ['zipf', rng.zipf({ size: 50, exponent: 1.2 }), ...zipfMoments(50, 1.2)],
  ['long zipf', rng.zipf({ size: 100_000 }), ...zipfMoments(100_000, 1)],
  ['flat zipf', rng.zipf({ size: 100_000, exponent: 0.5 }), ...zipfMoments(100_000, 0.5)],
  ['half normal', rng.truncated(rng.normal(), { min: 0 }), Math.sqrt(2 / Math.PI), 1 - 2 / Math.PI],
  // Poisson(2) gives 1, 2 and 3 in the ratio 3 : 3 : 2.
  ['cut poisson', rng.truncated(rng.poisson({ mean: 2 }), { min: 1, max: 3 }), 15 / 8, 33 / 8 - (15 / 8) ** 2],
];

test.each(CASES)(
  '%s has the mean and variance of its formula, and follows its own cdf',
  (name, distribution, expected, variance) => {
    const random = rng.createRandom(name);
    const values = range(DRAWS).map(() => random.sample(distribution));
    expect(Math.abs(mean(values) - expected)).toBeLessThan(4 * Math.sqrt(variance / DRAWS));
    expect(Math.abs(covariance(values, values) / variance - 1)).toBeLessThan(0.1);
    expect(values.every(Number.isInteger)).toBe(distribution.discrete);
    for (const x of values.slice(0, 10)) {
      expect(Math.abs(values.filter((value) => value <= x).length / DRAWS - distribution.cdf(x))).toBeLessThan(0.01);
    }
  },
);

test('the normal functions match tabulated values', () => {
  const standard = rng.normal();
  expect(standard.cdf(1)).toBeCloseTo(0.8413447460685429, 14);
  expect(standard.cdf(-3)).toBeCloseTo(0.0013498980316301, 14);
  expect(standard.quantile(0.975)).toBeCloseTo(1.959963984540054, 8);
  for (const z of [-7, -2.6, -2.4, -1.9, 0, 0.3, 2.1, 4]) expect(standard.quantile(standard.cdf(z))).toBeCloseTo(z, 7);
});

test('degenerate parameters give their one value', () => {
  const certain = [
    rng.poisson({ mean: 0 }),
    rng.binomial({ trials: 4, p: 1 }),
    rng.binomial({ trials: 4, p: 0 }),
    rng.geometric({ p: 1 }),
  ];
  for (const p of [0, 0.5, 1 - 2 ** -53]) expect(certain.map((each) => each.quantile(p))).toEqual([0, 4, 0, 1]);
});

test('bad parameters are refused with their value', () => {
  expect(() => rng.normal({ sd: -1 })).toThrow('sd must be above 0, but is -1');
  expect(() => rng.truncated(rng.normal(), { min: 40, max: 50 })).toThrow('the chance of a value from 40 to 50');
});
