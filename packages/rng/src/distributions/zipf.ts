import { requireCount, requirePositive } from '../require.js';
import { power } from './continuous.js';
import { searchTotals } from './counts.js';
import type { Distribution } from './distribution.js';

const TABULATED_RANKS = 1024;

/**
 * Ranks 1 to `size`, rank k in proportion to k^-exponent. Past the first ranks the sum is replaced by its integral
 * (off by about one part in ten million), so any size takes the same memory.
 */
export function zipf({ size, exponent = 1 }: Readonly<{ size: number; exponent?: number }>): Distribution {
  requireCount('size', size, 1);
  requirePositive('exponent', exponent);
  const head = new Float64Array(Math.min(size, TABULATED_RANKS));
  for (let i = 0; i < head.length; i++) head[i] = (head[i - 1] ?? 0) + power(i + 1, -exponent);
  const headSum = head.at(-1)!;
  const edge = head.length + 0.5;
  const rise = 1 - exponent;
  const scale = power(edge, rise);

  function sumTo(rank: number): number {
    if (rank <= head.length) return head[rank - 1] ?? 0;
    const logRatio = Math.log((rank + 0.5) / edge);
    return headSum + scale * (rise === 0 ? logRatio : Math.expm1(rise * logRatio) / rise);
  }

  const total = sumTo(size);
  return {
    discrete: true,
    cdf: (x) => sumTo(Math.min(Math.floor(x), size)) / total,
    quantile(p) {
      const sum = p * total;
      if (sum < headSum || total === headSum) return 1 + searchTotals(head, sum);
      const area = (sum - headSum) / scale;
      const logRatio = rise === 0 ? area : Math.log1p(Math.max(rise * area, -1)) / rise;
      return Math.min(size, Math.floor(edge * Math.exp(logRatio) + 0.5));
    },
  };
}
