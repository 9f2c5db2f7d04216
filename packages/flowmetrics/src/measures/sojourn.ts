import type { Percentiles } from '../analysis/types.js';
import { quantiles } from '../select/quantile.js';

/** It reorders `sojourns`, which must hold no NaN. */
export function percentilesOf(sojourns: Float64Array): Percentiles | null {
  const count = sojourns.length;
  if (count === 0) return null;
  let total = 0;
  let min = Infinity;
  let max = 0;
  for (let i = 0; i < count; i++) {
    total += sojourns[i]!;
    if (sojourns[i]! < min) min = sojourns[i]!;
    if (sojourns[i]! > max) max = sojourns[i]!;
  }
  const [p50, p70, p85, p95, p99] = quantiles(sojourns, [50, 70, 85, 95, 99]);
  return { count, mean: total / count, min, p50: p50!, p70: p70!, p85: p85!, p95: p95!, p99: p99!, max };
}
