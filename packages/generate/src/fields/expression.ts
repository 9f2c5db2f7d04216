import { type CheckedExpression, isTemporal, toFunction } from '@x/expr';
import type { Source } from '../batch/batch.js';
import { vectorOf } from '../batch/from-values.js';
import type { Reader } from '../batch/read.js';
import type { Column, FieldContext } from './column.js';
import { conformer } from './outside-values.js';
import { followRoute, routeReader } from './routes.js';
import { timeStyle } from './times.js';

/** The closures are built for each batch: it is cheap, and a field may need its own expression in an earlier row meanwhile. */
export function evaluatorOf({ field, catalogue }: FieldContext, expression: CheckedExpression): Source<Reader> {
  const readers = new Map<string, Source<Reader>>();
  return (batch) =>
    toFunction<number>(expression, (name) => {
      const id = JSON.stringify(name);
      if (!readers.has(id)) readers.set(id, routeReader(field, field.route(name), catalogue));
      return batch.get(readers.get(id)!);
    });
}

export function expressionColumn(context: FieldContext, expression: CheckedExpression): Column {
  const { field, catalogue } = context;
  // A plain copy keeps its source's form: the decimals of a price, the layout of a date.
  if (field.copies !== undefined) return { values: followRoute(field, field.copies, catalogue) };

  const evaluator = evaluatorOf(context, expression);
  const style = isTemporal(field.type.kind) ? timeStyle(field) : undefined;
  const conform = expression.type.kind === 'unknown' ? conformer(field) : undefined;
  return {
    values(batch) {
      const evaluate = evaluator(batch);
      const values: unknown[] = [];
      for (let i = 0; i < batch.count; i++) values.push(evaluate(i));
      return vectorOf(conform === undefined ? values : values.map(conform), field.type, batch.workspace, style);
    },
  };
}
