import { requireCount, requireProbability, requireThat } from '../require.js';
import type { Distribution } from './distribution.js';

const MAX_VARIANCE = 1e9;

/** The first place whose running total is above `p`. */
export function searchTotals(totals: Float64Array, p: number): number {
  let [low, high] = [0, totals.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (totals[middle]! > p) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Tabulates outwards from the mode until the chances vanish. `ratio(k)` is P(k + 1) / P(k). */
function tabulate(mode: number, ratio: (k: number) => number): Distribution {
  const [below, above] = [[] as number[], [1]];
  for (let k = mode, chance = 1; k > 0 && chance > 1e-18; k--) {
    chance /= ratio(k - 1);
    below.push(chance);
  }
  for (let k = mode; above.at(-1)! > 1e-18; k++) above.push(above.at(-1)! * ratio(k));
  const first = mode - below.length;
  const sums = Float64Array.from(below.reverse().concat(above));
  for (let i = 1; i < sums.length; i++) sums[i] = sums[i]! + sums[i - 1]!;
  const totals = sums.map((sum) => sum / sums.at(-1)!);
  return {
    discrete: true,
    cdf: (x) => (x < first ? 0 : (totals[Math.floor(x) - first] ?? 1)),
    quantile: (p) => first + searchTotals(totals, p),
  };
}

export function poisson({ mean }: Readonly<{ mean: number }>): Distribution {
  requireThat(mean >= 0 && mean <= MAX_VARIANCE, 'mean', `from 0 to ${MAX_VARIANCE}`, mean);
  return tabulate(Math.floor(mean), (k) => mean / (k + 1));
}

/** The number of successes in `trials` tries. */
export function binomial({ trials, p }: Readonly<{ trials: number; p: number }>): Distribution {
  requireCount('trials', trials);
  requireProbability('p', p);
  requireThat(trials * p * (1 - p) <= MAX_VARIANCE, 'the variance', `at most ${MAX_VARIANCE}`, trials * p * (1 - p));
  const mode = Math.min(trials, Math.floor((trials + 1) * p));
  return tabulate(mode, (k) => (k >= trials ? 0 : ((trials - k) * p) / ((k + 1) * (1 - p))));
}

/** The number of tries up to and including the first success. */
export function geometric({ p }: Readonly<{ p: number }>): Distribution {
  requireThat(p > 0 && p <= 1, 'p', 'above 0 and at most 1', p);
  const logFailure = Math.log1p(-p);
  return {
    discrete: true,
    cdf: (x) => (x < 1 ? 0 : -Math.expm1(Math.floor(x) * logFailure)),
    quantile: (share) => 1 + Math.floor(Math.log1p(-share) / logFailure),
  };
}
