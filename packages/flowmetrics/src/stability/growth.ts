import { mean, type Slices, sum, sumOfSquares } from './slices.js';

export type Growth = Readonly<{
  /** `slowing` is how a process looks while it fills up; `recent` is growth in the last part only. */
  kind: 'none' | 'steady' | 'slowing' | 'recent' | 'shrinking';
  /** The slice from which it is measured. */
  from: number;
  /** Arrivals less departures since then. */
  items: number;
  /** The slices in which a backlog built up, or drained, at a steady pace although there is no growth overall. */
  backlog?: Readonly<{ from: number; to: number }>;
}>;

const LEAST_ITEMS = 8;
/** Growth that is small beside the work in progress is no overload, however regular. */
const LEAST_SHARE_OF_L = 0.25;
/** The last slices to look at, and the standard errors that their mean must reach: more where there are few. */
const RECENT = [
  [15, 4],
  [10, 4.5],
  [5, 8],
] as const;

function standardError(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(sumOfSquares(values.map((value) => value - centre)) / (values.length - 1) / values.length);
}

/**
 * Tests the steps of N from slice to slice. In a stable process they cancel, in one at its capacity they are a random
 * walk, and only under overload have they a mean. A trend in N itself would mistake any long queue for overload.
 */
export function growthOf({ added }: Slices, mayBeFilling: boolean): Growth {
  const steps = added.A.map((arrivals, i) => arrivals - added.D[i]!);
  const least = Math.max(LEAST_ITEMS, (LEAST_SHARE_OF_L * sum(added.H)) / sum(added.T));
  const rises = (values: readonly number[], errors: number): boolean =>
    sum(values) >= least && mean(values) >= errors * standardError(values);
  const since = (kind: Growth['kind'], from = 0): Growth => ({ kind, from, items: sum(steps.slice(from)) });

  const [early, late] = [steps.slice(0, steps.length / 2), steps.slice(steps.length / 2)];
  const isGap = Math.abs(mean(late) - mean(early)) > 3 * Math.hypot(standardError(early), standardError(late));
  // Weaker evidence will do if both halves show it.
  const isRising = rises(steps, Math.min(sum(early), sum(late)) >= 0.25 * sum(steps) ? 2.1 : 3);
  if (isRising && sum(late) < (isGap || mayBeFilling ? 0.6 : 0.1) * sum(early)) return since('slowing');
  if (isRising && !(isGap && sum(early) < 0.4 * sum(late))) return since('steady');

  const recent = RECENT.filter(([count, errors]) => rises(steps.slice(-count), errors));
  if (recent.length > 0 || isRising) {
    const clarity = (count: number): number => mean(steps.slice(-count)) / (standardError(steps.slice(-count)) || 1e-9);
    const [count] = [...RECENT].sort(([a], [b]) => clarity(b) - clarity(a))[0]!;
    return since('recent', steps.length - count);
  }
  const falls = steps.map((step) => -step);
  if (rises(falls, 3)) return since('shrinking');
  const [run, errors] = RECENT.at(-1)!;
  const paced = [...steps.keys()].filter(
    (from) => from + run <= steps.length && [steps, falls].some((each) => rises(each.slice(from, from + run), errors)),
  );
  if (paced.length === 0) return since('none');
  // Two slices are left outside it, to compare with.
  return {
    ...since('none'),
    backlog: { from: paced[0]!, to: Math.min(paced.at(-1)! + run, paced[0]! + steps.length - 2) },
  };
}
