import { createWeightedIndex, fillFloats, geometric, type Key, logNormal, normal, poisson } from '@x/rng';
import { sdOf } from '../scenario/defaults.js';
import type { Duration, RandomVariable } from '../scenario/types.js';
import { toExponentials } from './exponentials.js';

const BLOCK = 128;

/** Turns a block of uniform numbers into draws, in place. */
type Transform = (values: Float64Array) => void;

const byQuantile =
  (quantile: (uniform: number) => number): Transform =>
  (values) => {
    for (let i = 0; i < values.length; i++) values[i] = quantile(values[i]! || 2 ** -54);
  };

/**
 * One source of randomness, on a stream of its own. Values are made a block at a time, so the event loop meets one
 * class and one array read whatever the distribution.
 */
export class Sampler {
  private readonly values = new Float64Array(BLOCK);
  private next = BLOCK;
  private drawn = 0;
  private readonly key: Key;
  private readonly transform: Transform | undefined;

  constructor(key: Key, source: number | Transform) {
    this.key = key;
    if (typeof source === 'number') this.values.fill(source);
    else this.transform = source;
  }

  draw(): number {
    if (this.next === BLOCK) this.refill();
    return this.values[this.next++]!;
  }

  private refill(): void {
    const { values, transform } = this;
    this.next = 0;
    if (transform === undefined) return;
    const { drawn } = this;
    for (let i = 0; i < BLOCK; i++) values[i] = drawn + i;
    this.drawn += BLOCK;
    fillFloats(this.key, values, values);
    transform(values);
  }
}

function sourceOf(variable: RandomVariable): number | Transform {
  const { mean, distribution = 'poisson' } = variable;
  const sd = sdOf(variable);
  switch (distribution) {
    case 'poisson':
      return byQuantile(poisson({ mean }).quantile);
    case 'exponential':
      return (values) => toExponentials(values, mean);
    case 'uniform':
      return byQuantile((uniform) => 2 * mean * uniform);
    case 'normal': {
      if (sd === 0) return Math.max(0, mean);
      const { quantile } = normal({ mean, sd });
      return byQuantile((uniform) => Math.max(0, quantile(uniform)));
    }
    case 'log_normal': {
      const sigma = Math.sqrt(Math.min(Math.log1p((sd / mean) * (sd / mean)), 1e3));
      return sigma === 0 ? mean : byQuantile(logNormal({ mu: Math.log(mean) - (sigma * sigma) / 2, sigma }).quantile);
    }
  }
}

export const samplerOf = (key: Key, variable: Duration): Sampler =>
  new Sampler(key, typeof variable === 'number' ? variable : sourceOf(variable));

export const choiceSampler = (key: Key, weights: readonly number[]): Sampler => {
  const table = createWeightedIndex(weights);
  return new Sampler(key, weights.length === 1 ? 0 : byQuantile((uniform) => table.at(uniform)));
};

/** How many tries it takes to the next hit, which replaces a draw for every try. */
export const gapSampler = (key: Key, chance: number): Sampler =>
  new Sampler(key, chance === 0 ? Infinity : byQuantile(geometric({ p: chance }).quantile));

/** The mean of what is drawn. Cutting a normal's negative draws to 0 raises it. */
export function meanOf(variable: Duration): number {
  if (typeof variable === 'number') return variable;
  const [{ mean, distribution }, sd] = [variable, sdOf(variable)];
  if (distribution !== 'normal' || sd === 0) return Math.max(0, mean);
  const z = mean / sd;
  return mean * normal().cdf(z) + (sd * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}
