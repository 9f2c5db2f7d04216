import { requireThat } from '../require.js';

/**
 * A distribution is its two functions. Sampling by `quantile` takes one uniform number, so it serves streams and
 * stateless draws alike, and truncating needs no retries.
 */
export interface Distribution {
  /** Whether it gives whole numbers only. */
  readonly discrete: boolean;
  /** The chance of a value at or below `x`. */
  cdf(x: number): number;
  /** The value below which a share `p` of all values lies. */
  quantile(p: number): number;
}

/** Below this, doubles can no longer tell enough values of the range apart. */
const LEAST_MASS = 1e-9;

/** The part from `min` to `max`, both included, rescaled. Clamping would pile the tails up on the bounds instead. */
export function truncated(
  distribution: Distribution,
  { min = -Infinity, max = Infinity }: Readonly<{ min?: number; max?: number }>,
): Distribution {
  const { discrete } = distribution;
  const [least, most] = discrete ? [Math.ceil(min), Math.floor(max)] : [min, max];
  const below = distribution.cdf(discrete ? least - 1 : least);
  const mass = distribution.cdf(most) - below;
  requireThat(mass >= LEAST_MASS, `the chance of a value from ${min} to ${max}`, `at least ${LEAST_MASS}`, mass);
  return {
    discrete,
    cdf: (x) => Math.min(1, Math.max(0, (distribution.cdf(x) - below) / mass)),
    quantile: (p) => Math.min(most, Math.max(least, distribution.quantile(Math.min(below + p * mass, 1 - 2 ** -53)))),
  };
}
