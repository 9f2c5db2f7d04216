import {
  DAY_FIRST,
  DAY_THEN_NAME,
  type DateForm,
  DOTTED,
  MONTH_FIRST,
  MONTH_NAME,
  NAME_THEN_DAY,
  YEAR_FIRST,
} from './date-forms.js';
import { dateReader } from './dates.js';
import { GROUP_MARKS, NOT_FINITE, numberPattern } from './numbers.js';

/** What a number means under one decimal mark. */
type Reading = 'integer' | 'float';

/** A way in which a cell can be written. Every cell has exactly one shape, and a column's shapes give its type. */
export type Shape = Readonly<{
  kind: 'number' | 'date' | 'boolean' | 'padded' | 'missing' | 'text' | 'list' | 'object';
  /** Matches most cells of this shape and no cell of another, except a shape that is `within` this one. */
  quick?: string;
  within?: Shape;
  '.'?: Reading;
  ','?: Reading;
  /** A number that an engine can cast as it stands. */
  plain?: true;
  wide?: true;
  form?: DateForm;
  /** A slash date that fits either order. */
  eitherOrder?: true;
  hasClock?: boolean;
  iso?: 'local' | 'offset';
}>;

export const TEXT: Shape = { kind: 'text' };
export const LIST: Shape = { kind: 'list' };
export const OBJECT: Shape = { kind: 'object' };
const BOOLEAN: Shape = { kind: 'boolean', quick: 'true|false|TRUE|FALSE|True|False' };
const PADDED: Shape = { kind: 'padded' };
/** What people and spreadsheets write for "no value". However many there are, they do not make a column text. */
const MISSING: Shape = {
  kind: 'missing',
  quick: 'NA|N/A|n/a|na|NULL|null|Null|None|none|nil|unknown|Unknown|missing|--?|–|—|\\?|\\.|\\\\N|#[A-Z/0]{3,6}[!?]?',
};

const number = (readings: Partial<Shape>, quick?: string): Shape => ({ kind: 'number', quick, ...readings });
const INTEGER = number({ '.': 'integer', ',': 'integer', plain: true }, '[+-]?(?:[1-9]\\d{0,17}|0)');
const POINT = number({ '.': 'float', plain: true }, `[+-]?(?:(?:[1-9]\\d*|0)\\.\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?`);
const COMMA = number({ ',': 'float' }, `[+-]?(?:(?:[1-9]\\d*|0),\\d*|,\\d+)(?:[eE][+-]?\\d+)?`);
export const POINT_OR_GROUP: Shape = number(
  { '.': 'float', ',': 'integer', plain: true, within: POINT },
  '[+-]?[1-9]\\d{0,2}\\.\\d{3}',
);
export const COMMA_OR_GROUP: Shape = number(
  { '.': 'integer', ',': 'float', within: COMMA },
  '[+-]?[1-9]\\d{0,2},\\d{3}',
);
const WIDE = number({ '.': 'integer', ',': 'integer', plain: true, wide: true }, '[+-]?[1-9]\\d{18,37}');
export const NOT_FINITE_SHAPE: Shape = number({ '.': 'float', ',': 'float', plain: true }, NOT_FINITE);
const EXPONENT = number({ '.': 'float', ',': 'float', plain: true }, '[+-]?(?:[1-9]\\d*|0)[eE][+-]?\\d+');
const SPACED = number({ '.': 'integer', ',': 'integer' }, `[+-]?[1-9]\\d{0,2}(?:[${GROUP_MARKS}]\\d{3}){1,5}`);
const GROUPED = {
  '.': {
    integer: number({ '.': 'integer' }),
    float: number({ '.': 'float' }, '[+-]?[1-9]\\d{0,2}(?:,\\d{3})+\\.\\d+'),
  },
  ',': {
    integer: number({ ',': 'integer' }),
    float: number({ ',': 'float' }, '[+-]?[1-9]\\d{0,2}(?:\\.\\d{3})+,\\d+'),
  },
};

// Look-around rules out the few bad values. Alternatives for the good ones would cost a mispredicted branch each.
const HOUR_MINUTE = '(?!2[4-9])[0-2]\\d:[0-5]\\d';
const SECONDS = ':[0-5]\\d(?:\\.\\d{1,9})?';
const IN_COMMON_YEAR = '(?<!(?:0[48]|[2468][048]|[13579][26])-)';
const ISO_DAY = `[1-9]\\d{3}-(?!00|1[3-9])[01]\\d-(?!00|3[2-9])[0-3]\\d(?<!${IN_COMMON_YEAR}02-29|02-3\\d|0[469]-31|11-31)`;
const ISO_CLOCKS = [
  ['', 'local'],
  [`[T ]${HOUR_MINUTE}(?:${SECONDS})?`, 'local'],
  [`[T ]${HOUR_MINUTE}${SECONDS}(?:Z|[+-]\\d\\d(?::?[0-5]\\d)?)`, 'offset'],
] as const;
const ISO_SHAPES = ISO_CLOCKS.map(
  ([clock, iso]): Shape => ({ kind: 'date', form: YEAR_FIRST, hasClock: clock !== '', iso, quick: ISO_DAY + clock }),
);

