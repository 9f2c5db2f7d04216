import { fillFloats, forkKey } from '@x/rng';
import type { Source } from '../batch/batch.js';
import { INT, numberVector, rescaled, rowNumbers, withNulls } from '../batch/vector.js';
import { patternColumn, stringColumn } from '../pattern/columns.js';
import { presetColumn } from '../presets/index.js';
import { boolColumn, choiceColumn } from './choice.js';
import type { Column, FieldContext, FinishedColumn } from './column.js';
import { expressionColumn } from './expression.js';
import { fakerColumn } from './faker.js';
import { functionColumn } from './function.js';
import { listColumn, objectColumn } from './nested.js';
import { decimalColumn, floatColumn, intColumn } from './numbers.js';
import { orderedTimeColumn } from './ordered-times.js';
import { referenceColumn } from './reference.js';
import { timeColumn } from './times.js';

function columnOfKind(context: FieldContext): Column {
  const { spec, target, expression, after, before } = context.field;
  switch (spec.kind) {
    case 'id':
      return { values: numberVector(rescaled(rowNumbers, spec.start ?? 1), INT), isDistinct: true };
    case 'int':
      return intColumn(context);
    case 'float':
      return floatColumn(context, spec);
    case 'decimal':
      return decimalColumn(context, spec);
    case 'bool':
      return boolColumn(context, spec.pTrue);
    case 'string':
      return stringColumn(context, spec);
    case 'date':
    case 'datetime':
    case 'time':
    case 'duration':
      return (after ?? before) === undefined ? timeColumn(context, spec.kind) : orderedTimeColumn(context, spec.kind);
    case 'list':
      return listColumn(context);
    case 'object':
      return objectColumn(context);
    case 'preset':
      return presetColumn(context, spec);
    case 'faker':
      return fakerColumn(context, spec.faker, spec.args ?? []);
    case 'value':
      return choiceColumn(context, [spec.value]);
    case 'values':
      return choiceColumn(context, spec.values, spec.weights);
    case 'pattern':
      return patternColumn(context, spec.pattern);
    case 'ref':
    case 'expr':
      return target === undefined ? expressionColumn(context, expression!) : referenceColumn(context, target);
    case 'function':
      return functionColumn(context, spec.compute);
  }
}

/** Drawn by row and not by `draws.places`, or avoiding a repeat would also be a second chance of being null. */
function nullFlags({ draws }: FieldContext, share: number): Source<Uint8Array> {
  const key = forkKey(draws.key, 'nulls');
  return (batch) => {
    const [uniforms, flags] = [batch.floats(), batch.flags()];
    fillFloats(key, batch.rows, uniforms, batch.count);
    for (let i = 0; i < batch.count; i++) flags[i] = Number(uniforms[i]! < share);
    return flags;
  };
}

export function makeColumn(context: FieldContext): FinishedColumn {
  const { field, draws } = context;
  const column = columnOfKind(context);
  if (!field.spec.nulls) return { ...column, draws, nulls: () => undefined };
  const nulls = nullFlags(context, field.spec.nulls);
  return { ...column, draws, nulls, values: (batch) => withNulls(batch, batch.get(column.values), batch.get(nulls)) };
}
