import { civilDate } from '@x/expr';
import { writeDigits } from './numbers.js';
import type { TextRows } from './text-rows.js';

export const DAY = 86_400;

const [DASH, COLON, T, Z] = [0x2d, 0x3a, 0x54, 0x5a];

function writeDate(seconds: number, view: DataView, at: number): number {
  const { year, month, day } = civilDate(seconds);
  view.setUint8(writeDigits(year, 4, view, at), DASH);
  view.setUint8(writeDigits(month, 2, view, at + 5), DASH);
  return writeDigits(day, 2, view, at + 8);
}

function writeTime(seconds: number, view: DataView, at: number): number {
  const ofDay = (seconds - Math.floor(seconds / DAY) * DAY) | 0;
  view.setUint8(writeDigits((ofDay / 3600) | 0, 2, view, at), COLON);
  view.setUint8(writeDigits(((ofDay / 60) | 0) % 60, 2, view, at + 3), COLON);
  return writeDigits(ofDay % 60, 2, view, at + 6);
}

/** The same text as `formatTemporal`, for whole seconds. */
export function appendTimes(rows: TextRows, kind: 'date' | 'datetime' | 'time', values: Float64Array): void {
  if (kind !== 'time') {
    rows.reserve(10);
    const { count, ends, view } = rows;
    for (let i = 0; i < count; i++) ends[i] = writeDate(values[i]!, view, ends[i]!);
  }
  if (kind === 'datetime') rows.appendByte(T);
  if (kind !== 'date') {
    rows.reserve(8);
    const { count, ends, view } = rows;
    for (let i = 0; i < count; i++) ends[i] = writeTime(values[i]!, view, ends[i]!);
  }
  if (kind === 'datetime') rows.appendByte(Z);
}
