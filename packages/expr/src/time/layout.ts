import { expressionError } from '../error.js';
import { type CivilDate, civilDate, DAY, daysFromCivil, isoWeekday, secondOfDay } from './calendar.js';
import { pad } from './iso.js';

type Part = (date: CivilDate, seconds: number) => string | number;

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const hour = (seconds: number): number => Math.floor(secondOfDay(seconds) / 3600);
const hour12 = (seconds: number): number => hour(seconds) % 12 || 12;

const PARTS: ReadonlyMap<string, Part> = new Map<string, Part>([
  ['%Y', ({ year }) => pad(year, 4)],
  ['%y', ({ year }) => pad(year % 100)],
  ['%m', ({ month }) => pad(month)],
  ['%-m', ({ month }) => month],
  ['%B', ({ month }) => MONTHS[month - 1]!],
  ['%b', ({ month }) => MONTHS[month - 1]!.slice(0, 3)],
  ['%d', ({ day }) => pad(day)],
  ['%-d', ({ day }) => day],
  ['%j', ({ year }, seconds) => pad(Math.floor(seconds / DAY) - daysFromCivil(year, 1, 1) + 1, 3)],
  ['%A', (_, seconds) => WEEKDAYS[isoWeekday(seconds) - 1]!],
  ['%a', (_, seconds) => WEEKDAYS[isoWeekday(seconds) - 1]!.slice(0, 3)],
  ['%H', (_, seconds) => pad(hour(seconds))],
  ['%-H', (_, seconds) => hour(seconds)],
  ['%I', (_, seconds) => pad(hour12(seconds))],
  ['%-I', (_, seconds) => hour12(seconds)],
  ['%p', (_, seconds) => (hour(seconds) < 12 ? 'AM' : 'PM')],
  ['%M', (_, seconds) => pad(Math.floor(secondOfDay(seconds) / 60) % 60)],
  ['%S', (_, seconds) => pad(Math.floor(secondOfDay(seconds)) % 60)],
  ['%f', (_, seconds) => pad(Math.round((secondOfDay(seconds) % 1) * 1e6), 6)],
  ['%%', () => '%'],
]);

/** A writer for a strftime layout such as `%d/%m/%Y`. Names are English and times are UTC on every machine. */
export function compileLayout(layout: string): (seconds: number) => string {
  if (!layout.includes('%')) {
    throw expressionError(`the layout "${layout}" has no part of a date or time in it`, 'write it like %d/%m/%Y %H:%M');
  }
  const parts = layout.match(/%-?.?|[^%]+/gs)!.map((piece): Part => {
    const part = piece.startsWith('%') ? PARTS.get(piece) : () => piece;
    if (part === undefined) throw expressionError(`a layout has no ${piece}`, `use ${[...PARTS.keys()].join(' ')}`);
    return part;
  });
  return (seconds) => {
    const date = civilDate(seconds);
    let text = '';
    for (const part of parts) text += part(date, seconds);
    return text;
  };
}
