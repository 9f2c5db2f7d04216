import type { Change, FlowVerdict, Limit, Limits, Percentiles } from '../analysis/types.js';
import type { SamplePath } from '../path/path.js';
import type { Timeline } from '../path/timeline.js';
import { type Growth, growthOf } from './growth.js';
import { FORMULAS, INSUFFICIENT, limitOf } from './limits.js';
import { findShift, type Shift, shiftBetween } from './shift.js';
import { evaluate, type Slices, slicesOf, sum } from './slices.js';

/** Why the data can't tell. */
export type Shortfall = 'no-ends' | 'few-items' | 'short-window' | 'unsettled';

export type Assessment = Readonly<{
  state: FlowVerdict['state'];
  shortfall?: Shortfall;
  change?: Change;
  growth: Growth;
  slices: Slices;
  limits: Limits;
}>;

export const LEAST_ITEMS = 30;
/** In a window of fewer mean sojourn times, filling up can't be told from a change. */
export const LEAST_SOJOURNS = 10;

/** A log with nothing open thins out towards its end, since it lacks the late starters that were still unfinished. */
function windowEnd({ length, ticksPerSecond }: Timeline, first: number, open: number, p95 = 0): number {
  return open > 0 ? length : length - Math.round(Math.min(p95 * ticksPerSecond, (length - first) / 6));
}

/** A backlog that has since cleared lengthens the mean, but doesn't make the window a short one. */
function usualSojourn({ added }: Slices, mean: number): number {
  const lately = evaluate(FORMULAS.WStar, (total) => sum(added[total].slice(-5)));
  return Number.isNaN(lately) ? mean : Math.min(lately, mean);
}

function changeOf(
  slices: Slices,
  growth: Growth,
  shifts: Partial<Record<Change['quantity'], Shift>>,
): Change | undefined {
  const { edges } = slices;
  const asChange = (quantity: Change['quantity'], shift: Shift | undefined): Change | undefined =>
    shift && { quantity, from: edges[shift.from]!, to: edges[shift.to]!, inside: shift.inside, outside: shift.outside };
  const lastPart = (from: number): Shift => shiftBetween(slices, FORMULAS.L, from, edges.length - 1);
  if (growth.kind === 'recent') return asChange('L', lastPart(growth.from));
  const { backlog } = growth;
  const backlogShift = backlog && shiftBetween(slices, FORMULAS.L, backlog.from, backlog.to);
  // Causes before their effect: L is the product of the other two.
  return (
    asChange('Lambda', shifts.Lambda) ??
    asChange('WStar', shifts.WStar) ??
    asChange('L', shifts.L ?? backlogShift ?? (growth.kind === 'none' ? undefined : lastPart((edges.length - 1) / 2)))
  );
}

/** `first` is the tick of the first event, which is later than t0 under calendar sampling. */
export function assess(timeline: Timeline, first: number, path: SamplePath, sojourn: Percentiles | null): Assessment {
  const { final, coherence } = path;
  const slices = slicesOf(timeline, first, windowEnd(timeline, first, final.N, sojourn?.p95));
  const span = (timeline.length - first) / timeline.ticksPerSecond;
  const isBrief = span < LEAST_SOJOURNS * usualSojourn(slices, sojourn?.mean ?? 0);
  const growth = growthOf(slices, isBrief);
  const tooShort = (shortfall: Shortfall, limits: Limits): Assessment => ({
    state: 'too-short',
    shortfall,
    growth,
    slices,
    limits,
  });
  const eachLimit = (make: (name: keyof Limits) => Limit): Limits =>
    Object.fromEntries(Object.keys(FORMULAS).map((name) => [name, make(name as keyof Limits)])) as Limits;

  const none = eachLimit(() => INSUFFICIENT);
  if (sojourn === null) return tooShort('no-ends', none);
  if ((growth.kind === 'steady' ? final.arrivals : sojourn.count) < LEAST_ITEMS) return tooShort('few-items', none);
  const isGrowing = growth.kind === 'steady' || growth.kind === 'recent';
  if (span === 0 || (isBrief && !isGrowing)) return tooShort('short-window', none);

  const shifts: Partial<Record<keyof Limits, Shift>> = {};
  for (const name of ['L', 'Lambda', 'Theta', 'WStar'] as const) shifts[name] = findShift(slices, FORMULAS[name]);
  const isMoving = growth.kind !== 'none';
  const limits = eachLimit((name) => {
    const formula = FORMULAS[name];
    if (name === 'agreement') return limitOf(slices, formula, isMoving, { value: 1, tolerance: coherence.epsilon });
    const hasShifted =
      (name === 'w' ? (shifts.WStar ?? (shifts.Lambda ? undefined : shifts.L)) : shifts[name]) !== undefined;
    return limitOf(slices, formula, hasShifted || (isMoving && (name === 'L' || name === 'w')));
  });
  if (growth.kind === 'steady') return { state: 'overloaded', growth, slices, limits };
  const change = changeOf(slices, growth, shifts);
  if (change !== undefined) return { state: 'changing', change, growth, slices, limits };
  const hasSettled = [limits.L, limits.w, limits.Lambda, limits.WStar].every(({ status }) => status === 'converged');
  return hasSettled ? { state: 'settled', growth, slices, limits } : tooShort('unsettled', limits);
}
