import { formatCount } from '@x/figures';
import { fieldError, type ResolvedField } from '@x/schema';
import type { Source } from '../batch/batch.js';
import type { Column, FieldContext, Related } from './column.js';

const MOST_ITEMS_IN_A_ROW = 1_000_000;

export function lengthsOf({ spec }: ResolvedField): Readonly<{ min: number; max: number }> {
  const { minItems, maxItems } = spec as { minItems?: number; maxItems?: number };
  const min = minItems ?? Math.min(1, maxItems ?? 1);
  return { min, max: maxItems ?? min + 4 };
}

/** Item k of list r is "row" `r * stride + k` of the item's field, so an item is a pure function of its place too. */
export const strideOf = (list: ResolvedField): number => Math.max(1, lengthsOf(list).max);

/** The nearest list that the field lies in. */
export const listAround = ({ parent }: ResolvedField): ResolvedField | undefined =>
  parent === undefined || parent.spec.kind === 'list' ? parent : listAround(parent);

/** The most cells that the field can have in one row of its table. */
export function itemsPerRow(field: ResolvedField): number {
  const list = listAround(field);
  return list === undefined ? 1 : strideOf(list) * itemsPerRow(list);
}

export function listColumn({ field, draws, catalogue }: FieldContext): Column {
  const [item] = field.children as [ResolvedField];
  const cells = itemsPerRow(item);
  if (cells > MOST_ITEMS_IN_A_ROW || cells * catalogue.rowsOf(field.table) > 2 ** 52) {
    const cause = `one row could hold ${formatCount(cells)} of its items, which is too many`;
    throw fieldError(
      field,
      'max_items',
      'too-many-items',
      cause,
      'lower max_items, or make the items a table of their own',
    );
  }
  const { min, max } = lengthsOf(field);
  const stride = strideOf(field);
  const extra = draws.choice('length', max - min + 1);
  const related: Source<Related> = (batch) => {
    const [extras, ends] = [batch.get(extra.indices), batch.floats()];
    let count = 0;
    for (let i = 0; i < batch.count; i++) {
      count += min + extras[i]!;
      ends[i] = count;
    }
    const rows = batch.workspace.floats(count);
    for (let i = 0, at = 0; i < batch.count; i++) {
      for (let row = batch.rows[i]! * stride; at < ends[i]!; row++) rows[at++] = row;
    }
    return { batch: batch.related(rows, count), ends };
  };
  return {
    related,
    values(batch) {
      const { batch: items, ends } = batch.get(related);
      return { form: 'list', ends: ends!, items: items.get(catalogue.columnOf(item).values) };
    },
  };
}

export function objectColumn({ field, catalogue }: FieldContext): Column {
  const names = field.children.map(({ name }) => name);
  return {
    values: (batch) => ({
      form: 'object',
      names,
      fields: field.children.map((child) => batch.get(catalogue.columnOf(child).values)),
    }),
  };
}
