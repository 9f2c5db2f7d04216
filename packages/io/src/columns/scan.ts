import type { PlainFile } from '../layout.js';
import type { Shortcut } from './shortcuts.js';

export type PlainCsv = Extract<PlainFile, { format: 'csv' }>;

/** Reads one field of every row into `values`. `careful` gets the cells that `shortcut` passes. */
export type FieldReader = Readonly<{
  values: Float64Array;
  shortcut: Shortcut;
  careful(from: number, to: number): number;
  /** Whether `shortcut` passes any bytes that hold a quote, a delimiter or a line end. */
  isStrict: boolean;
}>;

type Readers = readonly (FieldReader | undefined)[];

/** `widths` holds the width of each strict reader's last cell. */
type Scan = Readonly<{ bytes: DataView; length: number; delimiter: number; readers: Readers; widths: Int32Array }>;

const LF = 10;
const CR = 13;
const QUOTE = 34;

function closingQuote(bytes: DataView, opening: number, length: number): number {
  let at = opening + 1;
  for (; at < length; at++) {
    if (bytes.getUint8(at) !== QUOTE) continue;
    if (++at === length || bytes.getUint8(at) !== QUOTE) return at - 1;
  }
  return at;
}

const endsField = (byte: number, delimiter: number): boolean => byte === delimiter || byte === LF || byte === CR;

function fieldEnd(bytes: DataView, from: number, length: number, delimiter: number): number {
  let at = from;
  while (at < length && !endsField(bytes.getUint8(at), delimiter)) at++;
  return at;
}

/** Gives the end of the row. */
function scanRow({ bytes, length, delimiter, readers, widths }: Scan, start: number, row: number): number {
  for (let field = 0, at = start; ; field++, at++) {
    const reader = field < readers.length ? readers[field] : undefined;
    // A time is usually as long as the one above it. If so it reads well, and there is no need to look for its end.
    const guess = reader === undefined ? at : at + widths[field]!;
    const canGuess = guess > at && guess < length && endsField(bytes.getUint8(guess), delimiter);
    if (canGuess && reader!.shortcut(bytes, at, guess, reader!.values, row)) at = guess;
    else {
      const isQuoted = at < length && bytes.getUint8(at) === QUOTE;
      const from = isQuoted ? at + 1 : at;
      const to = isQuoted ? closingQuote(bytes, at, length) : fieldEnd(bytes, at, length, delimiter);
      at = isQuoted ? to + 1 : to;
      if (reader !== undefined) {
        if (to === from) reader.values[row] = Number.NaN;
        else if (!reader.shortcut(bytes, from, to, reader.values, row)) reader.values[row] = reader.careful(from, to);
        else if (reader.isStrict && !isQuoted) widths[field] = to - from;
      }
    }
    if (at >= length || bytes.getUint8(at) !== delimiter) return at;
  }
}

/**
 * Fills the readers' values, by field, from a file that a survey has found well-formed, and `rowStarts` with the byte
 * at which each row starts. Gives the number of rows met.
 */
export function scanRows(file: Buffer, plain: PlainCsv, readers: Readers, rowStarts: Uint32Array): number {
  const { length } = file;
  const bytes = new DataView(file.buffer, file.byteOffset, length);
  const scan = {
    bytes,
    length,
    delimiter: plain.delimiter.charCodeAt(0),
    readers,
    widths: new Int32Array(readers.length),
  };
  let row = 0;
  for (let at = plain.hasHeader ? fieldEnd(bytes, 0, length, LF) : 0; at < length; at++) {
    if (bytes.getUint8(at) === LF || bytes.getUint8(at) === CR) continue;
    rowStarts[row] = at;
    at = scanRow(scan, at, row++);
  }
  return row;
}
