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

function openToRead(path: string, name: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw fileError(error, name, 'read');
  }
}

function fill(buffer: Buffer, descriptor: number, offset: number, name: string): number {
  try {
    return readSync(descriptor, buffer, 0, buffer.length, offset);
  } catch (error) {
    throw fileError(error, name, 'read');
  }
}

export function readBytes(path: string, name: string, offset: number, length: number): Buffer {
  const descriptor = openToRead(path, name);
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fill(bytes, descriptor, offset, name));
  } finally {
    closeSync(descriptor);
  }
}

/** Where to cut a full buffer: after its last line, or else before its last character, which may be incomplete. */
function cutPoint(buffer: Buffer): number {
  let end = buffer.lastIndexOf(10) + 1;
  if (end > buffer.length / 2) return end;
  for (end = buffer.length - 1; end > buffer.length - 4 && (buffer[end]! & 0xc0) === 0x80; ) end--;
  return end;
}

function decode(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (!isUtf8(bytes)) throw new NotUtf8();
  return bytes.toString('utf8');
}

/** About the first `length` bytes, and whether they are the whole file. */
export function readStart({ path, name }: TextSource, length: number): { text: string; isLast: boolean } {
  const bytes = readBytes(path, name, 0, length);
  const isLast = bytes.length < length;
  return { text: decode(isLast ? bytes : bytes.subarray(0, cutPoint(bytes))), isLast };
}

/** Takes whole records from the start of `text` and says how many characters they were, or -1 to stop. */
export type PieceTaker = (text: string, isLast: boolean, offset: number) => number;

/** Feeds a file to `take`, each piece starting where the last record ended. Gives a bound on a record's bytes. */
export async function readPieces(
  { path, name }: TextSource,
  start: number,
  take: PieceTaker,
  line: () => number,
): Promise<number> {
  const usual = Buffer.allocUnsafe(PIECE_BYTES);
  const descriptor = openToRead(path, name);
  try {
    for (let buffer = usual, offset = start, longest = PIECE_BYTES, pieces = 1; ; pieces++) {
      const filled = fill(buffer, descriptor, offset, name);
      const isLast = filled < buffer.length;
      const end = isLast ? filled : cutPoint(buffer);
      const text = decode(buffer.subarray(0, end));
      const taken = take(text, isLast, offset);
      if (taken < 0 || isLast) return longest;
      if (taken === 0 && buffer.length >= MAX_ROW_BYTES) {
        const cause = `this row is longer than ${MAX_ROW_BYTES / 2 ** 20} MB`;
        throw tableError(
          name,
          line(),
          'row-too-long',
          cause,
          'look on this line for a quote or a bracket that is never closed',
        );
      }
      offset += taken === text.length ? end : end - Buffer.byteLength(text.slice(taken));
      buffer = taken === 0 ? Buffer.allocUnsafe(buffer.length * 4) : usual;
      longest = Math.max(longest, buffer.length);
      // Reading is synchronous for speed, so timers and signals need a turn now and then.
      if (pieces % 256 === 0) await setImmediate();
    }
  } finally {
    closeSync(descriptor);
  }
}
