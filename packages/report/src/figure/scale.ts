import type { Axis } from '@x/figures';
import { dateTicks } from './date-ticks.js';
import type { Extent } from './extent.js';
import { linearTicks, logTicks, roundStep, type Tick } from './number-ticks.js';

export type Scale = Readonly<{
  axis: Axis;
  min: number;
  max: number;
  ticks: readonly Tick[];
  /** Whether some value lies beyond an end. */
  isCut: boolean;
  /** 0 at `min` and 1 at `max`. Not finite for a gap. */
  fraction(value: number): number;
}>;

/** The range of a Date, less the room that the search for a zone's offset needs. */
const LAST_DATE = 8e12;

/** The ends that the user or the data give, moved apart if they coincide. */
function ends(axis: Axis, extent: Extent): [number, number] {
  const isLog = axis.kind === 'log';
  const fallback = axis.min ?? axis.max ?? (isLog ? 1 : 0);
  const min = axis.min ?? (extent.isEmpty ? fallback : Math.min(extent.min, axis.max ?? Infinity));
  const max = axis.max ?? (extent.isEmpty ? fallback : Math.max(extent.max, min));
  if (max - min > Math.max(Math.abs(max) * 1e-12, 1e-300)) return [min, max];
  const isDate = axis.kind === 'date' && Math.abs(max) < LAST_DATE;
  const room = isDate ? 3600 : !isLog && Math.abs(max) < 1e-290 ? 1 : Math.abs(max) / 2;
  if (axis.max !== undefined && axis.min === undefined) return [min - room, max];
  return [axis.min !== undefined || min === 0 ? min : min - room, max + room];
}

/** 1, 2 or 5 times a power of ten, at or below a value. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
}

/** A scale with at most about `count` steps. If `isRounded`, ends that the user left open move out to round values. */
export function createScale(axis: Axis, extent: Extent, count: number, isRounded: boolean): Scale {
  let [min, max] = ends(axis, extent);
  const widen = (low: number, high: number): void => {
    if (isRounded) [min, max] = [axis.min === undefined ? low : min, axis.max === undefined ? high : max];
  };
  let ticks: Tick[];
  if (axis.kind === 'category') {
    ticks = (axis.categories ?? []).map((label, value) => ({ value, lines: [label] }));
    [min, max] = [-0.5, Math.max(1, ticks.length) - 0.5];
  } else if (axis.kind === 'log') {
    widen(roundDown(min), roundStep(max, 1));
    ticks = logTicks(min, max, count);
  } else if (axis.kind === 'date' && Math.max(-min, max) < LAST_DATE) {
    widen(min - (max - min) / 50, max + (max - min) / 50);
    const isUnknown = extent.isEmpty && axis.min === undefined && axis.max === undefined;
    ticks = isUnknown ? [] : dateTicks(min, max, count, axis.timeZone ?? 'UTC');
  } else {
    const step = Math.max(roundStep(max - min, count), extent.isWhole && max - min >= 1 ? 1 : 0);
    widen(Math.floor(min / step + 1e-9) * step, Math.ceil(max / step - 1e-9) * step);
    ticks = linearTicks(min, max, step);
  }
  const slack = (max - min) * 1e-6;
  const isCut = extent.min < min - slack || extent.max > max + slack;
  const [start, length] = axis.kind === 'log' ? [Math.log(min), Math.log(max) - Math.log(min)] : [min, max - min];
  const fraction =
    axis.kind === 'log'
      ? (value: number): number => (Math.log(value) - start) / length
      : (value: number): number => (value - start) / length;
  return { axis, min, max, ticks, isCut, fraction };
}

/** A value's pixel, or NaN for a gap. */
export type Place = (value: number) => number;

/** Far enough off the plot that a line towards it keeps its slope, and near enough for any renderer. */
const FARTHEST = 1000;

export const placer =
  ({ fraction }: Scale, start: number, length: number): Place =>
  (value) => {
    const part = fraction(value);
    return Number.isFinite(part) ? start + length * Math.max(-FARTHEST, Math.min(FARTHEST, part)) : Number.NaN;
  };
