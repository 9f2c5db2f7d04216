import { isTemporal, parseTemporal } from '@x/expr';
import type { Data } from '@x/schema';
import type { Source } from '../batch/batch.js';
import { codeVector, lookUp, numberVector, rescaled, type Vector, withNulls } from '../batch/vector.js';
import { toJson } from '../output/json-text.js';
import type { Column, FieldContext } from './column.js';
import { isSkewed } from './distribution.js';
import { listAround } from './nested.js';
import { pickSteps } from './steps.js';
import { timeStyle } from './times.js';

const WIDEN = 'list more values';

/** Declared dates and times become seconds, so that they can be compared and given a layout. */
function vectorFor({ field }: FieldContext, codes: Source<Float64Array>, values: readonly Data[]): Source<Vector> {
  const { kind } = field.type;
  if (!isTemporal(kind)) return codeVector(codes, values);
  const seconds = Float64Array.from(values, (value) => (value === null ? 0 : parseTemporal(kind, value as string)!));
  const times = numberVector(lookUp(codes, seconds), timeStyle(field));
  return (batch) => {
    const [picked, nulls] = [batch.get(codes), batch.flags()];
    for (let i = 0; i < batch.count; i++) nulls[i] = Number(values[picked[i]!] === null);
    return withNulls(batch, times(batch), nulls);
  };
}

export function choiceColumn(context: FieldContext, given: readonly Data[], givenWeights?: readonly number[]): Column {
  const { field, draws } = context;
  if (isSkewed(field)) {
    const { steps } = pickSteps(context, { first: 1, last: given.length });
    return {
      values: vectorFor(context, rescaled(steps, -1), given),
      capacity: new Set(given.map(toJson)).size,
      widen: WIDEN,
    };
  }
  // A value that is listed twice is one value of twice the weight, and one of no weight is not a value at all.
  const merged = new Map<string, { value: Data; weight: number }>();
  for (const [i, value] of given.entries()) {
    const weight = (merged.get(toJson(value))?.weight ?? 0) + (givenWeights?.[i] ?? 1);
    if (weight > 0) merged.set(toJson(value), { value, weight });
  }
  const values = [...merged.values()].map(({ value }) => value);
  const weights = [...merged.values()].map(({ weight }) => weight);
  const isEven = weights.every((weight) => weight === weights[0]);
  const choice = isEven ? draws.choice('value', values.length) : draws.weighted('value', weights);
  // In a composite key or a list the weights still matter. A table's unique field takes each value once at most.
  const ignoresWeights = isEven || (field.spec.unique && listAround(field) === undefined);
  // A format can make two values look alike.
  const identity = ignoresWeights && field.slack === 0 ? () => [choice] : undefined;
  return { values: vectorFor(context, choice.indices, values), identity, capacity: values.length, widen: WIDEN };
}

export function boolColumn(context: FieldContext, pTrue = 0.5): Column {
  return { ...choiceColumn(context, [false, true], [1 - pTrue, pTrue]), widen: 'use another type' };
}
