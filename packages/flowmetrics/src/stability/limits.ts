import type { Limit, Limits } from '../analysis/types.js';
import { orNull } from '../path/quantities.js';
import {
  correlationFactor,
  evaluate,
  type Formula,
  mapTotals,
  mean,
  type Slices,
  sum,
  sumOfSquares,
  type Total,
} from './slices.js';

export const FORMULAS: Readonly<Record<keyof Limits, Formula>> = {
  L: { top: ['H'], bottom: ['T'] },
  w: { top: ['H'], bottom: ['A'] },
  Lambda: { top: ['A'], bottom: ['T'] },
  Theta: { top: ['D'], bottom: ['T'] },
  WStar: { top: ['sojourns'], bottom: ['measured'] },
  agreement: { top: ['A', 'sojourns'], bottom: ['H', 'measured'] },
};

const BATCHES = 10;
/** Student's t at 97.5% with nine degrees of freedom. */
const T_95 = 2.262;
const LEAST_TOLERANCE = 0.1;
const LEAST_COVERAGE = 0.95;
/** The widest interval, as a share of its estimate, that still counts as a limit. */
const MOST_UNCERTAINTY = 0.25;

export const INSUFFICIENT: Limit = { status: 'insufficient', estimate: null, uncertainty: null, tail: null };

/** Batch means, with the delta method for a ratio: each batch's relative departures from the totals' means add up. */
function relativeError({ added }: Slices, { top, bottom }: Formula): number {
  const size = added.T.length / BATCHES;
  const batches = mapTotals(added, (values) =>
    Array.from({ length: BATCHES }, (_, i) => sum(values.slice(i * size, (i + 1) * size))),
  );
  const departure = (totals: readonly Total[], i: number): number =>
    sum(totals.map((total) => (mean(batches[total]) === 0 ? 0 : batches[total][i]! / mean(batches[total]) - 1)));
  const residuals = batches.T.map((_, i) => departure(top, i) - departure(bottom, i));
  return T_95 * Math.sqrt((correlationFactor(residuals) * sumOfSquares(residuals)) / (BATCHES - 1) / BATCHES);
}

/** The tail must stay near the estimate, or else near `target` if one is given. */
export function limitOf(
  slices: Slices,
  formula: Formula,
  isDrifting: boolean,
  target?: Readonly<{ value: number; tolerance: number }>,
): Limit {
  const estimate = orNull(evaluate(formula, (total) => sum(slices.added[total])));
  const curve = slices.tail.T.map((_, i) => evaluate(formula, (total) => slices.tail[total][i]!));
  const defined = curve.filter((value) => !Number.isNaN(value));
  if (estimate === null || defined.length === 0) return INSUFFICIENT;
  const error = relativeError(slices, formula);
  const { value: centre, tolerance } = target ?? {
    value: estimate,
    tolerance: estimate * Math.max(LEAST_TOLERANCE, Math.min(error, MOST_UNCERTAINTY)),
  };
  const coverage = defined.filter((value) => Math.abs(value - centre) <= tolerance).length / curve.length;
  const isAtRest = error <= MOST_UNCERTAINTY && coverage >= LEAST_COVERAGE;
  return {
    status: isDrifting ? 'drifting' : isAtRest ? 'converged' : 'uncertain',
    estimate,
    uncertainty: estimate * error,
    tail: { from: slices.tailFrom, low: Math.min(...defined), high: Math.max(...defined), tolerance, coverage },
  };
}
