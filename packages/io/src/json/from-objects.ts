import { RehearseError } from '@x/config';
import type { Scratch } from '../bytes/scratch.js';

const MAX_DEPTH = 100;

/** Like `JSON.stringify`, but a bigint keeps its digits, and NaN in a row's own field stays apart from null. */
function toJson(value: unknown, depth: number): string {
  if (depth > MAX_DEPTH) throw new RangeError('it contains itself, or is nested too deeply');
  if (typeof value === 'bigint' || (typeof value === 'number' && depth === 1)) return String(value);
  if (typeof value === 'function' || typeof value === 'symbol') throw new TypeError(`it holds a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '"Invalid Date"' : JSON.stringify(value);
  if (value instanceof Uint8Array) return JSON.stringify(Buffer.from(value).toString('hex'));
  if (Array.isArray(value) || value instanceof Set)
    return `[${[...value].map((item) => toJson(item, depth + 1)).join(',')}]`;
  if ('toJSON' in value && typeof value.toJSON === 'function') return toJson(value.toJSON(), depth + 1);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, each]) => `${JSON.stringify(String(key))}:${toJson(each, depth + 1)}`).join(',')}}`;
}

/** Writes objects as a JSON array with row N on line N, so that they are read just as a file of them would be. */
export function writeObjects(rows: Iterable<unknown>, scratch: Scratch): Promise<string> {
  return scratch.write((write) => {
    let count = 0;
    write('[');
    for (const row of rows) {
      try {
        const json = toJson(row, 0);
        if (!json.startsWith('{')) throw new TypeError('it is not an object');
        write(count === 0 ? json : `,\n${json}`);
      } catch (error) {
        if (error instanceof RehearseError) throw error;
        const cause = `row ${count + 1} cannot be read: ${(error as Error).message}`;
        throw new RehearseError({ code: 'bad-row', cause, fix: 'give plain objects, like { id: 1, name: "Ada" }' });
      }
      count++;
    }
    write(']');
  });
}
