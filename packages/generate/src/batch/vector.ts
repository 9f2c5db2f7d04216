import type { TemporalKind } from '@x/expr';
import type { TextRows } from '../text/text-rows.js';
import type { Batch, Source } from './batch.js';

/** How a number is shown. Dates and times are held as seconds. */
export type NumberStyle =
  | Readonly<{ kind: 'int' | 'float' }>
  | Readonly<{ kind: 'decimal'; decimals: number }>
  | Readonly<{ kind: TemporalKind; format?: (seconds: number) => string }>;

/** One column of a batch, in the cheapest form that it has. Under a null lies some harmless value. */
export type Vector = Readonly<{ nulls?: Uint8Array }> &
  Readonly<
    | { form: 'numbers'; numbers: Float64Array; style: NumberStyle }
    /** Indices into a list that is the same object in every batch, so that writers encode it once. */
    | { form: 'codes'; codes: Float64Array; dictionary: readonly unknown[] }
    /** Text that is not empty and that no format needs to escape `isPlain`, and can be composed straight onto its line. */
    | { form: 'text'; text(): TextRows; appendTo(rows: TextRows): void; isPlain: boolean }
    /** `areDecimals` marks text that stands for numbers too long for a double. */
    | { form: 'values'; values: readonly unknown[]; areDecimals?: boolean }
    | { form: 'object'; names: readonly string[]; fields: readonly Vector[] }
    /** Row i has the items from `ends[i - 1]` to `ends[i]`. */
    | { form: 'list'; ends: Float64Array; items: Vector }
  >;

export const INT: NumberStyle = { kind: 'int' };
export const FLOAT: NumberStyle = { kind: 'float' };

export const numberVector =
  (numbers: Source<Float64Array>, style: NumberStyle): Source<Vector> =>
  (batch) => ({ form: 'numbers', numbers: batch.get(numbers), style });

export const codeVector =
  (codes: Source<Float64Array>, dictionary: readonly unknown[]): Source<Vector> =>
  (batch) => ({ form: 'codes', codes: batch.get(codes), dictionary });

/** Appends one part of a composed text to every row. */
export type Piece = (batch: Batch, rows: TextRows) => void;

export function textVector(piece: Piece, isPlain: boolean): Source<Vector> {
  const alone: Source<TextRows> = (batch) => {
    const text = batch.text();
    piece(batch, text);
    return text;
  };
  return (batch) => ({ form: 'text', text: () => batch.get(alone), appendTo: (rows) => piece(batch, rows), isPlain });
}

/** Each row's entry of `table`. */
export const lookUp =
  (indices: Source<Float64Array>, table: Float64Array): Source<Float64Array> =>
  (batch) => {
    const [from, out] = [batch.get(indices), batch.floats()];
    for (let i = 0; i < batch.count; i++) out[i] = table[from[i]! | 0]!;
    return out;
  };

/** `(value + offset) * multiplier / divisor`. Dividing by 100 gives the nearest double to a price; multiplying by 0.01 does not. */
export const rescaled =
  (source: Source<Float64Array>, offset: number, multiplier = 1, divisor = 1): Source<Float64Array> =>
  (batch) => {
    const [from, out] = [batch.get(source), batch.floats()];
    for (let i = 0; i < batch.count; i++) out[i] = ((from[i]! + offset) * multiplier) / divisor;
    return out;
  };

export const rowNumbers: Source<Float64Array> = (batch) => batch.rows;

export function eitherNull(batch: Batch, a: Uint8Array | undefined, b: Uint8Array | undefined): Uint8Array | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  const either = batch.flags();
  for (let i = 0; i < batch.count; i++) either[i] = a[i]! | b[i]!;
  return either;
}

export const withNulls = (batch: Batch, vector: Vector, nulls: Uint8Array | undefined): Vector =>
  nulls === undefined ? vector : { ...vector, nulls: eitherNull(batch, vector.nulls, nulls) };

export const allNull: Source<Vector> = (batch) => ({ form: 'values', values: new Array(batch.count).fill(null) });
