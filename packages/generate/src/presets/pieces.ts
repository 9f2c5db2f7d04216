import type { Source } from '../batch/batch.js';
import type { Piece } from '../batch/vector.js';
import { lazy } from '../lazy.js';
import { ByteTable } from '../text/byte-table.js';
import { appendIntegers } from '../text/numbers.js';
import type { Coded } from './listing.js';

export const NOTHING: Piece = () => {};

export const literal =
  (text: string): Piece =>
  (_, rows) =>
    rows.appendText(text);

export function entries({ codes, texts }: Coded): Piece {
  const table = lazy(() => new ByteTable(texts));
  return (batch, rows) => rows.appendEntries(table(), batch.get(codes));
}

export const digits =
  (numbers: Source<Float64Array>, leastDigits = 1): Piece =>
  (batch, rows) =>
    appendIntegers(rows, batch.get(numbers), leastDigits);

export const inOrder =
  (pieces: readonly Piece[]): Piece =>
  (batch, rows) => {
    for (const piece of pieces) piece(batch, rows);
  };

/** A layout such as `{number} {name}` with its places filled. */
export function filled(layout: string, pieces: Readonly<Record<string, Piece>>): Piece {
  const parts = layout.split(/\{(\w+)\}/);
  return inOrder(parts.flatMap((part, i) => (i % 2 === 1 ? [pieces[part]!] : part === '' ? [] : [literal(part)])));
}

/** In each row, only the one of the pieces that its code names. */
export function oneOf(codes: Source<Float64Array>, pieces: readonly Piece[]): Piece {
  if (pieces.length === 1) return pieces[0]!;
  return (batch, rows) => {
    const [chosen, before] = [batch.get(codes), batch.floats()];
    // Every row gets every piece, and the rows that did not choose it are cut back: no loop needs a condition.
    for (const [code, piece] of pieces.entries()) {
      if (piece === NOTHING) continue;
      for (let i = 0; i < batch.count; i++) before[i] = rows.lengthAt(i);
      piece(batch, rows);
      for (let i = 0; i < batch.count; i++) if (chosen[i] !== code) rows.ends[i] = i * rows.stride + before[i]!;
    }
  };
}

/** `major * size + minor`: a code for a table that has an entry for each pair. */
export const paired =
  (major: Source<Float64Array>, minor: Source<Float64Array>, size: number): Source<Float64Array> =>
  (batch) => {
    const [majors, minors, out] = [batch.get(major), batch.get(minor), batch.floats()];
    for (let i = 0; i < batch.count; i++) out[i] = majors[i]! * size + minors[i]!;
    return out;
  };

/** Whether text made from these parts needs no escaping in any format, which spares a look at each of its bytes. */
export const arePlain = (parts: readonly string[]): boolean =>
  !parts.some((part) => /^[=+@\s-]|[",\\\p{Cc}]|\s$/u.test(part));
