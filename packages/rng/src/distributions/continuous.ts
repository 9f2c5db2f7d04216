import { requirePositive, requireThat } from '../require.js';
import type { Distribution } from './distribution.js';

/** V8 computes `exp` and `log` the same way everywhere, but has changed `**` between versions. */
export const power = (base: number, exponent: number): number => Math.exp(exponent * Math.log(base));

const requireRange = (min: number, max: number): void =>
  requireThat(Number.isFinite(max - min) && min < max, 'max', `finite and above min (${min})`, max);

export function uniform({ min = 0, max = 1 }: Readonly<{ min?: number; max?: number }> = {}): Distribution {
  requireRange(min, max);
  return {
    discrete: false,
    cdf: (x) => Math.min(1, Math.max(0, (x - min) / (max - min))),
    quantile: (p) => min + p * (max - min),
  };
}

export function exponential({ mean = 1 }: Readonly<{ mean?: number }> = {}): Distribution {
  requirePositive('mean', mean);
  return {
    discrete: false,
    cdf: (x) => (x <= 0 ? 0 : -Math.expm1(-x / mean)),
    quantile: (p) => -mean * Math.log1p(-p),
  };
}

export function triangular({ min, mode, max }: Readonly<{ min: number; mode: number; max: number }>): Distribution {
  requireRange(min, max);
  requireThat(mode >= min && mode <= max, 'mode', `from ${min} to ${max}`, mode);
  const [rising, falling] = [(max - min) * (mode - min), (max - min) * (max - mode)];
  return {
    discrete: false,
    cdf(x) {
      if (x <= min || x >= max) return x <= min ? 0 : 1;
      return x < mode ? ((x - min) * (x - min)) / rising : 1 - ((max - x) * (max - x)) / falling;
    },
    quantile: (p) =>
      p < (mode - min) / (max - min) ? min + Math.sqrt(p * rising) : max - Math.sqrt((1 - p) * falling),
  };
}

/** `scale` is the least value. */
export function pareto({ shape, scale = 1 }: Readonly<{ shape: number; scale?: number }>): Distribution {
  requirePositive('shape', shape);
  requirePositive('scale', scale);
  return {
    discrete: false,
    cdf: (x) => (x <= scale ? 0 : 1 - power(scale / x, shape)),
    quantile: (p) => scale * power(1 - p, -1 / shape),
  };
}

export function weibull({ shape, scale = 1 }: Readonly<{ shape: number; scale?: number }>): Distribution {
  requirePositive('shape', shape);
  requirePositive('scale', scale);
  return {
    discrete: false,
    cdf: (x) => (x <= 0 ? 0 : -Math.expm1(-power(x / scale, shape))),
    quantile: (p) => scale * power(-Math.log1p(-p), 1 / shape),
  };
}