const whole = (pattern: string, flags = ''): RegExp => new RegExp(`^(?:${pattern})$`, flags);
/** For 2000 and the other centuries that are leap years. */
const ISO_LEAP_DAYS = ISO_CLOCKS.map(([clock]) => whole(`[1-9]\\d{3}-02-29${clock}`));

// Quick patterns stop at the 28th, so that the calendar is asked about the days that a month may lack.
const [DAY, LATE_DAY, MONTH, YEAR] = [
  '(?:0?[1-9]|1\\d|2[0-8])',
  '(?:1[3-9]|2[0-8])',
  '(?:0?[1-9]|1[0-2])',
  '(?:\\d{4}|\\d\\d)',
];
const QUICK_CLOCK = `[T ](?:(?:[01]?\\d|2[0-3]):[0-5]\\d(?:${SECONDS})?|(?:0?\\d|1[0-2]):[0-5]\\d(?:${SECONDS})? [AP]M)`;

type Spelling = Readonly<{ read: (text: string) => unknown; day: Shape; moment: Shape }>;
function spelling(form: DateForm, quick?: string, eitherOrder?: true): Spelling {
  const day: Shape = { kind: 'date', form, quick, eitherOrder, hasClock: false };
  return { read: dateReader([form]), day, moment: { ...day, quick: quick && quick + QUICK_CLOCK, hasClock: true } };
}
const EITHER = spelling(DAY_FIRST, `${MONTH}/${MONTH}/${YEAR}`, true);
const BY_DAY = spelling(DAY_FIRST, `${LATE_DAY}/${MONTH}/${YEAR}`);
const BY_MONTH = spelling(MONTH_FIRST, `${MONTH}/${LATE_DAY}/${YEAR}`);
const ISO_LIKE = spelling(YEAR_FIRST, `\\d{4}[/.]${MONTH}[/.]${DAY}`);
const SPELLINGS = [
  ISO_LIKE,
  spelling(DOTTED, `${DAY}\\.${MONTH}\\.\\d{4}`),
  BY_DAY,
  BY_MONTH,
  spelling(DAY_THEN_NAME, `${DAY}[ /-](?:${MONTH_NAME})[ /-]${YEAR}`),
  spelling(NAME_THEN_DAY),
];

function dateShape(text: string): Shape | undefined {
  const found = SPELLINGS.find(({ read }) => read(text) !== undefined);
  if (found === undefined) return undefined;
  const leap = ISO_LEAP_DAYS.findIndex((pattern) => pattern.test(text));
  if (leap >= 0) return ISO_SHAPES[leap];
  const { day, moment } = found === BY_DAY && BY_MONTH.read(text) !== undefined ? EITHER : found;
  return text.includes(':') ? moment : day;
}

type Matcher = readonly [RegExp, Shape];
const matchers = (...shapes: Shape[]): Matcher[] => shapes.map((shape) => [whole(shape.quick!), shape]);
const WORDS = matchers(BOOLEAN, MISSING, NOT_FINITE_SHAPE);
const DIGITS = matchers(INTEGER, POINT_OR_GROUP, POINT, ...ISO_SHAPES, COMMA_OR_GROUP, COMMA, WIDE, EXPONENT, SPACED);
const NUMBERS = (['.', ','] as const).map(
  (mark) => [mark, whole(numberPattern({ decimalMark: mark, plain: false }))] as const,
);
const MAYBE_DATE = /^(?:\d{1,4}[-/. ]|[A-Za-z]{3,9}[,.]? .*\d\d)/;

function firstMatch(list: readonly Matcher[], text: string): Shape | undefined {
  return list.find((matcher) => matcher[0].test(text))?.[1];
}

function digitShape(text: string): Shape | undefined {
  const common = firstMatch(DIGITS, text);
  if (common !== undefined) return common;
  if (/^[+-]?0\d+$/.test(text)) return PADDED;
  // More digits than any engine holds exactly: an identifier.
  if (/^[+-]?\d+$/.test(text) || text.length > 24) return undefined;
  const [mark] = NUMBERS.find(([, pattern]) => pattern.test(text)) ?? [];
  return mark && GROUPED[mark][text.includes(mark) ? 'float' : 'integer'];
}

export function shapeOf(text: string): Shape {
  return (
    (/^[+-]?[.,]?\d/.test(text) ? digitShape(text) : firstMatch(WORDS, text)) ??
    (MAYBE_DATE.test(text) ? dateShape(text) : undefined) ??
    TEXT
  );
}

/** Whether a cell is a number, a date or a truth value, as a column's name seldom is. */
export const isValue = (text: string | null): boolean =>
  text !== null && !/^(?:text|missing)$/.test(shapeOf(text).kind);
