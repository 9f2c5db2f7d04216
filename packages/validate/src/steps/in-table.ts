import type { TableSource } from '../plan/types.js';
import { allOf, anyOf } from '../sql/dialect.js';
import type { Column, Table } from '../sql/table.js';
import { badParam, COLUMNS, type Columns, NA_PASS, type NaPass, type StepKind, TABLE } from './kind.js';
import { commonTypes } from './operands.js';
import { orMissing, showTable } from './words.js';

export type InTable = Columns & NaPass & Readonly<{ refTable: TableSource; refColumn: readonly string[] }>;

/** Whether a row's key occurs in the other table, which may be the row's own. Nulls never match. */
function occursIn(key: readonly Column[], other: Table, otherKey: readonly Column[]): string {
  const types = key.map((column, part) => commonTypes(column, otherKey[part]!, false));
  const theirs = otherKey.map((column, part) => `${column.as(types[part]![1])} AS key_${part}`);
  const equal = key.map((column, part) => `key_${part} = ${column.as(types[part]![0])}`);
  return `EXISTS (SELECT 1 FROM (SELECT ${theirs.join(', ')} FROM ${other.scan.kept}) AS other WHERE ${allOf(equal)})`;
}

export const inTable: StepKind<InTable> = {
  params: { columns: COLUMNS, ref_table: TABLE, ref_column: { ...COLUMNS, examples: ['id'] }, na_pass: NA_PASS },
  required: ['columns', 'ref_table', 'ref_column'],
  problems: ({ columns, refColumn }) =>
    columns.length === refColumn.length
      ? []
      : [
          badParam(
            'ref_column',
            `the key has ${columns.length} columns here and ${refColumn.length} there`,
            'name as many on each side',
          ),
        ],
  describe: ({ columns, refTable, refColumn, naPass }) =>
    orMissing(`${columns.join(' + ')} is found in ${refColumn.join(' + ')} of ${showTable(refTable)}`, naPass),
  async compile({ columns, refTable, refColumn, naPass }, { table, open }) {
    const other = await open(refTable);
    const key = columns.map((name) => table.column(name));
    const occurs = occursIn(
      key,
      other,
      refColumn.map((name) => other.column(name)),
    );
    const excused = naPass ? [allOf(key.map((column) => column.isNull()))] : [];
    return {
      unit: 'row',
      passes: anyOf([occurs, ...excused]),
      shows: key.map(({ name }) => name),
      later: {},
    };
  },
};
