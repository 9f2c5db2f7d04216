import { RehearseError } from '@x/config';
import { escapeRegExp } from '../source.js';

export type DatePart =
  | 'year'
  | 'month'
  | 'monthName'
  | 'day'
  | 'dayOfYear'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'meridiem'
  | 'offset';

/**
 * One spelling of a date: a pattern for the whole cell, with a group for each of `parts`. JavaScript and RE2 read it
 * alike, ignoring case. A year of two digits lies between 1969 and 2068.
 */
export type DateForm = Readonly<{ pattern: string; parts: readonly DatePart[] }>;

export const MONTH_NAME =
  'Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?';
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*';
const OFFSET = '(Z|UTC|GMT|[+-]\\d\\d(?::?[0-5]\\d)?)';
const CLOCK = `(?:(?:T|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?(?:[ \u202f]?([AP]M))?(?: ?${OFFSET})?)?`;
const YEAR = '(\\d{4}|\\d\\d)';

const withClock = (date: string, ...parts: DatePart[]): DateForm => ({
  pattern: date + CLOCK,
  parts: [...parts, 'hour', 'minute', 'second', 'fraction', 'meridiem', 'offset'],
});

export const YEAR_FIRST: DateForm = withClock('(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)', 'year', 'month', 'day');
// Four digits for the year, because 1.2.24 is more often a version than a date.
export const DOTTED: DateForm = withClock('(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})', 'day', 'month', 'year');
const SLASHED = `(\\d\\d?)[/-](\\d\\d?)[/-]${YEAR}`;
export const DAY_FIRST: DateForm = withClock(SLASHED, 'day', 'month', 'year');
export const MONTH_FIRST: DateForm = withClock(SLASHED, 'month', 'day', 'year');
export const DAY_THEN_NAME: DateForm = withClock(
  `(?:${WEEKDAY},? )?(\\d\\d?)[ /-](${MONTH_NAME})[ /-]${YEAR}`,
  'day',
  'monthName',
  'year',
);
export const NAME_THEN_DAY: DateForm = withClock(
  `(?:${WEEKDAY},? )?(${MONTH_NAME})\\.? (\\d\\d?),? (\\d{4})`,
  'monthName',
  'day',
  'year',
);

const DIRECTIVES: Readonly<Record<string, readonly [pattern: string, part?: DatePart]>> = {
  Y: ['(\\d{4})', 'year'],
  y: ['(\\d\\d)', 'year'],
  m: ['(\\d\\d?)', 'month'],
  b: [`(${MONTH_NAME})`, 'monthName'],
  B: [`(${MONTH_NAME})`, 'monthName'],
  d: ['(\\d\\d?)', 'day'],
  j: ['(\\d{1,3})', 'dayOfYear'],
  H: ['(\\d\\d?)', 'hour'],
  I: ['(\\d\\d?)', 'hour'],
  M: ['(\\d\\d)', 'minute'],
  S: ['(\\d\\d)', 'second'],
  f: ['(\\d{1,9})', 'fraction'],
  p: ['([AP]M)', 'meridiem'],
  z: [OFFSET, 'offset'],
  a: [WEEKDAY],
  A: [WEEKDAY],
  '%': ['%'],
};

/** The form for a strftime layout such as `%d/%m/%Y`. Parts that it leaves out are those of 1970-01-01 00:00. */
export function dateFormOf(layout: string): DateForm {
  const refuse = (cause: string): RehearseError =>
    new RehearseError({
      code: 'bad-date-format',
      cause,
      fix: `write it like %d/%m/%Y %H:%M, from %${Object.keys(DIRECTIVES).join(' %')}; for numbers use excel, epoch or epoch-ms`,
    });
  const parts: DatePart[] = [];
  const pattern = layout.replace(/%-?(.?)|[^%]+/gs, (piece, letter: string | undefined) => {
    if (letter === undefined) return escapeRegExp(piece);
    const [source, part] = DIRECTIVES[letter] ?? [];
    if (source === undefined) throw refuse(`a date format has no ${piece}`);
    if (part !== undefined) parts.push(part);
    return source;
  });
  if (parts.length === 0) throw refuse(`the date format "${layout}" has no part of a date in it`);
  return { pattern, parts };
}
