import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { fileError } from '@x/config';
import { type TextSource, tableError } from '../source.js';

const PIECE_BYTES = 2 ** 16;
const MAX_ROW_BYTES = 64 * 2 ** 20;

/** Where a record starts: its byte, its line, and the number of rows before it. */
export type Position = Readonly<{ offset: number; line: number; row: number }>;

/** Thrown on meeting bytes that are not UTF-8, so that the file can be decoded and read again. */
export class NotUtf8 extends Error {}

export function readBytes(path: string, name: string, offset: number, length: number): Buffer {
  try {
    const descriptor = openSync(path, 'r');
    try {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw fileError(error, name, 'read');
  }
}

/** Up to `length` bytes as text, less a character that the end would cut. */
export function readText(
  { path, name }: TextSource,
  offset: number,
  length: number,
): { text: string; bytes: number; isLast: boolean } {
  const read = readBytes(path, name, offset, length + 1);
  let end = Math.min(read.length, length);
  for (let back = 0; back < 3 && end < read.length && (read[end]! & 0xc0) === 0x80; back++) end--;
  const bytes = read.subarray(0, end);
  const ascii = isAscii(bytes);
  if (!ascii && !isUtf8(bytes)) throw new NotUtf8();
  return { text: bytes.toString(ascii ? 'latin1' : 'utf8'), bytes: end, isLast: end === read.length };
}

/** Takes whole records from the start of `text` and says how many characters they were, or -1 to stop. */
export type PieceTaker = (text: string, isLast: boolean, offset: number) => number;

/** Feeds a file to `take`, each piece starting where the last record ended. Gives a bound on a record's bytes. */
export async function readPieces(
  source: TextSource,
  start: number,
  take: PieceTaker,
  line: () => number,
): Promise<number> {
  let [offset, length, longest] = [start, PIECE_BYTES, PIECE_BYTES];
  for (let pieces = 1; ; pieces++) {
    const { text, bytes, isLast } = readText(source, offset, length);
    const taken = take(text, isLast, offset);
    if (taken < 0 || isLast) return longest;
    if (taken === 0 && length >= MAX_ROW_BYTES) {
      const cause = `this row is longer than ${MAX_ROW_BYTES / 2 ** 20} MB`;
      throw tableError(
        source.name,
        line(),
        'row-too-long',
        cause,
        'look on this line for a quote or a bracket that is never closed',
      );
    }
    offset += bytes - Buffer.byteLength(text.slice(taken));
    length = taken === 0 ? length * 4 : PIECE_BYTES;
    longest = Math.max(longest, length);
    // Reading is synchronous for speed, so timers and signals need a turn now and then.
    if (pieces % 256 === 0) await setImmediate();
  }
}
