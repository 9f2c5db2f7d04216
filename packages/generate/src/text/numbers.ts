import { writeString } from './byte-table.js';
import type { TextRows } from './text-rows.js';

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
const LONGEST_NUMBER = 25;

export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The four digits of each number below 10,000 as one word, so that they cost one store and no division. */
const FOUR_DIGITS = new Int32Array(10_000);
for (let high = 0; high < 100; high++) {
  const pair = 0x3030 + ((high / 10) | 0) + ((high % 10) << 8);
  for (let other = 0; other < 100; other++) {
    FOUR_DIGITS[100 * high + other]! |= pair;
    FOUR_DIGITS[100 * other + high]! |= pair << 16;
  }
}

/** The last `count` digits, up to four, of a number below 10,000. It overwrites four bytes whatever the count. */
export function writeDigits(value: number, count: number, view: DataView, at: number): number {
  view.setInt32(at, FOUR_DIGITS[value | 0]! >>> (32 - 8 * count), true);
  return (at + count) | 0;
}

/** Counted by sign bits, since branches on random numbers are mispredicted. */
const digitCount = (value: number): number => 1 + ((9 - value) >>> 31) + ((99 - value) >>> 31) + ((999 - value) >>> 31);

/** A safe integer from 0, with at least `least` digits. */
function writeWhole(value: number, least: number, view: DataView, at: number): number {
  if (value < 10_000 && least <= 4) return writeDigits(value, Math.max(least, digitCount(value | 0)), view, at);
  const high = Math.floor(value / 10_000);
  return writeDigits(value - high * 10_000, 4, view, writeWhole(high, least - 4, view, at));
}

function writeSign(value: number, view: DataView, at: number): number {
  if (value >= 0) return at;
  view.setUint8(at, MINUS);
  return at + 1;
}

export function appendIntegers(rows: TextRows, values: Float64Array, leastDigits = 1): void {
  rows.reserve(17);
  const { view, count, ends } = rows;
  for (let i = 0; i < count; i++) {
    const value = values[i]!;
    ends[i] = writeWhole(Math.abs(value), leastDigits, view, writeSign(value, view, ends[i]!));
  }
}

/** `units` is the number without its point, and has at most 15 digits. */
function writeFixed(units: number, decimals: number, view: DataView, at: number): number {
  const scale = POWERS_OF_TEN[decimals]!;
  const whole = Math.floor(Math.abs(units) / scale);
  const point = writeWhole(whole, 1, view, writeSign(units, view, at));
  if (decimals === 0) return point;
  view.setUint8(point, POINT);
  return writeWhole(Math.abs(units) - whole * scale, decimals, view, point + 1);
}

export function appendDecimals(rows: TextRows, values: Float64Array, decimals: number): void {
  rows.reserve(LONGEST_NUMBER);
  const { view, count, ends } = rows;
  const scale = POWERS_OF_TEN[decimals]!;
  for (let i = 0; i < count; i++) ends[i] = writeFixed(Math.round(values[i]! * scale), decimals, view, ends[i]!);
}

/** The same text as `String(value)`, without making a string when the number has six decimals or fewer. */
export function appendFloats(rows: TextRows, values: Float64Array): void {
  rows.reserve(LONGEST_NUMBER);
  const { bytes, count, ends, view } = rows;
  for (let i = 0; i < count; i++) {
    const value = values[i]!;
    const millionths = Math.floor(value * 1e6 + 0.5);
    if (Math.abs(value) < 1e9 && millionths / 1e6 === value) {
      let end = writeFixed(millionths, 6, view, ends[i]!);
      while (bytes[end - 1] === ZERO) end--;
      ends[i] = bytes[end - 1] === POINT ? end - 1 : end;
    } else {
      ends[i] = writeString(String(value), bytes, ends[i]!);
    }
  }
}
