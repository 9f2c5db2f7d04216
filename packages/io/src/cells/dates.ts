import type { DateForm, DatePart } from './date-forms.js';

export type TimeUnit = 'excel' | 'epoch' | 'epoch-ms';

/** How a number becomes seconds since 1970. Serial numbers are wall-clock times; epoch numbers are instants. */
export const TIME_UNITS: Readonly<Record<TimeUnit, Readonly<{ seconds: number; zero: number; local: boolean }>>> = {
  excel: { seconds: 86_400, zero: 25_569, local: true },
  epoch: { seconds: 1, zero: 0, local: false },
  'epoch-ms': { seconds: 0.001, zero: 0, local: false },
};

export const isTimeUnit = (format: string | undefined): format is TimeUnit => Object.hasOwn(TIME_UNITS, format ?? '');

type Parts = Partial<Record<DatePart, string>>;
const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';

/** Seconds since 1970 on the wall clock, or undefined for a day or an hour that does not exist. */
function wallClock(parts: Parts): number | undefined {
  const written = Number(parts.year ?? 1970);
  const year = parts.year?.length === 2 ? written + (written < 69 ? 2000 : 1900) : written;
  const month = parts.monthName
    ? MONTHS.indexOf(parts.monthName.slice(0, 3).toLowerCase()) / 3
    : Number(parts.month ?? 1) - 1;
  const date = new Date(0);
  date.setUTCFullYear(year, parts.dayOfYear ? 0 : month, Number(parts.dayOfYear ?? parts.day ?? 1));
  if (date.getUTCFullYear() !== year || (!parts.dayOfYear && date.getUTCMonth() !== month)) return undefined;

  const [hour, minute, second] = [Number(parts.hour ?? 0), Number(parts.minute ?? 0), Number(parts.second ?? 0)];
  if (hour > (parts.meridiem ? 12 : 23) || minute > 59 || second > 59) return undefined;
  const hour24 = parts.meridiem ? (hour % 12) + (/p/i.test(parts.meridiem) ? 12 : 0) : hour;
  return date.getTime() / 1000 + hour24 * 3600 + minute * 60 + second + Number(`0.${parts.fraction ?? 0}`);
}

function offsetSeconds(offset: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
}

/** A time that happens twice is the later one, and one that is skipped lies after the gap, as in ICU and PostgreSQL. */
function fromZone(timeZone: string): (wall: number) => number {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (seconds: number): number => offsetSeconds(format.format(seconds * 1000));
  // Intl is slow, so it is asked once a day, and for each time only near a change of offset.
  const byDay = new Map<number, number>();
  function offsetOnDay(day: number): number {
    if (!byDay.has(day)) byDay.set(day, offsetAt(day * 86_400));
    return byDay.get(day)!;
  }
  return (wall) => {
    const day = Math.floor(wall / 86_400);
    const usual = offsetOnDay(day - 1);
    if (offsetOnDay(day + 2) === usual) return wall - usual;
    const after = offsetAt(wall + 86_400);
    return wall - (offsetAt(wall - after) === after ? after : offsetAt(wall - 86_400));
  };
}

/** Reads cells as seconds since 1970, or undefined. A time with no offset is in `timezone`, or else in UTC. */
export function dateReader(forms: readonly DateForm[], timezone?: string): (text: string) => number | undefined {
  const patterns = forms.map(({ pattern }) => new RegExp(`^(?:${pattern})$`, 'i'));
  const toInstant = timezone === undefined ? (wall: number): number => wall : fromZone(timezone);
  return (text) => {
    for (const [index, pattern] of patterns.entries()) {
      const match = pattern.exec(text);
      if (match === null) continue;
      const parts: Parts = {};
      for (const [group, part] of forms[index]!.parts.entries()) parts[part] = match[group + 1];
      const wall = wallClock(parts);
      if (wall === undefined) return undefined;
      return parts.offset === undefined ? toInstant(wall) : wall - offsetSeconds(parts.offset);
    }
    return undefined;
  };
}
