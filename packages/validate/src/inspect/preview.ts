import type { TableSource } from '../plan/types.js';
import type { Column } from '../sql/table.js';
import { type InspectOptions, inspect } from './inspect.js';

export type PreviewOptions = InspectOptions & Readonly<{ head?: number; tail?: number }>;

export type Preview = Readonly<{
  formatVersion: 1;
  name: string;
  rows: number;
  columns: readonly Pick<Column, 'name' | 'type'>[];
  /** Rows count from 1 below the header. Cells are as written. */
  shown: readonly Readonly<{ row: number; cells: readonly (string | null)[] }>[];
  notes: readonly string[];
}>;

const ROWS_AT_EACH_END = 5;

const numbersFrom = (first: number, count: number): number[] => Array.from({ length: count }, (_, i) => first + i);

/** A table's first and last rows, and the types that its columns are read as. */
export function previewTable(source: TableSource, options: PreviewOptions = {}): Promise<Preview> {
  return inspect(source, options, async (table, columns) => {
    const head = Math.min(options.head ?? ROWS_AT_EACH_END, table.rows);
    const tail = Math.min(options.tail ?? ROWS_AT_EACH_END, table.rows - head);
    const numbers = [...numbersFrom(1, head), ...numbersFrom(table.rows - tail + 1, tail)];
    const rows = numbers.length === 0 ? [] : await table.rowsAt(numbers);
    // Names may repeat, though such a column cannot be chosen by its name.
    const places = columns.map(({ name }, i) => (options.columns ? table.columnNames.indexOf(name) : i));
    return {
      formatVersion: 1,
      name: table.name,
      rows: table.rows,
      columns: columns.map(({ name, type }) => ({ name, type })),
      shown: rows
        .toSorted((a, b) => a.row - b.row)
        .map(({ row, cells }) => ({ row, cells: places.map((place) => cells[place] ?? null) })),
      notes: table.notes(),
    };
  });
}
