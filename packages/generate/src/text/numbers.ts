import { type TextRows, writeString } from './text-rows.js';

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
const LONGEST_NUMBER = 25;

export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Exactly `count` digits of a number below 2^31, with leading zeros. */
export function writeDigits(value: number, count: number, bytes: Uint8Array, at: number): number {
  let rest = value | 0;
  for (let place = at + count - 1; place >= at; place--) {
    const next = (rest / 10) | 0;
    bytes[place] = ZERO + rest - next * 10;
    rest = next;
  }
  return at + count;
}

function digitCount(value: number): number {
  if (value < 10_000) return 1 + Number(value >= 10) + Number(value >= 100) + Number(value >= 1000);
  return 5 + Number(value >= 1e5) + Number(value >= 1e6) + Number(value >= 1e7) + Number(value >= 1e8);
}

/** A safe integer from 0, with at least `least` digits. It is split so that the digits come from 32-bit arithmetic. */
export function writeWhole(value: number, least: number, bytes: Uint8Array, at: number): number {
  if (value < 1e9) return writeDigits(value, Math.max(least, digitCount(value | 0)), bytes, at);
  const low = value % 1e9;
  const high = ((value - low) / 1e9) | 0;
  return writeDigits(low, 9, bytes, writeDigits(high, Math.max(least - 9, digitCount(high)), bytes, at));
}

function writeSign(value: number, bytes: Uint8Array, at: number): number {
  bytes[at] = MINUS;
  return value < 0 ? at + 1 : at;
}

export function appendIntegers(rows: TextRows, values: Float64Array, leastDigits = 1): void {
  rows.reserve(17);
  const { bytes, count, ends } = rows;
  for (let i = 0; i < count; i++) {
    const value = values[i]!;
    ends[i] = writeWhole(Math.abs(value), leastDigits, bytes, writeSign(value, bytes, ends[i]!));
  }
}

/** `units` is the number without its point, and has at most 15 digits. */
function writeFixed(units: number, decimals: number, bytes: Uint8Array, at: number): number {
  const scale = POWERS_OF_TEN[decimals]!;
  const whole = Math.floor(Math.abs(units) / scale);
  const point = writeWhole(whole, 1, bytes, writeSign(units, bytes, at));
  if (decimals === 0) return point;
  bytes[point] = POINT;
  return writeWhole(Math.abs(units) - whole * scale, decimals, bytes, point + 1);
}

export function appendDecimals(rows: TextRows, values: Float64Array, decimals: number): void {
  rows.reserve(LONGEST_NUMBER);
  const { bytes, count, ends } = rows;
  const scale = POWERS_OF_TEN[decimals]!;
  for (let i = 0; i < count; i++) ends[i] = writeFixed(Math.round(values[i]! * scale), decimals, bytes, ends[i]!);
}

/** The same text as `String(value)`, without making a string when the number has six decimals or fewer. */
export function appendFloats(rows: TextRows, values: Float64Array): void {
  rows.reserve(LONGEST_NUMBER);
  const { bytes, count, ends } = rows;
  for (let i = 0; i < count; i++) {
    const value = values[i]!;
    const millionths = Math.floor(value * 1e6 + 0.5);
    if (Math.abs(value) < 1e9 && millionths / 1e6 === value) {
      let end = writeFixed(millionths, 6, bytes, ends[i]!);
      while (bytes[end - 1] === ZERO) end--;
      ends[i] = bytes[end - 1] === POINT ? end - 1 : end;
    } else {
      ends[i] = writeString(String(value), bytes, ends[i]!);
    }
  }
}
