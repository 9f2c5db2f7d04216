import type { TemporalKind } from '../types.js';
import { civilDate, DAY, daysFromCivil, daysInMonth, secondOfDay } from './calendar.js';

const MOMENT = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([\d:.]+) ?(?:Z|([+-])(\d\d):?(\d\d)?)?)?$/;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?$/;
const ISO_DURATION = /^P(?!$)(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const SPOKEN_PART =
  /(\d+(?:\.\d+)?) *(w(?:eeks?)?|d(?:ays?)?|h(?:ours?|rs?)?|m(?:inutes?|ins?)?|s(?:econds?|ecs?)?)(?![a-z]) */gy;
const UNIT_SECONDS: Readonly<Record<string, number>> = { w: 7 * DAY, d: DAY, h: 3600, m: 60, s: 1 };

function parseTime(text: string): number | undefined {
  const match = TIME.exec(text);
  if (match === null) return undefined;
  const [hour, minute, second] = [Number(match[1]), Number(match[2]), Number(match[3] ?? 0)];
  return hour < 24 && minute < 60 && second < 60 ? hour * 3600 + minute * 60 + second : undefined;
}

function parseMoment(text: string, allowsTime: boolean): number | undefined {
  const match = MOMENT.exec(text);
  if (match === null || (match[4] !== undefined && !allowsTime)) return undefined;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const time = match[4] === undefined ? 0 : parseTime(match[4]);
  if (time === undefined || year < 1 || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month))
    return undefined;
  const offset = (match[5] === '-' ? -1 : 1) * (Number(match[6] ?? 0) * 3600 + Number(match[7] ?? 0) * 60);
  return daysFromCivil(year, month, day) * DAY + time - offset;
}

function parseDuration(text: string): number | undefined {
  const sign = text.startsWith('-') ? -1 : 1;
  const unsigned = sign < 0 ? text.slice(1) : text;
  const iso = ISO_DURATION.exec(unsigned);
  if (iso !== null) {
    return sign * Object.values(UNIT_SECONDS).reduce((sum, unit, i) => sum + unit * Number(iso[i + 1] ?? 0), 0);
  }
  if (unsigned.includes(':')) {
    const seconds = parseTime(unsigned);
    return seconds === undefined ? undefined : sign * seconds;
  }
  const parts = [...unsigned.matchAll(SPOKEN_PART)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== unsigned) return undefined;
  return sign * parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * UNIT_SECONDS[unit!.charAt(0)]!, 0);
}

/**
 * ISO 8601 text as seconds: since 1970 for a date or datetime (UTC unless it has an offset), since midnight for a
 * time. A duration may also be written `2h 30m`. Gives undefined for anything else, such as 30 February.
 */
export function parseTemporal(kind: TemporalKind, text: string): number | undefined {
  if (kind === 'duration') return parseDuration(text);
  return kind === 'time' ? parseTime(text) : parseMoment(text, kind === 'datetime');
}

export const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

const fractionOf = (seconds: number): string =>
  Number.isInteger(seconds)
    ? ''
    : `.${pad(Math.min(999_999, Math.round((seconds % 1) * 1e6)), 6)}`.replace(/\.?0+$/, '');

function formatDate(seconds: number): string {
  const { year, month, day } = civilDate(seconds);
  return `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
}

function formatTime(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${pad(Math.floor(whole / 3600))}:${pad(Math.floor(whole / 60) % 60)}:${pad(whole % 60)}${fractionOf(seconds)}`;
}

function formatDuration(seconds: number): string {
  if (seconds < 0) return `-${formatDuration(-seconds)}`;
  const part = (amount: number, unit: string): string => (amount >= 1 ? `${Math.floor(amount)}${unit}` : '');
  const rest = seconds % 60 > 0 || seconds === 0 ? `${Math.floor(seconds % 60)}${fractionOf(seconds)}S` : '';
  const time = `${part((seconds % DAY) / 3600, 'H')}${part((seconds % 3600) / 60, 'M')}${rest}`;
  return `P${part(seconds / DAY, 'D')}${time === '' ? '' : `T${time}`}`;
}

/** `2024-01-31`, `2024-01-31T09:30:00Z`, `09:30:00` or `P1DT2H30M`. */
export function formatTemporal(kind: TemporalKind, seconds: number): string {
  if (kind === 'date') return formatDate(seconds);
  if (kind === 'datetime') return `${formatDate(seconds)}T${formatTime(secondOfDay(seconds))}Z`;
  return kind === 'time' ? formatTime(seconds) : formatDuration(seconds);
}
