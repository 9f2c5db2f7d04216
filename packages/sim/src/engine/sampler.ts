import { createWeightedIndex, floatAt, geometric, type Key, logNormal, normal, poisson, uint32At } from '@x/rng';
import { sdOf } from '../scenario/defaults.js';
import type { Duration, RandomVariable } from '../scenario/types.js';
import { exponentialOf } from './exponentials.js';

const BLOCK = 128;

/** Fills a block with the draws from `first` on in a key's sequence. */
type Fill = (values: Float64Array, key: Key, first: number) => void;

const byQuantile =
  (quantile: (uniform: number) => number): Fill =>
  (values, key, first) => {
    for (let i = 0; i < values.length; i++) values[i] = quantile(floatAt(key, first + i) || 2 ** -54);
  };

function fillExponentials(values: Float64Array, key: Key, first: number, mean: number): void {
  for (let i = 0; i < values.length; i++) values[i] = mean * exponentialOf(uint32At(key, first + i));
}

/**
 * One source of randomness, on a stream of its own. Values are made a block at a time, so the event loop meets one
 * class and one array read whatever the distribution.
 */
export class Sampler {
  private readonly values = new Float64Array(BLOCK);
  private next = BLOCK;
  private drawn = 0;
  private readonly key: Key;
  private readonly fill: Fill | undefined;

  constructor(key: Key, source: number | Fill) {
    this.key = key;
    if (typeof source === 'number') this.values.fill(source);
    else this.fill = source;
  }

  draw(): number {
    if (this.next === BLOCK) this.refill();
    return this.values[this.next++]!;
  }

  private refill(): void {
    this.next = 0;
    this.fill?.(this.values, this.key, this.drawn);
    this.drawn += BLOCK;
  }
}

function sourceOf(variable: RandomVariable): number | Fill {
  const { mean, distribution = 'poisson' } = variable;
  const sd = sdOf(variable);
  switch (distribution) {
    case 'poisson':
      return byQuantile(poisson({ mean }).quantile);
    case 'exponential':
      return (values, key, first) => fillExponentials(values, key, first, mean);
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
