import type { FlowAnalysis } from '../analysis/types.js';
import { QUANTITIES, type Quantity } from '../path/quantities.js';
import type { Sweep } from '../path/sweep.js';

/** With more observations than this, many share a pixel and nothing between them can be seen. */
const MOST_TO_REFINE = 20_000;
const POINTS_FOR_A_SMOOTH_CURVE = 400;

export type Curves = (quantity: Quantity) => Float64Array;

type State = Pick<Sweep, 'T' | 'A' | 'D' | 'H' | 'R' | 'sojourns' | 'measured'>;

/** The state after each event, on the way to the next, and just before it. The counts hold still while H and R grow. */
function statesBetweenEvents({ series }: FlowAnalysis['events']): State[] {
  const [T, A, D, H, R, WStar] = (['T', 'A', 'D', 'H', 'R', 'WStar'] as const).map(series) as Float64Array[];
  const states: State[] = [];
  for (let i = 0; i < T!.length; i++) {
    const gap = (T![i + 1] ?? T![i]!) - T![i]!;
    const steps = gap === 0 ? 0 : Math.ceil((POINTS_FOR_A_SMOOTH_CURVE * gap) / T!.at(-1)!);
    for (let step = 0; step <= steps; step++) {
      const elapsed = step === 0 ? 0 : (gap * step) / steps;
      const growth = (A![i]! - D![i]!) * elapsed;
      states.push({
        T: T![i]! + elapsed,
        A: A![i]!,
        D: D![i]!,
        H: H![i]! + growth,
        R: R![i]! + growth,
        sojourns: WStar![i]!,
        measured: 1,
      });
    }
  }
  return states;
}

/**
 * What to draw: the true curves, which jump at events and bend between them. Joining the observations would show Λ
 * rising before an arrival, when it is falling. Calendar observations are drawn as they are.
 */
export function curvesOf({ path, sampling, final }: FlowAnalysis): Curves {
  if (sampling !== undefined || final.observations > MOST_TO_REFINE) return path.series;
  const states = statesBetweenEvents(path);
  const made = new Map<Quantity, Float64Array>();
  return (quantity) => {
    const read =
      quantity === 'time' ? ({ T }: State): number => final.t0 + T : (QUANTITIES[quantity] as (state: State) => number);
    if (!made.has(quantity)) made.set(quantity, Float64Array.from(states, read));
    return made.get(quantity)!;
  };
}
