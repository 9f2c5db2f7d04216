import { fieldError, type ResolvedField } from '@x/schema';
import type { Batch, Source } from '../batch/batch.js';
import { allNull, eitherNull, rescaled, withNulls } from '../batch/vector.js';
import type { Column, FieldContext, Related } from './column.js';
import { distributionOf, isSkewed, TINY } from './distribution.js';
import { itemsPerRow } from './nested.js';
import { pickSteps } from './steps.js';

const DEEPEST = 300;
const MOST_RELATED_BATCHES = 20_000;

type Picked = Omit<Column, 'values'> & Readonly<{ rows: Source<Float64Array> }>;

function pickAnyRow(context: FieldContext, target: ResolvedField, count: number): Picked {
  const { steps, identity, capacity } = pickSteps(context, { first: 1, last: count });
  const widen = `give "${target.table.name}" more rows`;
  // Different rows of the target give different values only if it is a key.
  return {
    rows: rescaled(steps, -1),
    identity: target.isKey ? identity : undefined,
    capacity: capacity ?? count,
    widen,
  };
}

/** Always an earlier row, so the rows form a tree and can be inserted in order. A unique one forms a chain. */
function pickEarlierRow({ field, draws }: FieldContext, count: number): Picked {
  const uniforms = draws.uniforms('value');
  const skew = isSkewed(field) ? distributionOf(field, { min: 1, max: count, step: 1 }) : undefined;
  const cells = itemsPerRow(field);
  const isChain = field.spec.unique === true && cells === 1;
  function earlier(uniform: number, row: number): number {
    if (isChain) return row - 1;
    if (skew === undefined) return Math.floor(uniform * row);
    return Math.min(row, Math.round(skew.quantile(uniform * skew.cdf(row + 0.5) || TINY))) - 1;
  }
  return {
    isDistinct: isChain && field.spec.nulls !== 0 && field.target!.isKey,
    rows(batch) {
      const out = uniforms(batch);
      for (let i = 0; i < batch.count; i++) out[i] = Math.max(0, earlier(out[i]!, Math.floor(batch.rows[i]! / cells)));
      return out;
    },
  };
}

function firstRowFlags(batch: Batch, cells: number): Uint8Array {
  const flags = batch.flags();
  for (let i = 0; i < batch.count; i++) flags[i] = Number(batch.rows[i]! < cells);
  return flags;
}

export function referenceColumn(context: FieldContext, target: ResolvedField): Column {
  const { field, catalogue } = context;
  const count = catalogue.rowsOf(target.table);
  if (count === 0) {
    if (field.spec.nulls === 1 || catalogue.rowsOf(field.table) === 0)
      return { values: allNull, related: () => undefined, isDistinct: true };
    throw fieldError(
      field,
      'ref',
      'empty-table',
      `"${target.table.name}" has no rows to refer to`,
      'give it some, or set "nulls: 1"',
    );
  }
  const isOwnTable = target.table === field.table;
  const { rows, ...counted } = isOwnTable ? pickEarlierRow(context, count) : pickAnyRow(context, target, count);

  const related: Source<Related | undefined> = (batch) => {
    if (!isOwnTable || field.spec.nulls === 0) return { batch: batch.related(batch.get(rows)) };
    // A field built on its own value in the referenced row comes back here until every row has reached a root.
    const nulls = eitherNull(
      batch,
      firstRowFlags(batch, itemsPerRow(field)),
      batch.get(catalogue.columnOf(field).nulls),
    )!;
    if (!nulls.subarray(0, batch.count).includes(0)) return undefined;
    if (batch.depth > DEEPEST || batch.workspace.relatedBatches > MOST_RELATED_BATCHES) {
      const fix = 'build a field on its own earlier value through one reference only, and not a unique one';
      throw fieldError(field, 'ref', 'too-deep', 'a value depends on too many earlier rows through it', fix);
    }
    const [picked, parents] = [batch.get(rows), batch.floats()];
    for (let i = 0; i < batch.count; i++) parents[i] = nulls[i] === 1 ? 0 : picked[i]!;
    return { batch: batch.related(parents), nulls };
  };
  return {
    ...counted,
    related,
    range: () => catalogue.columnOf(target).range?.(),
    values(batch) {
      const parents = batch.get(related);
      return parents === undefined
        ? allNull(batch)
        : withNulls(batch, parents.batch.get(catalogue.columnOf(target).values), parents.nulls);
    },
  };
}
