import { nearestName } from '@x/config';
import type { TableSource } from '../plan/types.js';
import { settled } from '../sql/check.js';
import type { Table } from '../sql/table.js';
import { COLUMNS, type Columns, FLAG, type StepKind } from './kind.js';
import { marginAround, showTolerance, TOLERANCE, type Tolerance } from './margin.js';
import { showNumber, showTable } from './words.js';

export type ColumnCount = Readonly<{ count: number | TableSource; inverse?: boolean }>;
export type RowCount = ColumnCount & Readonly<{ tol?: Tolerance }>;

const COUNT = {
  description: 'A number, or the path of a table to count',
  type: ['integer', 'string'],
  minimum: 0,
  examples: [100],
};

export function missingColumn(name: string, table: Table): string {
  const nearest = nearestName(name, table.columnNames);
  return nearest === undefined ? 'no such column' : `only ${JSON.stringify(nearest)}`;
}

export const columnExists: StepKind<Columns> = {
  params: { columns: COLUMNS },
  required: ['columns'],
  eachColumn: true,
  describe: ({ columns }) => `column ${columns[0]} exists`,
  compile: ({ columns: [name] }, { table }) =>
    table.columnNames.includes(name!) ? settled(true) : settled(false, missingColumn(name!, table)),
};

const countMatch = (noun: string, countOf: (table: Table) => number): Omit<StepKind<RowCount>, 'params'> => ({
  required: ['count'],
  describe({ count, tol, inverse }) {
    const amount =
      typeof count === 'number' ? `${showNumber(count)} ${noun}` : `as many ${noun} as ${showTable(count)}`;
    return `the table ${inverse ? 'does not have' : 'has'} ${amount}${showTolerance(tol)}`;
  },
  async compile({ count, tol, inverse = false }, { table, open }) {
    const [actual, target] = [countOf(table), typeof count === 'number' ? count : countOf(await open(count))];
    const [least, most] = marginAround(target, tol);
    const against = typeof count === 'number' ? '' : ` against ${showNumber(target)}`;
    return settled((actual >= least && actual <= most) !== inverse, showNumber(actual) + against);
  },
});

export const columnCount: StepKind<ColumnCount> = {
  ...countMatch('columns', (table) => table.columnNames.length),
  params: { count: COUNT, inverse: FLAG },
};
export const rowCount: StepKind<RowCount> = {
  ...countMatch('rows', (table) => table.rows),
  params: { count: COUNT, tol: TOLERANCE, inverse: FLAG },
};
