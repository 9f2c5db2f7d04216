import { type ColumnLayout, dateFormOf, isTimeUnit, numberPattern, type ReadOptions } from '@x/io';
import type { Declared } from '../sql/table.js';
import { literal } from './literals.js';
import { numberAsInstant, readDuration, readInstant, readTime } from './read-dates.js';

/** What is known of the cells. With nothing known, each is tested before it is cast. */
export type Known = Partial<Pick<ColumnLayout, 'type' | 'numbers' | 'wide' | 'dates' | 'odd'>>;

/** DuckDB's casts are lenient (`1_000` is a thousand and `1.5` is the integer 2), so they are trusted only on surveyed cells. */
const isClean = ({ type, odd }: Known): boolean => type !== undefined && odd === undefined;

/** The engine's type for a column that it can parse while it splits the lines, which is the fastest way. */
export function nativeType(known: Known, zone: string | undefined): string | undefined {
  const { type, numbers, wide, dates } = known;
  if (!isClean(known)) return undefined;
  if (type === 'integer' && numbers?.plain && !wide) return 'BIGINT';
  if (type === 'float' && numbers?.plain) return 'DOUBLE';
  if (type === 'date' && dates?.iso) return 'DATE';
  if (type === 'datetime' && dates?.iso === 'local' && zone === undefined) return 'TIMESTAMP';
  return type === 'boolean' ? 'BOOLEAN' : undefined;
}

/** The cell with a decimal point and no thousands marks, or null if it is no number. */
function bareNumber(text: string, known: Known): string {
  const { numbers } = known;
  const mark = numbers?.decimalMark ?? '.';
  const bare =
    numbers?.plain === false ? `replace(regexp_replace(${text}, '[^-+0-9A-Za-z${mark}]', '', 'g'), ',', '.')` : text;
  if (numbers !== undefined && isClean(known)) return bare;
  return `CASE WHEN regexp_full_match(${text}, ${literal(numberPattern(numbers ?? { decimalMark: mark, plain: true }))}) THEN ${bare} END`;
}

export const withoutNaN = (double: string): string => `nullif(${double}, 'NaN'::DOUBLE)`;
export const wholeOnly = (double: string): string =>
  `CASE WHEN ${double} = trunc(${double}) THEN TRY_CAST(${double} AS HUGEINT) END`;
export const midnightOnly = (moment: string): string =>
  `CASE WHEN ${moment} = CAST(${moment} AS DATE) THEN CAST(${moment} AS DATE) END`;

export const isNaNText = (text: string): string => `lower(ltrim(${text}, '+-')) = 'nan'`;

function readInteger(text: string, known: Known): string {
  const bare = bareNumber(text, known);
  if (known.type === 'integer') return `TRY_CAST(${bare} AS ${known.wide ? 'HUGEINT' : 'BIGINT'})`;
  // Through a double only if need be, since that rounds a long integer.
  return `CASE WHEN regexp_full_match(${bare}, '[+-]?\\d+(?:\\.0*)?') THEN TRY_CAST(${bare} AS HUGEINT) ELSE ${wholeOnly(`TRY_CAST(${bare} AS DOUBLE)`)} END`;
}

function readMoment(
  text: string,
  known: Known,
  format: string | undefined,
  unit: string | undefined,
  zone: string | undefined,
): string {
  if (format !== undefined) return readInstant(text, { forms: [dateFormOf(format)] }, false, zone);
  if (known.numbers !== undefined && isTimeUnit(unit))
    return numberAsInstant(`TRY_CAST(${bareNumber(text, known)} AS DOUBLE)`, unit, zone);
  return readInstant(text, known.dates, known.dates !== undefined && isClean(known), zone);
}

/** SQL that reads text as a type, and gives null for a cell that is not of it. A list or an object stays JSON text. */
export function readText(
  text: string,
  { type, format }: Declared,
  known: Known,
  { dateFormat, timezone }: ReadOptions,
): string {
  switch (type) {
    case 'text':
      return text;
    case 'integer':
      return readInteger(text, known);
    case 'float':
      return withoutNaN(`TRY_CAST(${bareNumber(text, known)} AS DOUBLE)`);
    case 'boolean':
      return `CASE lower(${text}) WHEN 'true' THEN TRUE WHEN 'false' THEN FALSE END`;
    case 'datetime':
      return readMoment(text, known, format, dateFormat, timezone);
    case 'date': {
      const moment = readMoment(text, known, format, dateFormat, undefined);
      return known.type === 'date' || format !== undefined ? `CAST(${moment} AS DATE)` : midnightOnly(moment);
    }
    case 'time':
      return format === undefined
        ? readTime(text)
        : `CAST(${readMoment(text, known, format, undefined, undefined)} AS TIME)`;
    case 'duration':
      return readDuration(text);
    case 'list':
    case 'object':
      return `CASE WHEN starts_with(ltrim(${text}), '${type === 'list' ? '[' : '{'}') AND json_valid(${text}) THEN ${text} END`;
  }
}
