import type { ValueType } from '@x/expr';
import type { Dialect } from './dialect.js';
import type { Column, ReadType } from './table.js';

/** A column, or a value nested in one. */
export type Cell = Pick<Column, 'isNull' | 'as'>;

export const nestedCell = (text: string, { nested }: Dialect, format?: string): Cell => ({
  isNull: () => `(${text} IS NULL)`,
  as: (type) => nested.read(text, { type, format }),
});

const RENAMED: Readonly<Record<string, ReadType>> = { int: 'integer', bool: 'boolean', null: 'text', unknown: 'text' };

export const readTypeOf = ({ kind }: ValueType): ReadType => RENAMED[kind] ?? (kind as ReadType);

/** A cell as the expression language wants it, with a list as an SQL list. */
export function cellValue(cell: Cell, type: ValueType, dialect: Dialect, depth = 0): string {
  if (type.kind !== 'list') return cell.as(readTypeOf(type));
  const item = `value_${depth}`;
  return dialect.nested.map(
    dialect.nested.items(cell.as('list')),
    item,
    cellValue(nestedCell(item, dialect), type.of, dialect, depth + 1),
  );
}
