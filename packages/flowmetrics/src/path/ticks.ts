import type { Items } from '../items.js';

export type Extent = Readonly<{ first: number; last: number }>;

/** The earliest and the latest of all starts and ends, and `asOf`. */
export function extentOf({ start, end }: Items, asOf?: number): Extent {
  let first = asOf ?? Infinity;
  let last = asOf ?? -Infinity;
  for (let i = 0; i < start.length; i++) {
    const earlier = Number.isNaN(start[i]) ? end[i]! : start[i]!;
    if (earlier < first) first = earlier;
    if (earlier > last) last = earlier;
    if (end[i]! > last) last = end[i]!;
  }
  return { first, last };
}

/**
 * Times are counted in whole ticks, so that sums and ties are exact. A tick is the finest power of ten that a double
 * tells apart over this extent: a microsecond for dates, and a nanosecond for a trace of up to 52 days.
 */
export function ticksPerSecond({ first, last }: Extent): number {
  const largest = Math.max(Math.abs(first), Math.abs(last));
  let digits = 9;
  while (digits > 0 && largest * 10 ** digits > 2 ** 52) digits--;
  return 10 ** digits;
}

/** End less start, free of the rounding in each. NaN for an item that lacks either. */
export function sojournsOf(items: Items): Float64Array {
  const { start, end } = items;
  const rate = ticksPerSecond(extentOf(items));
  const sojourns = new Float64Array(start.length);
  for (let i = 0; i < sojourns.length; i++)
    sojourns[i] = (Math.round(end[i]! * rate) - Math.round(start[i]! * rate)) / rate;
  return sojourns;
}
