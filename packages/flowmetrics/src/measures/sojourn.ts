import type { Percentiles } from '../analysis/types.js';
import { countDefined, quantiles } from '../select/quantile.js';

function sumDefined(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) if (values[i]! > 0) total += values[i]!;
  return total;
}

/** Of the sojourn times that are not NaN. */
export function percentilesOf(sojourns: Float64Array): Percentiles | null {
  const count = countDefined(sojourns);
  if (count === 0) return null;
  const [min, p50, p70, p85, p95, p99, max] = quantiles(sojourns, [0, 50, 70, 85, 95, 99, 100], count);
  const mean = sumDefined(sojourns) / count;
  return { count, mean, min: min!, p50: p50!, p70: p70!, p85: p85!, p95: p95!, p99: p99!, max: max! };
}
