import { observe } from '../path/sweep.js';
import type { Timeline } from '../path/timeline.js';

/** Running totals: seconds, arrivals, departures, presence, and the count and sum of the sojourn times known. */
export type Total = 'T' | 'A' | 'D' | 'H' | 'measured' | 'sojourns';

export type Totals = Readonly<Record<Total, readonly number[]>>;

/** A quantity as the product of some totals over the product of others. */
export type Formula = Readonly<{ top: readonly Total[]; bottom: readonly Total[] }>;

/**
 * The window in equal slices. A cumulative average hardly moves late in a window, whatever the process does, so
 * evidence is taken from what each slice adds.
 */
export type Slices = Readonly<{
  /** The edges of the slices after the warm-up. */
  edges: readonly number[];
  added: Totals;
  /** The running totals, at even steps through the last third of the window. */
  tail: Totals;
  tailFrom: number;
}>;

const SLICES = 24;
const WARM_UP_SLICES = 4;
const STEPS_PER_SLICE = 5;
const STEPS = SLICES * STEPS_PER_SLICE;
const TAIL_FROM = (2 * STEPS) / 3;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;
export const sumOfSquares = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value * value, 0);

export const mapTotals = (totals: Totals, change: (values: readonly number[]) => number[]): Totals =>
  Object.fromEntries(Object.entries(totals).map(([name, values]) => [name, change(values)])) as Record<Total, number[]>;

/** NaN where the bottom is zero. */
export function evaluate({ top, bottom }: Formula, read: (total: Total) => number): number {
  const product = (totals: readonly Total[]): number => totals.reduce((value, total) => value * read(total), 1);
  return product(bottom) === 0 ? Number.NaN : product(top) / product(bottom);
}

/** How many times larger the variance of a mean is than independent values with these residuals would make it. */
export function correlationFactor(residuals: readonly number[]): number {
  const lagged = sum(residuals.slice(1).map((value, i) => value * residuals[i]!)) / (sumOfSquares(residuals) || 1);
  // A short series understates its own correlation by about (1 + 3r) / n.
  const r = Math.min(0.8, Math.max(0, lagged + (1 + 3 * lagged) / residuals.length));
  return (1 + r) / (1 - r);
}

/** Slices the time from the tick `first` to the tick `last`. */
export function slicesOf(timeline: Timeline, first: number, last: number): Slices {
  const ticks = new Float64Array(STEPS + 1).map((_, step) => first + Math.round(((last - first) * step) / STEPS));
  const running: Record<Total, number[]> = { T: [], A: [], D: [], H: [], measured: [], sojourns: [] };
  observe(timeline, ticks, (state) => {
    running.T.push((state.tick - first) / timeline.ticksPerSecond);
    for (const total of ['A', 'D', 'H', 'measured', 'sojourns'] as const) running[total].push(state[total]);
  });
  const atEdges = (values: readonly number[]): number[] =>
    values.filter((_, step) => step % STEPS_PER_SLICE === 0).slice(WARM_UP_SLICES);
  return {
    edges: atEdges([...ticks]).map(timeline.timeAt),
    added: mapTotals(mapTotals(running, atEdges), (values) => values.slice(1).map((value, i) => value - values[i]!)),
    tail: mapTotals(running, (values) => values.slice(TAIL_FROM)),
    tailFrom: timeline.timeAt(ticks[TAIL_FROM]!),
  };
}
