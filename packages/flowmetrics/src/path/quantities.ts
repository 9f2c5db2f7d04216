import type { Sweep } from './sweep.js';

/** `time` is the observation's own time, and `T` the seconds since t0. Rates are per second. */
export type Quantity =
  | 'time'
  | 'T'
  | 'A'
  | 'D'
  | 'N'
  | 'H'
  | 'L'
  | 'Lambda'
  | 'Theta'
  | 'w'
  | 'wPrime'
  | 'lambdaStar'
  | 'WStar'
  | 'R'
  | 'E'
  | 'rH'
  | 'rB'
  | 'rho'
  | 'eW'
  | 'eLambda';

export const ratio = (top: number, bottom: number): number => (bottom === 0 ? Number.NaN : top / bottom);

export const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);

const arrivalRate = ({ A, T }: Sweep): number => ratio(A, T);
const residence = ({ H, A }: Sweep): number => ratio(H, A);
const sojourn = ({ sojourns, measured }: Sweep): number => ratio(sojourns, measured);

/** NaN where a quantity is undefined. */
export const QUANTITIES: Readonly<Record<Quantity, (state: Sweep) => number>> = {
  time: ({ timeline, tick }) => timeline.timeAt(tick),
  T: ({ T }) => T,
  A: ({ A }) => A,
  D: ({ D }) => D,
  N: ({ A, D }) => A - D,
  H: ({ H }) => H,
  L: ({ H, T }) => ratio(H, T),
  Lambda: arrivalRate,
  Theta: ({ D, T }) => ratio(D, T),
  w: residence,
  wPrime: ({ H, D }) => ratio(H, D),
  // Every item in a log starts inside the window, so the empirical rate is Λ, and its error is none.
  lambdaStar: arrivalRate,
  eLambda: ({ A, T }) => (A > 0 && T > 0 ? 0 : Number.NaN),
  WStar: sojourn,
  R: ({ R }) => R,
  // The part of H that ended items don't explain is the age of those present.
  E: ({ R }) => R,
  rH: ({ R, H }) => ratio(R, H),
  rB: ({ A, D, H }) => (H === 0 ? Number.NaN : (A - D) / A),
  rho: (state) => (state.H === 0 ? Number.NaN : ratio(state.T, sojourn(state))),
  eW: (state) => ratio(Math.abs(residence(state) - sojourn(state)), sojourn(state)),
};
