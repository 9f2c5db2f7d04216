import { RehearseError } from '@x/config';
import { formatCount } from '@x/figures';
import { type FieldFunction, fieldError, type ResolvedField } from '@x/schema';
import type { Batch, Source } from '../batch/batch.js';
import { type Reader, readerOf } from '../batch/read.js';
import type { Column, FieldContext } from './column.js';
import { outsideColumn } from './outside-values.js';
import { followRoute } from './routes.js';

/** The other fields of its own object, then those further out whose names are not hidden by a nearer one. */
function neighboursOf(field: ResolvedField): Map<string, ResolvedField> {
  const found = new Map<string, ResolvedField>();
  for (let inner: ResolvedField | undefined = field; inner !== undefined; inner = inner.parent) {
    for (const other of inner.parent?.children ?? field.table.fields) {
      if (other !== inner && !found.has(other.name)) found.set(other.name, other);
    }
  }
  return found;
}

export function functionColumn({ field, draws, catalogue }: FieldContext, compute: FieldFunction): Column {
  const streamOf = draws.streams('value');
  const readers = [...neighboursOf(field)].map(([name, other]): [string, Source<Reader>] => {
    const values = followRoute(field, { fields: [other] }, catalogue);
    return [name, (batch) => readerOf(values(batch), 'row')];
  });
  const underWay = new WeakSet<Batch>();

  return outsideColumn(field, (batch) => {
    if (underWay.has(batch))
      throw fieldError(
        field,
        undefined,
        'cycle',
        'its function reads a field that needs it in turn',
        'give one of them values of its own',
      );
    underWay.add(batch);
    // Getters make a field only when it is read, so functions need not say what they depend on.
    let current = 0;
    const row = {};
    for (const [name, reader] of readers)
      Object.defineProperty(row, name, { enumerable: true, get: () => batch.get(reader)(current) });
    return (index) => {
      current = index;
      try {
        const value = compute(row as never, streamOf(batch, index));
        if (value instanceof Promise) throw new Error('it returned a promise, but rows are made synchronously');
        return value;
      } catch (error) {
        if (error instanceof RehearseError) throw error;
        const cause = `its function failed in row ${formatCount(batch.rows[index]! + 1)}: ${error instanceof Error ? error.message : error}`;
        throw new RehearseError(fieldError(field, undefined, 'function-failed', cause, 'mend the function').problems, {
          cause: error,
        });
      }
    };
  });
}
