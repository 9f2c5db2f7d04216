/**
 * Reads the commonest cells straight from bytes into `values[row]`, exactly as the careful reader would, and gives false
 * for any other cell. Returning the number would allocate it.
 */
export type Shortcut = (bytes: DataView, from: number, to: number, values: Float64Array, row: number) => boolean;

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const T = 84;
const Z = 90;
/** Up to this many digits make an exact double, so one division rounds as `Number` does. */
const MOST_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, digits) => Number(`1e${digits}`));
/** Neither a day nor a time of day. A small integer, since NaN would turn these sums into doubles. */
const INVALID = 1_000_000;

const FIRST_YEAR = 1900;
const YEARS = 300;
/** The day, counted from 1970, on which each month of those years starts. */
const MONTH_STARTS = Int32Array.from(
  { length: 12 * YEARS + 1 },
  (_, month) => Date.UTC(FIRST_YEAR, month) / 86_400_000,
);

// Four bytes are checked at once. XOR with their pattern leaves a digit's value, and 0 for a separator. Adding 0x76 to
// the one, or 0x7f to the other, sets the byte's top bit unless it was what it should be.
const misfits = (word: number, allowances: number): number => ((word + allowances) | word) & 0x80808080;

/** The two-digit number in the low half of such a word. */
const pairIn = (word: number): number => (word & 15) * 10 + ((word >> 8) & 15);

/** Days since 1970 for `YYYY-MM-DD`, or INVALID. */
function dayAt(bytes: DataView, at: number): number {
  const years = bytes.getInt32(at, true) ^ 0x30303030;
  const months = bytes.getInt32(at + 4, true) ^ 0x2d30302d;
  const days = bytes.getUint16(at + 8, true) ^ 0x3030;
  const year = pairIn(years) * 100 + pairIn(years >> 16) - FIRST_YEAR;
  const month = pairIn(months >> 8);
  if ((misfits(years, 0x76767676) | misfits(months, 0x7f76767f) | misfits(days, 0x7676)) !== 0) return INVALID;
  if (year < 0 || year >= YEARS || month < 1 || month > 12 || days === 0) return INVALID;
  const day = MONTH_STARTS[year * 12 + month - 1]! + pairIn(days) - 1;
  return day < MONTH_STARTS[year * 12 + month]! ? day : INVALID;
}

/** Seconds for `HH:MM`, or INVALID. */
function clockAt(bytes: DataView, at: number): number {
  const hours = bytes.getUint16(at, true) ^ 0x3030;
  const minutes = bytes.getInt32(at + 1, true) ^ 0x30303a30;
  const hour = pairIn(hours);
  const minute = pairIn(minutes >> 16);
  const isValid = (misfits(hours, 0x7676) | misfits(minutes, 0x76767f76)) === 0 && hour <= 23 && minute <= 59;
  return isValid ? hour * 3600 + minute * 60 : INVALID;
}

/** Seconds east of UTC for `Z` or `+HH:MM`, or INVALID. */
function offsetAt(bytes: DataView, at: number, to: number): number {
  const sign = bytes.getUint8(at);
  if (sign === Z && at + 1 === to) return 0;
  const seconds = (sign === PLUS || sign === MINUS) && at + 6 === to ? clockAt(bytes, at + 1) : INVALID;
  if (seconds > 14 * 3600) return INVALID;
  return sign === MINUS ? 0 - seconds : seconds;
}

/** ISO 8601 dates, alone or with a time to the second or finer. Without `isUtc`, only those that have an offset. */
function readIso(
  bytes: DataView,
  from: number,
  to: number,
  values: Float64Array,
  row: number,
  isUtc: boolean,
): boolean {
  const day = to - from === 10 || to - from >= 19 ? dayAt(bytes, from) : INVALID;
  if (day === INVALID) return false;
  if (to - from === 10) {
    values[row] = day * 86_400;
    return isUtc;
  }
  const between = bytes.getUint8(from + 10);
  const clock = clockAt(bytes, from + 11);
  const seconds = bytes.getInt32(from + 15, true) ^ 0x30303a30;
  const second = pairIn(seconds >> 16);
  if ((between !== T && between !== SPACE) || clock === INVALID || misfits(seconds, 0x76767f76) !== 0 || second > 59)
    return false;
  let at = from + 19;
  let fraction = 0;
  let digits = 0;
  if (at < to && bytes.getUint8(at) === POINT) {
    for (at++; at < to && (bytes.getUint8(at) ^ ZERO) <= 9; at++, digits++)
      fraction = fraction * 10 + (bytes.getUint8(at) ^ ZERO);
    if (digits === 0 || digits > 9) return false;
  }
  const offset = at < to ? offsetAt(bytes, at, to) : isUtc ? 0 : INVALID;
  values[row] = day * 86_400 + (clock + second) + fraction / POWERS_OF_TEN[digits]! - offset;
  return offset !== INVALID;
}

export const isoShortcut: Shortcut = (bytes, from, to, values, row) => readIso(bytes, from, to, values, row, true);

/** For a file whose times are local unless they have an offset. */
export const offsetShortcut: Shortcut = (bytes, from, to, values, row) => readIso(bytes, from, to, values, row, false);

/** Digits with an optional decimal point, and no sign or leading zero. */
export const decimalShortcut: Shortcut = (bytes, from, to, values, row) => {
  if (to - from > MOST_DIGITS || bytes.getUint8(from) === POINT) return false;
  if (bytes.getUint8(from) === ZERO && to - from > 1 && bytes.getUint8(from + 1) !== POINT) return false;
  let digits = 0;
  let point = to - 1;
  for (let at = from; at < to; at++) {
    if ((bytes.getUint8(at) ^ ZERO) <= 9) digits = digits * 10 + bytes.getUint8(at) - ZERO;
    else if (bytes.getUint8(at) === POINT && point === to - 1) point = at;
    else return false;
  }
  values[row] = digits / POWERS_OF_TEN[to - point - 1]!;
  return true;
};

const REMEMBERED = 1024;

/** For a column of few different cells: asks `read` once for each, and then knows it by its bytes. */
export function memoryShortcut(read: (from: number, to: number) => number): Shortcut {
  const places = new Int32Array(REMEMBERED);
  const lengths = new Int32Array(REMEMBERED);
  const known = new Float64Array(REMEMBERED);
  return (bytes, from, to, values, row) => {
    const length = to - from;
    const slot =
      (length * 97 + bytes.getUint8(from) * 31 + bytes.getUint8(from + (length >> 1)) * 7 + bytes.getUint8(to - 1)) %
      REMEMBERED;
    const place = places[slot]!;
    let same = 0;
    if (lengths[slot] === length)
      while (same < length && bytes.getUint8(place + same) === bytes.getUint8(from + same)) same++;
    if (same < length) {
      places[slot] = from;
      lengths[slot] = length;
      known[slot] = read(from, to);
    }
    values[row] = known[slot]!;
    return true;
  };
}
