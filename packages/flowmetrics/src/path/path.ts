import { orNull, QUANTITIES, type Quantity } from './quantities.js';
import { observe, type Sweep } from './sweep.js';
import type { Timeline } from './timeline.js';

/** The values at tn, in seconds and per second. Null is undefined. */
export type Final = Readonly<{
  elements: number;
  observations: number;
  t0: number;
  tn: number;
  elapsed: number;
  arrivals: number;
  departures: number;
  N: number;
  H: number;
  L: number | null;
  Lambda: number | null;
  Theta: number | null;
  w: number;
  wPrime: number | null;
  lambdaStar: number | null;
  WStar: number | null;
  R: number;
  rH: number | null;
  rB: number | null;
  rho: number | null;
}>;

/** Of the `total` observations past the horizon, those at which λ*·W* is `within` ε of L. */
export type Coherence = Readonly<{ epsilon: number; horizonDays: number; within: number; total: number }>;

export type SamplePath = Readonly<{
  final: Final;
  coherence: Coherence;
  /** The largest w at any observation. */
  peakW: number;
  /** A value for each observation, NaN where undefined. It is computed on first use and kept, so don't change it. */
  series(quantity: Quantity): Float64Array;
}>;

export const DAY = 86_400;

/** The ratio can equal ε exactly, and the rounding of the last products must not decide such a case. */
const ROUNDING = 1e-12;

function finalOf(state: Sweep, observations: number): Final {
  const value = (quantity: Quantity): number | null => orNull(QUANTITIES[quantity](state));
  const { timeline, A, D, H, R, T } = state;
  return {
    elements: timeline.starts.length,
    observations,
    t0: timeline.timeAt(0),
    tn: timeline.timeAt(timeline.length),
    elapsed: T,
    arrivals: A,
    departures: D,
    N: A - D,
    H,
    L: value('L'),
    Lambda: value('Lambda'),
    Theta: value('Theta'),
    w: H / A,
    wPrime: value('wPrime'),
    lambdaStar: value('lambdaStar'),
    WStar: value('WStar'),
    R,
    rH: value('rH'),
    rB: value('rB'),
    rho: value('rho'),
  };
}

/** The path as seen at `ticks`, which end with tn, or else at every event. */
export function pathOf(timeline: Timeline, epsilon: number, horizonDays: number, ticks?: Float64Array): SamplePath {
  const horizon = Math.round(horizonDays * DAY * timeline.ticksPerSecond);
  const tally = { observations: 0, within: 0, total: 0, peakTicks: 0 };
  const last = observe(timeline, ticks, (state) => {
    const { A, presence, measured } = state;
    tally.observations++;
    if (presence > tally.peakTicks * A) tally.peakTicks = presence / A;
    if (state.tick < horizon || presence === 0 || measured === 0) return;
    tally.total++;
    // λ*·W*/L is A·sojourns over measured·H; multiplied out, since this runs for every event.
    const whole = measured * presence;
    if (Math.abs(A * state.sojournTicks.value - whole) <= (epsilon + ROUNDING) * whole) tally.within++;
  });
  const { observations, within, total } = tally;
  const peakW = tally.peakTicks / timeline.ticksPerSecond;

  const made = new Map<Quantity, Float64Array>();
  function series(quantity: Quantity): Float64Array {
    if (!Object.hasOwn(QUANTITIES, quantity)) throw new RangeError(`there is no quantity "${quantity}"`);
    if (!made.has(quantity)) {
      const [values, read] = [new Float64Array(observations), QUANTITIES[quantity]];
      let at = 0;
      observe(timeline, ticks, (state) => {
        values[at++] = read(state);
      });
      made.set(quantity, values);
    }
    return made.get(quantity)!;
  }
  return { final: finalOf(last, observations), coherence: { epsilon, horizonDays, within, total }, peakW, series };
}
