import type { PlainFile } from '../layout.js';
import type { Shortcut } from './shortcuts.js';

export type PlainCsv = Extract<PlainFile, { format: 'csv' }>;

/** Reads one field of every row into `values`. `careful` gets the cells that `shortcut` gives NaN for. */
export type FieldReader = Readonly<{ values: Float64Array; shortcut: Shortcut; careful: Shortcut }>;

const [LF, CR, QUOTE] = [10, 13, 34];

function closingQuote(bytes: Buffer, opening: number): number {
  let at = opening + 1;
  for (; at < bytes.length; at++) if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return at - 1;
  return at;
}

function fieldEnd(bytes: Buffer, from: number, delimiter: number): number {
  let at = from;
  for (; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte === delimiter || (byte <= CR && (byte === LF || byte === CR))) break;
  }
  return at;
}

/**
 * Fills the readers' values, by field, from a file that a survey has found well-formed, and `rowStarts` with the byte
 * at which each row starts. Gives the number of rows met.
 */
export function scanRows(
  bytes: Buffer,
  plain: PlainCsv,
  readers: readonly (FieldReader | undefined)[],
  rowStarts: Uint32Array,
): number {
  const delimiter = plain.delimiter.charCodeAt(0);
  const { length } = bytes;
  let at = plain.hasHeader ? fieldEnd(bytes, 0, LF) : 0;
  for (let row = 0; ; row++) {
    while (at < length && (bytes[at] === LF || bytes[at] === CR)) at++;
    if (at >= length) return row;
    rowStarts[row] = at;
    for (let field = 0; ; field++, at++) {
      const isQuoted = at < length && bytes[at] === QUOTE;
      const from = isQuoted ? at + 1 : at;
      const to = isQuoted ? closingQuote(bytes, at) : fieldEnd(bytes, at, delimiter);
      at = isQuoted ? to + 1 : to;
      const reader = field < readers.length ? readers[field] : undefined;
      if (reader !== undefined) {
        const value = to > from ? reader.shortcut(bytes, from, to) : Number.NaN;
        reader.values[row] = Number.isNaN(value) && to > from ? reader.careful(bytes, from, to) : value;
      }
      if (at >= length || bytes[at] !== delimiter) break;
    }
  }
}
