import type { TableSource } from '../plan/types.js';
import { ROW_ORDER, settled } from '../sql/check.js';
import { anyOf } from '../sql/dialect.js';
import type { Table } from '../sql/table.js';
import { type StepKind, TABLE } from './kind.js';
import { strictTypeOf, typeNameOf } from './schema-match.js';
import { showNumber, showTable } from './words.js';

export type TableMatch = Readonly<{ tblCompare: TableSource }>;

function differenceInShape(ours: Table, theirs: Table): string | undefined {
  const [width, theirWidth] = [ours.columnNames.length, theirs.columnNames.length];
  if (width !== theirWidth) return `${width} columns against ${theirWidth}`;
  if (ours.rows !== theirs.rows) return `${showNumber(ours.rows)} rows against ${showNumber(theirs.rows)}`;
  for (const [index, name] of ours.columnNames.entries()) {
    if (name !== theirs.columnNames[index]) return `column ${name} against ${theirs.columnNames[index]}`;
    const types = [ours, theirs].map((table) => typeNameOf(table.columnAt(index)));
    if (types[0] !== types[1] && !types.includes('Null')) return `${name} as ${types.join(' against ')}`;
  }
  return undefined;
}

export const tableMatch: StepKind<TableMatch> = {
  params: { tbl_compare: TABLE },
  required: ['tbl_compare'],
  describe: ({ tblCompare }) => `the table equals ${showTable(tblCompare)}`,
  async compile({ tblCompare }, { table, open }) {
    const other = await open(tblCompare);
    const difference = differenceInShape(table, other);
    if (difference !== undefined) return settled(false, difference);
    if (table.rows === 0) return settled(true);
    const types = table.columnNames.map((_, index) => {
      const pair = [table.columnAt(index), other.columnAt(index)];
      return pair.some(({ type, hasDoubtfulDates }) => type === 'empty' || hasDoubtfulDates)
        ? 'text'
        : strictTypeOf(pair[0]!);
    });
    const cellsOf = (side: Table): string =>
      `(SELECT ${[ROW_ORDER, ...types.map((type, index) => `${side.columnAt(index).as(type as 'text')} AS cell_${index}`)].join(', ')} FROM ${side.scan.kept})`;
    const differs = anyOf(types.map((_, index) => `ours.cell_${index} IS DISTINCT FROM theirs.cell_${index}`));
    const pairs = `${cellsOf(table)} AS ours JOIN ${cellsOf(other)} AS theirs USING (${ROW_ORDER}) WHERE ${differs}`;
    return {
      unit: 'table',
      measures: [`SELECT count(*) FROM ${pairs}`, `SELECT min(${ROW_ORDER}) FROM ${pairs}`],
      judge: ([count, first]) =>
        Number(count) === 0
          ? { passes: true }
          : {
              passes: false,
              observed: `differences in ${showNumber(count!)} of ${showNumber(table.rows)} rows, first in row ${first}`,
            },
    };
  },
};
