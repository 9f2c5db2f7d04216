import type { Items } from '../items.js';
import { sortTogether } from './sort.js';
import { ticksPerSecond } from './ticks.js';

export const UNKNOWN_START = -1;

/** Every start and end in order, as whole ticks since t0. */
export type Timeline = Readonly<{
  ticksPerSecond: number;
  /** The tick of tn. */
  length: number;
  starts: Float64Array;
  ends: Float64Array;
  /** The start that belongs to each of `ends`, or UNKNOWN_START. */
  startsOfEnded: Float64Array;
  /** The item that each of `starts`, and each of `ends`, belongs to. */
  startOrder: Uint32Array;
  endOrder: Uint32Array;
  tickAt(time: number): number;
  timeAt(tick: number): number;
}>;

export function timelineOf({ start, end }: Items, t0: number, tn: number): Timeline {
  const rate = ticksPerSecond({ first: t0, last: tn });
  const origin = Math.round(t0 * rate);
  const count = start.length;
  const starts = new Float64Array(count);
  const startOrder = new Uint32Array(count);
  const allEnds = new Float64Array(count);
  const allEndOrder = new Uint32Array(count);
  let ended = 0;
  for (let i = 0; i < count; i++) {
    starts[i] = Number.isNaN(start[i]) ? 0 : Math.round(start[i]! * rate) - origin;
    startOrder[i] = i;
    if (Number.isNaN(end[i])) continue;
    allEnds[ended] = Math.round(end[i]! * rate) - origin;
    allEndOrder[ended++] = i;
  }
  const [ends, endOrder] = [allEnds.subarray(0, ended), allEndOrder.subarray(0, ended)];
  sortTogether(ends, endOrder);
  const startsOfEnded = new Float64Array(ended);
  for (let i = 0; i < ended; i++) {
    const time = start[endOrder[i]!]!;
    startsOfEnded[i] = Number.isNaN(time) ? UNKNOWN_START : Math.round(time * rate) - origin;
  }
  sortTogether(starts, startOrder);
  const tickAt = (time: number): number => Math.round(time * rate) - origin;
  const timeAt = (tick: number): number => (origin + tick) / rate;
  return {
    ticksPerSecond: rate,
    length: tickAt(tn),
    starts,
    ends,
    startsOfEnded,
    startOrder,
    endOrder,
    tickAt,
    timeAt,
  };
}

/** How many of the sorted `ticks` are at or before `tick`. */
export function countUpTo(ticks: Float64Array, tick: number): number {
  let [low, high] = [0, ticks.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ticks[middle]! <= tick) low = middle + 1;
    else high = middle;
  }
  return low;
}
