// Readers of the commonest cells, straight from bytes. Each gives NaN for any other cell, and otherwise exactly what
// the careful reader would.

export type Shortcut = (bytes: Buffer, from: number, to: number) => number;

const [SPACE, PLUS, MINUS, POINT, ZERO, COLON, T, Z] = [32, 43, 45, 46, 48, 58, 84, 90];
/** Up to this many digits make an exact double, so one division rounds as `Number` does. */
const MOST_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, digits) => Number(`1e${digits}`));
const MONTH_DAYS = Uint8Array.of(0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31);
const NOT_DIGITS = 1000;

function twoDigits(bytes: Buffer, at: number): number {
  const tens = bytes[at]! - ZERO;
  const ones = bytes[at + 1]! - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? NOT_DIGITS : tens * 10 + ones;
}

/** Days since 1970 for `YYYY-MM-DD`. */
function dayAt(bytes: Buffer, at: number): number {
  const century = twoDigits(bytes, at);
  const within = twoDigits(bytes, at + 2);
  const month = twoDigits(bytes, at + 5);
  const day = twoDigits(bytes, at + 8);
  if (bytes[at + 4] !== MINUS || bytes[at + 7] !== MINUS || century < 10 || century > 99 || within > 99)
    return Number.NaN;
  const isLeap = (within === 0 ? century : within) % 4 === 0;
  if (month > 12 || day < 1 || day > (month === 2 && isLeap ? 29 : MONTH_DAYS[month]!)) return Number.NaN;
  // Years that begin in March have their leap day last.
  const year = century * 100 + within - (month <= 2 ? 1 : 0);
  const leapDays = (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
  return year * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 719_469;
}

/** Seconds east of UTC for `Z` or `+HH:MM`. */
function offsetAt(bytes: Buffer, at: number, to: number): number {
  const sign = bytes[at];
  if (sign === Z && at + 1 === to) return 0;
  if ((sign !== PLUS && sign !== MINUS) || at + 6 !== to || bytes[at + 3] !== COLON) return Number.NaN;
  const hours = twoDigits(bytes, at + 1);
  const minutes = twoDigits(bytes, at + 4);
  return hours > 14 || minutes > 59 ? Number.NaN : (sign === MINUS ? -1 : 1) * (hours * 3600 + minutes * 60);
}

/** ISO 8601 dates, alone or with a time to the second or finer. Without `isUtc`, only those that have an offset. */
export const isoShortcut =
  (isUtc: boolean): Shortcut =>
  (bytes, from, to) => {
    if (to - from === 10) return isUtc ? dayAt(bytes, from) * 86_400 : Number.NaN;
    if (to - from < 19 || (bytes[from + 10] !== T && bytes[from + 10] !== SPACE)) return Number.NaN;
    const hour = twoDigits(bytes, from + 11);
    const minute = twoDigits(bytes, from + 14);
    const second = twoDigits(bytes, from + 17);
    if (bytes[from + 13] !== COLON || bytes[from + 16] !== COLON || hour > 23 || minute > 59 || second > 59)
      return Number.NaN;
    let wall = dayAt(bytes, from) * 86_400 + hour * 3600 + minute * 60 + second;
    let at = from + 19;
    if (at < to && bytes[at] === POINT) {
      let fraction = 0;
      for (at++; at < to && (bytes[at]! - ZERO) >>> 0 <= 9; at++) fraction = fraction * 10 + bytes[at]! - ZERO;
      const digits = at - from - 20;
      if (digits === 0 || digits > 9) return Number.NaN;
      wall += fraction / POWERS_OF_TEN[digits]!;
    }
    if (at < to) return wall - offsetAt(bytes, at, to);
    return isUtc ? wall : Number.NaN;
  };

/** Digits with an optional decimal point, and no sign or leading zero. */
export const decimalShortcut: Shortcut = (bytes, from, to) => {
  if (to - from > MOST_DIGITS || bytes[from] === POINT) return Number.NaN;
  if (bytes[from] === ZERO && to - from > 1 && bytes[from + 1] !== POINT) return Number.NaN;
  let digits = 0;
  let point = -1;
  for (let at = from; at < to; at++) {
    if ((bytes[at]! - ZERO) >>> 0 <= 9) digits = digits * 10 + bytes[at]! - ZERO;
    else if (bytes[at] === POINT && point < 0) point = at;
    else return Number.NaN;
  }
  return point < 0 ? digits : digits / POWERS_OF_TEN[to - point - 1]!;
};

const REMEMBERED = 1024;

/** For a column of few different cells: asks `read` once for each, and then knows it by its bytes. */
export function memoryShortcut(read: (bytes: Buffer, from: number, to: number) => number): Shortcut {
  const [places, lengths, values] = [
    new Float64Array(REMEMBERED),
    new Int32Array(REMEMBERED),
    new Float64Array(REMEMBERED),
  ];
  return (bytes, from, to) => {
    let hash = 0;
    for (let at = from; at < to; at++) hash = (hash * 31 + bytes[at]!) & (REMEMBERED - 1);
    const length = to - from;
    if (lengths[hash] === length) {
      const place = places[hash]!;
      let same = 0;
      while (same < length && bytes[place + same] === bytes[from + same]) same++;
      if (same === length) return values[hash]!;
    }
    places[hash] = from;
    lengths[hash] = length;
    values[hash] = read(bytes, from, to);
    return values[hash]!;
  };
}
