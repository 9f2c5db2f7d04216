import type { ReadType } from '../sql/table.js';
import { COLUMNS, type Columns, type StepKind } from './kind.js';

export type OfType = Columns & Readonly<{ is: Exclude<ReadType, 'text'> }>;

export const A_VALUE_OF: Readonly<Record<OfType['is'], string>> = {
  integer: 'a whole number',
  float: 'a number',
  boolean: 'true or false',
  date: 'a date',
  datetime: 'a date and time',
  time: 'a time of day',
  duration: 'a duration',
  list: 'a list',
  object: 'an object',
};

/** Row by row, so that the cells which spoil a column can be counted and shown. A null has every type. */
export const valueType: StepKind<OfType> = {
  params: { columns: COLUMNS, is: { enum: Object.keys(A_VALUE_OF), examples: ['integer'] } },
  required: ['columns', 'is'],
  eachColumn: true,
  describe: ({ columns, is }) => `${columns[0]} is ${A_VALUE_OF[is]}`,
  compile({ columns, is }, { table }) {
    const column = table.column(columns[0]!);
    return { unit: 'row', passes: `(${column.isNull()} OR ${column.as(is)} IS NOT NULL)`, shows: [column.name] };
  },
};
