import { anyOf } from '../sql/dialect.js';
import { badParam, COLUMNS, type Columns, NA_PASS, type NaPass, type StepKind } from './kind.js';
import { orMissing } from './words.js';

export type TextLength = Columns & NaPass & Readonly<{ minVal?: number; maxVal?: number }>;

const LENGTH = { type: 'integer', minimum: 0 };

export function showCountRange(least: number | undefined, most: number | undefined): string {
  if (least === undefined || most === undefined) return least === undefined ? `at most ${most}` : `at least ${least}`;
  return least === most ? String(least) : `${least} to ${most}`;
}

export const isCountWithin = (count: string, least: number | undefined, most: number | undefined): string =>
  most === undefined ? `${count} >= ${least}` : `${count} BETWEEN ${least ?? 0} AND ${most}`;

export const textLength: StepKind<TextLength> = {
  params: { columns: COLUMNS, min_val: LENGTH, max_val: LENGTH, na_pass: NA_PASS },
  required: ['columns'],
  eachColumn: true,
  problems({ minVal, maxVal }) {
    if (minVal === undefined && maxVal === undefined)
      return [badParam('min_val', 'the step has no bound', 'add "min_val", "max_val" or both')];
    return (minVal ?? 0) > (maxVal ?? Infinity)
      ? [badParam('min_val', `no length is from ${minVal} to ${maxVal}`, 'swap "min_val" and "max_val"')]
      : [];
  },
  describe: ({ columns, minVal, maxVal, naPass }) =>
    orMissing(`${columns[0]} has ${showCountRange(minVal, maxVal)} characters`, naPass),
  compile({ columns, minVal, maxVal, naPass }, { table, dialect }) {
    const column = table.column(columns[0]!);
    const holds = isCountWithin(dialect.length(column.as('text')), minVal, maxVal);
    return { unit: 'row', passes: anyOf([holds, ...(naPass ? [column.isNull()] : [])]), shows: [column.name] };
  },
};
