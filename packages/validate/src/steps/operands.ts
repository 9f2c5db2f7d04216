import type { JsonSchema, Problem } from '@x/config';
import { formatTemporal, parseTemporal } from '@x/expr';
import { allOf, anyOf, type Scalar } from '../sql/dialect.js';
import { type Column, type ReadType, Unevaluable } from '../sql/table.js';
import { badParam, type Context } from './kind.js';

/** A number, a date as ISO text, other text, a truth value, or another column. */
export type Operand = Scalar | Readonly<{ col: string }>;

export const OPERAND: JsonSchema = {
  description: 'A value, or another column as {col: name}',
  type: ['number', 'string', 'boolean', 'object'],
  properties: { col: { type: 'string' } },
  required: ['col'],
  additionalProperties: false,
  examples: [18],
};

/** One side of a comparison. `column` is absent for a constant. */
export type Side = Readonly<{ sql: string; column?: Column }>;

const TYPE_WORDS: Readonly<Record<Column['type'], string>> = {
  integer: 'whole numbers',
  float: 'numbers',
  boolean: 'true and false',
  date: 'dates',
  datetime: 'dates with times',
  time: 'times of day',
  duration: 'durations',
  text: 'text',
  list: 'lists',
  object: 'objects',
  empty: 'no values',
};

export function wrongType(
  column: Column,
  wanted: 'numbers' | 'dates' | 'numbers or dates' | 'true and false',
): Unevaluable {
  const holds = `column "${column.name}" holds ${TYPE_WORDS[column.type]}${column.evidence ? ` (${column.evidence})` : ''}, not ${wanted}`;
  if (wanted === 'dates' && column.numberType)
    return new Unevaluable(holds, 'if they are serial or epoch numbers, say --date-format excel, epoch or epoch-ms');
  if (column.type !== 'text') return new Unevaluable(holds, 'compare it with a value of its own type');
  const hint =
    wanted === 'dates'
      ? 'give their layout with --date-format'
      : 'declare markers of missing values with --null-values';
  return new Unevaluable(holds, `compare it with text in quotes, or ${hint}`);
}

export function numberTypeOf(column: Column): 'integer' | 'float' {
  if (column.numberType === undefined && column.type !== 'empty') throw wrongType(column, 'numbers');
  return column.numberType ?? 'float';
}

function momentTypeOf(column: Column): 'date' | 'datetime' {
  if (column.momentType === undefined && column.type !== 'empty') throw wrongType(column, 'dates');
  return column.momentType ?? 'datetime';
}

const isMomentText = (value: unknown): value is string =>
  typeof value === 'string' && parseTemporal('datetime', value) !== undefined;

/** A date against a datetime column is midnight, and a datetime against a date column loses its time. */
function momentLiteral(text: string, type: 'date' | 'datetime', { dialect, inZone }: Context): string {
  if (type === 'date') return dialect.temporal('date', text.slice(0, 10));
  const sql = dialect.temporal('datetime', formatTemporal('datetime', parseTemporal('datetime', text)!).slice(0, -1));
  return /:.*[Z+-]/.test(text) ? sql : inZone(sql);
}

/** The types in which two columns are compared. Only equality may fall back on their text. */
export function commonTypes(a: Column, b: Column, isOrdered: boolean): [ReadType, ReadType] {
  const hasOwn = (pattern: RegExp): boolean => pattern.test(a.type) || pattern.test(b.type);
  const both = (has: (column: Column) => unknown): boolean =>
    [a, b].every((column) => has(column) || column.type === 'empty');
  if (both(({ numberType }) => numberType) && (isOrdered || hasOwn(/integer|float/)))
    return [numberTypeOf(a), numberTypeOf(b)];
  if (hasOwn(/date/) && (isOrdered || both(({ momentType }) => momentType))) {
    return momentTypeOf(a) === 'date' && momentTypeOf(b) === 'date' ? ['date', 'date'] : ['datetime', 'datetime'];
  }
  if (!isOrdered) return both(({ type }) => type === 'boolean') ? ['boolean', 'boolean'] : ['text', 'text'];
  if (both(({ momentType }) => momentType)) return ['datetime', 'datetime'];
  throw wrongType(a.numberType ? b : a, 'numbers or dates');
}

/** The type in which a column is compared with a constant. Text is compared with the cell as it was written. */
export function typeAgainst(column: Column, value: Scalar, isOrdered: boolean): ReadType {
  if (typeof value === 'string') {
    const isMoment = isMomentText(value) && (isOrdered || /date/.test(column.type) || column.numberType !== undefined);
    return isMoment ? momentTypeOf(column) : 'text';
  }
  if (typeof value !== 'boolean') return numberTypeOf(column);
  if (column.type !== 'boolean' && column.type !== 'empty') throw wrongType(column, 'true and false');
  return 'boolean';
}

export const literalAs = (value: Scalar, type: ReadType, context: Context): string =>
  type === 'date' || type === 'datetime'
    ? momentLiteral(value as string, type, context)
    : context.dialect.literal(value);

export function sidesOf(column: Column, operand: Operand, isOrdered: boolean, context: Context): [Side, Side] {
  if (typeof operand !== 'object') {
    const type = typeAgainst(column, operand, isOrdered);
    return [{ sql: column.as(type), column }, { sql: literalAs(operand, type, context) }];
  }
  const other = context.table.column(operand.col);
  const [left, right] = commonTypes(column, other, isOrdered);
  return [
    { sql: column.as(left), column },
    { sql: other.as(right), column: other },
  ];
}

const cellsOf = (sides: readonly Side[]): Side[] => sides.filter(({ column }) => column !== undefined);

/** For a condition that could be true though an operand is null. */
export const ifAllKnown = (holds: string, sides: readonly Side[]): string =>
  allOf([holds, ...new Set(cellsOf(sides).map(({ sql }) => `${sql} IS NOT NULL`))]);

/** A row with a missing operand passes only under `naPass`. One with a cell such as `n/a` fails either way. */
export const underNaRule = (holds: string, sides: readonly Side[], naPass: boolean | undefined): string =>
  naPass ? anyOf([holds, ...new Set(cellsOf(sides).map(({ column }) => column!.isMissing()))]) : holds;

export const namesOf = (sides: readonly Side[]): string[] => [
  ...new Set(sides.flatMap(({ column }) => column?.name ?? [])),
];

export function orderedOperandProblems(key: string, value: Operand): Problem[] {
  if (typeof value !== 'boolean' && (typeof value !== 'string' || isMomentText(value))) return [];
  const fix = `write a number without quotes, a date like 2024-01-31, or another column like {col: ${/^[a-z]/i.test(String(value)) ? value : 'name'}}`;
  return [badParam(key, `"${key}" must be a number, a date or a column, but is ${JSON.stringify(value)}`, fix)];
}
