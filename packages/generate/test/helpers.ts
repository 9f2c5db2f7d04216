import { Writable } from 'node:stream';
import { parseSchema } from '@x/schema';
// The build, because a thread needs its file as JavaScript.
import { generate } from '../dist/index.js';

export { generate };

export const tableOf = (fields, rows, more = {}) =>
  generate(parseSchema({ seed: 1, rows, fields, ...more })).tables.data;
export const rowsOf = (...args) => tableOf(...args).toArray();
export const columnOf = (field, rows, more) => rowsOf({ x: field }, rows, more).map(({ x }) => x);
export const tablesOf = (tables) =>
  Object.fromEntries(
    Object.entries(generate(parseSchema({ seed: 1, tables })).tables).map(([name, rows]) => [name, rows.toArray()]),
  );

export const distinct = (values) => new Set(values).size;
export const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;
export const share = (values, test) => mean(values.map(test));
export const sd = (values) => Math.sqrt(mean(values.map((value) => value ** 2)) - mean(values) ** 2);

export function extremes(values) {
  const sorted = values.toSorted((a, b) => (a < b ? -1 : 1));
  return [sorted[0], sorted.at(-1)];
}

export async function textOf(rows, options, pauseMs) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      if (pauseMs === undefined) done();
      else setTimeout(done, pauseMs);
    },
  });
  await rows.write(stream, options);
  return Buffer.concat(chunks).toString();
}

/** Every kind of field, and every preset that has a form of its own. */
export const EVERYTHING = {
  id: 'id',
  name: 'name_full',
  email: { preset: 'email', unique: true },
  address: 'address',
  phone: 'phone_number',
  plate: 'license_plate',
  latitude: 'latitude',
  born: { preset: 'birthdate', format: 'D MMM YYYY' },
  uuid: 'uuid4',
  note: { preset: 'sentence', nulls: 0.3 },
  count: { type: 'int', min: -5e12, max: 5e12 },
  ratio: { type: 'float', distribution: 'normal', nulls: 0.1 },
  price: { type: 'float', min: -50, max: 50, decimals: 2 },
  flag: 'bool',
  text: { type: 'string', min_length: 0, max_length: 40 },
  code: { pattern: '[ -~é😀\\n\\t]{0,6}' },
  day: 'date',
  moment: { type: 'datetime', after: 'day' },
  clock: 'time',
  wait: 'duration',
  mixed: { values: ['', ' a', 'b,"c"', '=1+1', 7, -1.5, true, null, { k: [1, 'x'] }] },
  parent: { ref: 'id' },
  total: { expr: 'price * 3' },
  label: { expr: 'flag ? upper(code) : null' },
  items: {
    of: { fields: { sku: { pattern: '[A-Z]{2}' }, tags: { of: 'word', min_items: 0, max_items: 2 }, at: 'date' } },
    min_items: 0,
    nulls: 0.1,
  },
};
