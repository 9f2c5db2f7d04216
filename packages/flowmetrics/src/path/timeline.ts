import type { Items } from '../items.js';
import { sortTicks } from './sort.js';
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
  tickAt(time: number): number;
  timeAt(tick: number): number;
}>;

export function timelineOf({ start, end }: Items, t0: number, tn: number): Timeline {
  const rate = ticksPerSecond({ first: t0, last: tn });
  const origin = Math.round(t0 * rate);
  const tickAt = (time: number): number => Math.round(time * rate) - origin;
  const timeAt = (tick: number): number => (origin + tick) / rate;
  const count = start.length;
  const [starts, allEnds, theirStarts] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  let ended = 0;
  for (let i = 0; i < count; i++) {
    const isKnown = !Number.isNaN(start[i]);
    starts[i] = isKnown ? tickAt(start[i]!) : 0;
    if (Number.isNaN(end[i])) continue;
    allEnds[ended] = tickAt(end[i]!);
    theirStarts[ended++] = isKnown ? starts[i]! : UNKNOWN_START;
  }
  const [ends, startsOfEnded] = [allEnds.subarray(0, ended), theirStarts.subarray(0, ended)];
  sortTicks(starts);
  sortTicks(ends, startsOfEnded);
  return { ticksPerSecond: rate, length: tickAt(tn), starts, ends, startsOfEnded, tickAt, timeAt };
}

/** The item that each of a timeline's starts, or each of its ends, belongs to. */
export function itemOrder(items: Items, side: keyof Items, { tickAt }: Timeline): Float64Array {
  const times = items[side];
  const order = times.map((_, index) => index).filter((index) => side === 'start' || !Number.isNaN(times[index]));
  sortTicks(
    order.map((index) => (Number.isNaN(times[index]) ? 0 : tickAt(times[index]!))),
    order,
  );
  return order;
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
