import { multiples, roundStep, type Tick } from './number-ticks.js';

const HOUR = 3600;
const DAY = 24 * HOUR;
const MONTH = 30.44 * DAY;
/** 1970 began on a Thursday. */
const FIRST_MONDAY = 4 * DAY;
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const FIXED_STEPS = [
  ...[1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800],
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14].map((days) => days * DAY),
];

/** Seconds that a zone's clocks are ahead of UTC at an instant. */
function offsetIn(timeZone: string): (instant: number) => number {
  if (timeZone === 'UTC') return () => 0;
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant * 1000)) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds));
  };
}

/** Round times on a wall clock, which is counted here as if it were UTC. */
function roundTimes(from: number, to: number, count: number): { step: number; times: number[] } {
  const least = (to - from) / count;
  const step = least < 0.5 ? Math.max(0.001, roundStep(to - from, count)) : FIXED_STEPS.find((each) => each >= least);
  if (step !== undefined) {
    const origin = step >= DAY ? FIRST_MONDAY : 0;
    return { step, times: multiples(from - origin, to - origin, step).map((time) => time + origin) };
  }
  const months = [1, 2, 3, 6, 12].find((each) => each * MONTH >= least) ?? 12 * roundStep(least / MONTH / 12, 1);
  const monthOf = (time: number): number => {
    const date = new Date(time * 1000);
    return date.getUTCFullYear() * 12 + date.getUTCMonth();
  };
  const times = multiples(monthOf(from), monthOf(to), months).map((month) => new Date(0).setUTCFullYear(0, month, 1));
  return { step: months * MONTH, times: times.map((time) => time / 1000) };
}

/** What changes from tick to tick, then the larger unit that it lies in. */
function labelParts(time: number, step: number): [string, string] {
  const date = new Date(Math.round(time * 1000));
  const year = String(date.getUTCFullYear());
  const month = MONTH_NAMES[date.getUTCMonth()]!;
  const day = `${date.getUTCDate()} ${month}`;
  if (step >= 12 * MONTH) return [year, ''];
  if (step >= MONTH) return [month, year];
  if (step >= DAY) return [day, year];
  const clock = date.toISOString().split('T')[1]!;
  return [clock.slice(0, step >= 60 ? 5 : step >= 1 ? 8 : 12), `${day} ${year}`];
}

export function dateTicks(min: number, max: number, count: number, timeZone: string): Tick[] {
  const offset = offsetIn(timeZone);
  const offsets = [offset(min), offset(max)];
  const { step, times } = roundTimes(min + Math.min(...offsets), max + Math.max(...offsets), count);
  const ticks: Tick[] = [];
  let shown = '';
  for (const time of times) {
    // The offset of a day earlier or of a day later holds. Neither does in the hour that spring skips.
    const value = [offsets[0]!, offset(time - DAY), offset(time + DAY)]
      .map((each) => time - each)
      .find((instant) => instant >= min && instant <= max && Math.abs(instant + offset(instant) - time) < 1);
    if (value === undefined) continue;
    const [label, context] = labelParts(time, step);
    ticks.push({ value, lines: context === shown ? [label] : [label, context] });
    shown = context;
  }
  return ticks;
}
