import { RehearseError } from '@x/config';
import { DAY } from './path.js';

/** Boundaries in UTC, numbered in order. */
export type Calendar = Readonly<{
  /** The number of the last boundary at or before a time. */
  indexAt(time: number): number;
  boundary(index: number): number;
}>;

const WEEKDAYS = ['thursday', 'friday', 'saturday', 'sunday', 'monday', 'tuesday', 'wednesday'];
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** In milliseconds, so that every boundary is a whole number divided once. */
const STEPS: readonly (readonly [RegExp, number])[] = [
  [/^(?:ms|L|milliseconds?)$/, 1],
  [/^(?:s|sec|seconds?)$/i, 1000],
  [/^(?:t|min|minutes?)$/i, 60_000],
  [/^(?:h|hours?)$/i, 3_600_000],
  [/^(?:d|days?)$/i, 1000 * DAY],
];
const MONTH_STEPS: readonly (readonly [RegExp, number])[] = [
  [/^(?:MS|[Mm]onths?|MONTHS?)$/, 1],
  [/^(?:qs|quarters?)$/i, 3],
  [/^(?:ys|as|years?)$/i, 12],
];

const refuse = (cause: string, fix: string): RehearseError => new RehearseError({ code: 'bad-sampling', cause, fix });

function everyMilliseconds(step: number, offset = 0): Calendar {
  const boundary = (index: number): number => (index * step + offset) / 1000;
  return {
    boundary,
    indexAt(time) {
      const nearest = Math.round((time * 1000 - offset) / step);
      return boundary(nearest) <= time ? nearest : nearest - 1;
    },
  };
}

const everyMonths = (step: number, offset: number): Calendar => ({
  boundary: (index) => Date.UTC(1970, index * step + offset) / 1000,
  indexAt(time) {
    const date = new Date(Math.floor(time) * 1000);
    return Math.floor(((date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth() - offset) / step);
  },
});

function anchorIn(names: readonly string[], anchor: string, frequency: string, range: string): number {
  const index = anchor.length < 3 ? -1 : names.findIndex((name) => name.startsWith(anchor.toLowerCase()));
  if (index < 0) throw refuse(`"${anchor}" cannot anchor the frequency "${frequency}"`, `use one of ${range}`);
  return index;
}

/** For `day`, `week`, `month`, `quarter` and `year`, and for pandas aliases such as `W-MON`, `QS-FEB` and `6h`. */
export function calendarOf(frequency: string, givenAnchor?: string): Calendar {
  const [, digits = '1', unit = '', suffix] = /^([1-9]\d{0,5})? ?([a-z]+)(?:-([a-z]+))?$/i.exec(frequency) ?? [];
  const [count, anchor] = [Number(digits), suffix ?? givenAnchor];
  if (suffix !== undefined && givenAnchor !== undefined && !givenAnchor.toLowerCase().startsWith(suffix.toLowerCase()))
    throw refuse(`the frequency "${frequency}" disagrees with the anchor "${givenAnchor}"`, 'give only one anchor');
  if (/^(?:w|weeks?)$/i.test(unit)) {
    // The first of January 1970 was a Thursday.
    const weekday = anchorIn(WEEKDAYS, anchor ?? 'SUN', frequency, 'MON to SUN');
    return everyMilliseconds(count * 7000 * DAY, weekday * 1000 * DAY);
  }
  const [, months] = MONTH_STEPS.find(([pattern]) => pattern.test(unit)) ?? [];
  if (months !== undefined && count * months <= 1200)
    return everyMonths(count * months, anchorIn(MONTHS, anchor ?? 'JAN', frequency, 'JAN to DEC'));
  const [, step] = STEPS.find(([pattern]) => pattern.test(unit)) ?? [];
  if (step === undefined) {
    const fault = /^[mqya]e?$/i.test(unit) ? 'is ambiguous: to pandas it is the end of a period' : 'is not known';
    const fix = 'use day, week, month, quarter or year, or a step such as 6h, 15min, 10s or 100ms';
    throw refuse(`the sampling frequency "${frequency}" ${fault}`, fix);
  }
  if (anchor !== undefined)
    throw refuse(`the frequency "${frequency}" takes no anchor`, 'leave it out, or sample by week, quarter or year');
  return everyMilliseconds(count * step);
}
