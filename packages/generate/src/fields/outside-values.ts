import { describeType, formatTemporal, isTemporal, parseTemporal, type TemporalKind } from '@x/expr';
import { fieldError, type ResolvedField } from '@x/schema';
import type { Batch } from '../batch/batch.js';
import { vectorOf } from '../batch/from-values.js';
import { DAY } from '../text/times.js';
import type { Column } from './column.js';
import { timeStyle } from './times.js';

/** As data that every format can write, so that a row and a file agree: dates as ISO text, and null for what JSON lacks. */
function toData(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value !== 'object') return ['string', 'boolean', 'bigint'].includes(typeof value) ? value : null;
  if (value === null) return null;
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? null : formatTemporal('datetime', value.getTime() / 1000);
  if (value instanceof Map) return toData(Object.fromEntries(value));
  if (Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value))
    return Array.from(value as unknown[], toData);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, toData(each)]));
}

function toSeconds(kind: TemporalKind, value: unknown): number | undefined {
  if (typeof value !== 'string') return kind === 'duration' && typeof value === 'number' ? value : undefined;
  const own = parseTemporal(kind, value);
  const moment = own === undefined && kind !== 'duration' ? parseTemporal('datetime', value) : undefined;
  if (moment === undefined) return own;
  const midnight = Math.floor(moment / DAY) * DAY;
  return kind === 'date' ? midnight : moment - midnight;
}

function toDeclared(kind: string, value: unknown): unknown {
  if (isTemporal(kind)) return toSeconds(kind, value);
  if (kind === 'text') return typeof value === 'object' ? undefined : String(value);
  if (kind === 'bool') return typeof value === 'boolean' ? value : undefined;
  if (kind === 'int' && (typeof value === 'bigint' || /^-?\d+$/.test(String(value)))) {
    return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value as string);
  }
  // faker gives prices as text.
  const number = typeof value === 'object' || typeof value === 'boolean' || value === '' ? Number.NaN : Number(value);
  return (kind === 'int' ? Number.isSafeInteger(number) : Number.isFinite(number)) ? number : undefined;
}

/** Makes a value from outside the engine fit the field's declared type, or refuses it. */
export function conformer(field: ResolvedField): (value: unknown) => unknown {
  const { type } = field;
  return (given) => {
    const value = toData(given);
    const fitted = value === null || type.kind === 'unknown' ? value : toDeclared(type.kind, value);
    if (fitted !== undefined) return fitted;
    const shown = typeof value === 'object' ? 'an object or list' : `"${String(value).slice(0, 60)}"`;
    throw fieldError(
      field,
      'type',
      'wrong-type',
      `it gave ${shown}, which is not ${describeType(type)}`,
      'change or remove "type"',
    );
  };
}

/** A column whose cells come one by one from code that is not ours. */
export function outsideColumn(field: ResolvedField, cellsOf: (batch: Batch) => (row: number) => unknown): Column {
  const conform = conformer(field);
  const style = isTemporal(field.type.kind) ? timeStyle(field) : undefined;
  return {
    values(batch) {
      const cellAt = cellsOf(batch);
      return vectorOf(
        Array.from({ length: batch.count }, (_, row) => conform(cellAt(row))),
        field.type,
        batch.workspace,
        style,
      );
    },
  };
}
