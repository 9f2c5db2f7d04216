import { commonType, describeType, isTemporal, parseTemporal, type ValueType } from '@x/expr';
import type { Data, DeclaredType } from '../model.js';
import { fieldError } from './field-error.js';
import type { ResolvedField } from './resolved.js';

export const UNKNOWN: ValueType = { kind: 'unknown' };

export const declaredType = (type: DeclaredType): ValueType => ({ kind: type === 'string' ? 'text' : type });

function scalarType(value: Data): ValueType {
  if (typeof value === 'string') return { kind: 'text' };
  if (typeof value === 'boolean') return { kind: 'bool' };
  return { kind: typeof value === 'bigint' || Number.isSafeInteger(value) ? 'int' : 'float' };
}

/** The type that covers all these values, or `unknown` for a mixture. */
function typeOfAll(values: readonly Data[]): ValueType {
  const present = values.filter((value) => value !== null);
  if (present.length === 0) return { kind: 'null' };
  if (present.every(Array.isArray)) return { kind: 'list', of: typeOfAll((present as Data[][]).flat()) };
  if (present.every((value) => typeof value !== 'object')) return commonType(present.map(scalarType)) ?? UNKNOWN;
  if (!present.every((value) => typeof value === 'object' && !Array.isArray(value))) return UNKNOWN;
  const objects = present as Readonly<Record<string, Data>>[];
  const keys = new Set(objects.flatMap(Object.keys));
  const valuesAt = (key: string): Data[] =>
    objects.filter((object) => Object.hasOwn(object, key)).map((object) => object[key]!);
  return { kind: 'object', fields: new Map([...keys].map((key) => [key, typeOfAll(valuesAt(key))])) };
}

function fits(value: Data, type: ValueType): boolean {
  if (value === null) return true;
  if (isTemporal(type.kind)) return typeof value === 'string' && parseTemporal(type.kind, value) !== undefined;
  return commonType([typeOfAll([value]), type])?.kind === type.kind && typeof value !== 'object';
}

const isWritable = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? !(value instanceof Date) && Object.values(value).every(isWritable)
    : typeof value === 'number'
      ? Number.isFinite(value)
      : value !== undefined;

/** The type of a constant or a choice. */
export function typeOfValues(
  field: ResolvedField,
  values: readonly Data[],
  declared: DeclaredType | undefined,
): ValueType {
  const key = field.spec.kind;
  if (!values.every(isWritable)) {
    throw fieldError(
      field,
      key,
      'bad-value',
      'a value is not one that JSON can hold',
      'write infinity, NaN or a date as text',
    );
  }
  if (declared === undefined) return typeOfAll(values);
  const type = declaredType(declared);
  const misfit = values.find((value) => !fits(value, type));
  if (misfit === undefined) return type;
  const shown = typeof misfit === 'object' ? 'one of the values' : `"${misfit}"`;
  throw fieldError(
    field,
    key,
    'bad-value',
    `${shown} is not ${describeType(type)}`,
    'correct the value, or remove "type"',
  );
}
