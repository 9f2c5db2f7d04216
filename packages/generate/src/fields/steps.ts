import type { Source } from '../batch/batch.js';
import { rescaled } from '../batch/vector.js';
import type { Column, FieldContext } from './column.js';
import { distributionOf, isSkewed, type Shape, TINY } from './distribution.js';

/** Values that are whole numbers of a step: integers, cents, days, row numbers. */
export type Steps = Readonly<{
  first: number;
  last: number;
  /** Steps in one unit of the distribution's parameters: 100 for cents. */
  perUnit?: number;
  /** The distribution's bounds and parameters, where they are not simply the first and last step. */
  shape?: Partial<Shape>;
  /** The step that the distribution's 0 stands for. */
  origin?: number;
}>;

export type PickedSteps = Pick<Column, 'identity' | 'capacity'> & Readonly<{ steps: Source<Float64Array> }>;

/** A step from first to last for each row, evenly or by the field's distribution. */
export function pickSteps(
  { field, draws }: FieldContext,
  { first, last, perUnit = 1, shape, origin = 0 }: Steps,
): PickedSteps {
  const capacity = last - first + 1;
  if (!isSkewed(field)) {
    const choice = draws.choice('value', capacity);
    return { steps: rescaled(choice.indices, first), identity: () => [choice] };
  }
  const span = { min: (first - origin) / perUnit, max: (last - origin) / perUnit };
  const distribution = distributionOf(field, { ...span, step: 1 / perUnit, ...shape });
  const uniforms = draws.uniforms('value');
  return {
    capacity,
    steps(batch) {
      const out = uniforms(batch);
      for (let i = 0; i < batch.count; i++) {
        const step = origin + Math.floor(distribution.quantile(out[i]! || TINY) * perUnit + 0.5);
        out[i] = Math.min(last, Math.max(first, step));
      }
      return out;
    },
  };
}
