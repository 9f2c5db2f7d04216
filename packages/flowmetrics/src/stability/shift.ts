import { correlationFactor, evaluate, type Formula, mean, type Slices, sum, sumOfSquares } from './slices.js';

/** Slices `from` up to `to` stand apart from the others. `score` is in standard errors. */
export type Shift = Readonly<{ from: number; to: number; inside: number; outside: number; score: number }>;

/** High, because some two hundred stretches are tried for each quantity. */
const LEAST_SCORE = 6;
const LEAST_RATIO = 1.2;
/** Added before taking logarithms, as a share of the mean, so that an empty slice is not infinitely far off. */
const CUSHION = 0.25;

/** The t statistic of the slope of `values` on a shape, allowing for correlated residuals. */
function scoreOf(values: readonly number[], shapeAt: (slice: number) => number, leastVariance: number): number {
  const count = values.length;
  let [sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0];
  for (let i = 0; i < count; i++) {
    const x = shapeAt(i);
    sumX += x;
    sumY += values[i]!;
    sumXX += x * x;
    sumXY += x * values[i]!;
  }
  const spread = sumXX - (sumX * sumX) / count;
  const slope = (sumXY - (sumX * sumY) / count) / spread;
  const residuals = values.map((value, i) => value - (sumY - slope * sumX) / count - slope * shapeAt(i));
  const variance = sumOfSquares(residuals) / (count - 2);
  const score = (inflation: number): number =>
    Math.abs(slope) * Math.sqrt(spread / Math.max(inflation * variance, leastVariance));
  return score(1) > LEAST_SCORE ? score(correlationFactor(residuals)) : 0;
}

export function shiftBetween({ added }: Slices, formula: Formula, from: number, to: number, score = 0): Shift {
  const inside = evaluate(formula, (total) => sum(added[total].slice(from, to)));
  const outside = evaluate(formula, (total) => sum(added[total].slice(0, from)) + sum(added[total].slice(to)));
  return { from, to, inside, outside, score };
}

/** The clearest step, episode or trend in a quantity, if chance can't explain it and it is large enough to matter. */
export function findShift(slices: Slices, formula: Formula): Shift | undefined {
  const { added } = slices;
  const count = added.T.length;
  const overall = evaluate(formula, (total) => sum(added[total]));
  if (!(overall > 0)) return undefined;
  const values = added.T.map((_, i) => {
    const value = evaluate(formula, (total) => added[total][i]!);
    return Math.log((Number.isNaN(value) ? 1 : value / overall) + CUSHION);
  });
  // A slice of few items is at least as noisy as a count of them, even if its neighbours happen to agree.
  const leastVariance = 1 / (1 + CUSHION) ** 2 / Math.max(mean(added.A), mean(added.D));

  let best: Shift | undefined;
  function consider(from: number, to: number, shapeAt: (slice: number) => number): void {
    const score = scoreOf(values, shapeAt, leastVariance);
    if (!(score > (best?.score ?? LEAST_SCORE))) return;
    const shift = shiftBetween(slices, formula, from, to, score);
    const { inside, outside } = shift;
    if (Math.max(inside, outside) >= LEAST_RATIO * Math.min(inside, outside)) best = shift;
  }
  consider(count / 2, count, (slice) => slice);
  for (let from = 1; from < count; from++) {
    for (let to = from + 1; to <= count; to++) consider(from, to, (slice) => Number(slice >= from && slice < to));
  }
  return best;
}
