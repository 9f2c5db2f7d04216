import { formatTemporal } from '@x/expr';
import type { NumberStyle, Vector } from './vector.js';

export type Reader = (row: number) => unknown;

/** As a caller gets a value (`row`), or as an expression needs it, with dates in seconds and decimals as numbers. */
type Audience = 'row' | 'expression';

/** How to turn a number into what a row holds, unless that is the number itself. */
export function textOf(style: NumberStyle): ((value: number) => string) | undefined {
  switch (style.kind) {
    case 'int':
    case 'float':
      return undefined;
    case 'decimal':
      return (value) => value.toFixed(style.decimals);
    default:
      return style.format ?? ((seconds) => formatTemporal(style.kind, seconds));
  }
}

export function objectReader(
  names: readonly string[],
  readers: readonly Reader[],
): (row: number) => Record<string, unknown> {
  // Copying a template gives every row the same shape at once, and makes `__proto__` an ordinary key.
  const template = Object.fromEntries(names.map((name) => [name, null]));
  return (row) => {
    const object: Record<string, unknown> = { ...template };
    for (let i = 0; i < names.length; i++) object[names[i]!] = readers[i]!(row);
    return object;
  };
}

function presentReader(vector: Vector, audience: Audience): Reader {
  switch (vector.form) {
    case 'numbers': {
      const { numbers } = vector;
      const toText = audience === 'row' ? textOf(vector.style) : undefined;
      return toText === undefined ? (row) => numbers[row] : (row) => toText(numbers[row]!);
    }
    case 'codes': {
      const { codes, dictionary } = vector;
      return (row) => {
        const value = dictionary[codes[row]! | 0];
        // Rows must not share an object, or changing one would change the others and the schema.
        return typeof value === 'object' && audience === 'row' ? structuredClone(value) : value;
      };
    }
    case 'text': {
      const text = vector.text();
      return (row) => text.textAt(row);
    }
    case 'values': {
      const { values, areDecimals } = vector;
      return areDecimals && audience === 'expression' ? (row) => Number(values[row]) : (row) => values[row];
    }
    case 'object':
      return objectReader(
        vector.names,
        vector.fields.map((field) => readerOf(field, audience)),
      );
    case 'list': {
      const { ends } = vector;
      const item = readerOf(vector.items, audience);
      return (row) => {
        const items: unknown[] = [];
        for (let i = row === 0 ? 0 : ends[row - 1]!; i < ends[row]!; i++) items.push(item(i));
        return items;
      };
    }
  }
}

export function readerOf(vector: Vector, audience: Audience): Reader {
  const { nulls } = vector;
  const present = presentReader(vector, audience);
  return nulls === undefined ? present : (row) => (nulls[row] === 1 ? null : present(row));
}
