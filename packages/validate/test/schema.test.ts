import { field, parseSchema, table } from '@x/schema';
import { expect, test } from 'vitest';
import { runSchema, validate } from '../src/index.js';
import { failures, fileOf, folderOf } from './files.js';

const SHOP = parseSchema(`
tables:
  customers:
    fields:
      id: id
      zip: {pattern: '[0-9]{5}', unique: true}
      plan: {values: [free, pro]}
      joined: {type: date, min: 2024-01-01, format: DD/MM/YYYY}
      boss: {ref: customers.id}
      email: {preset: email, nulls: 0.5}
  orders:
    unique: [[customer_id, slot]]
    fields:
      customer_id: {ref: customers.id}
      slot: {type: time, min: '09:00', max: '17:00'}
      plan: {ref: customer_id.plan}
      placed: {type: datetime, after: customer_id.joined}
      wait: {type: duration, max: 2h}
      currency: {value: EUR}
      to: {type: object, nulls: 0.1, fields: {name: {type: string, min_length: 2}}}
      items:
        type: list
        min_items: 1
        of: {type: object, fields: {seller: {ref: customers.id}, price: {type: float, max: 50, decimals: 2}}}
      total: {expr: 'sum(items.price)'}
`);

function shop() {
  const order = { plan: 'free', placed: '2024-04-05T00:00:00Z', wait: 'PT1H30M', currency: 'EUR', total: 0.3 };
  const items = () => [
    { seller: 1, price: 0.1 },
    { seller: 2, price: 0.2 },
  ];
  return {
    customers: [
      { id: 1, zip: '01234', plan: 'free', joined: '03/04/2024', boss: null, email: 'a@b.example' },
      { id: 2, zip: '12345', plan: 'pro', joined: '01/02/2024', boss: 1, email: null },
    ],
    orders: [
      { customer_id: 1, slot: '09:00:00', ...order, to: { name: 'Al' }, items: items() },
      { customer_id: 1, slot: '17:00:00', ...order, to: null, items: items() },
    ],
  };
}

const csvCell = (cell) =>
  typeof cell === 'object' && cell !== null ? `"${JSON.stringify(cell).replaceAll('"', '""')}"` : (cell ?? '');
const WRITERS = {
  jsonl: (rows) => rows.map((row) => JSON.stringify(row)).join('\n'),
  csv: (rows) => [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(csvCell))].join('\n'),
};

async function failing(data, format) {
  const path = folderOf(
    Object.fromEntries(Object.entries(data).map(([name, rows]) => [`${name}.${format}`, WRITERS[format](rows)])),
  );
  const { steps } = await runSchema(SHOP, path());
  return steps
    .filter(({ ok }) => !ok)
    .map(({ table, column, type, problem }) => problem ?? `${table}.${column} ${type}`);
}

test.each(['csv', 'jsonl'])('sound data passes as %s', async (format) => {
  expect(await failing(shop(), format)).toEqual([]);
});

test.each(
  [
    ['customers.1.zip', '123456', 'customers.zip col_vals_regex'],
    ['customers.1.zip', '01234', 'customers.zip rows_distinct'],
    ['customers.1.plan', 'Pro', 'customers.plan col_vals_in_set'],
    ['customers.0.joined', '2024-04-03', 'customers.joined col_vals_type'],
    ['customers.1.joined', '31/12/2023', 'customers.joined col_vals_ge'],
    ['customers.0.joined', '05/04/2024', 'orders.placed col_vals_gt'],
    ['customers.0.plan', null, 'customers.plan col_vals_not_null'],
    ['customers.1.boss', 3, 'customers.boss col_vals_in_table'],
    ['customers.1.boss', 1.5, 'customers.boss col_vals_type'],
    ['customers.0.email', 'a at b', 'customers.email col_vals_regex'],
    ['orders.1.customer_id', 9, 'orders.customer_id col_vals_in_table'],
    ['orders.1.slot', '09:00', 'orders.customer_id,slot rows_distinct'],
    ['orders.1.slot', '17:00:01', 'orders.slot col_vals_between'],
    ['orders.1.plan', 'pro', 'orders.plan col_vals_expr'],
    ['orders.1.wait', 'P1D', 'orders.wait col_vals_le'],
    ['orders.1.currency', 'USD', 'orders.currency col_vals_eq'],
    ['orders.0.to', 'x', 'orders.to col_vals_type'],
    ['orders.0.to', {}, 'orders.to.name col_vals_not_null'],
    ['orders.0.to.name', 'A', 'orders.to.name col_vals_str_len'],
    ['orders.1.items.1.seller', 7, 'orders.items[].seller col_vals_in_table'],
    ['orders.1.items.1.price', 'free', 'orders.items[].price col_vals_type'],
    ['orders.1.items.1.price', 0.201, 'orders.items[].price col_vals_decimals', 'orders.total col_vals_expr'],
    ['orders.1.items', [], 'orders.items col_vals_list_len', 'orders.total col_vals_expr'],
    ['orders.1.total', 0.3000001, 'orders.total col_vals_expr'],
    ['orders.1.total', null, 'orders.total col_vals_expr'],
  ].map(([place, value, ...steps], index) => [place, value, index % 2 ? 'csv' : 'jsonl', steps]),
)('%s = %j in %s fails only what it breaks', async (place, value, format, steps) => {
  const [data, keys] = [shop(), place.split('.')];
  keys.slice(0, -1).reduce((parent, key) => parent[key], data)[keys.at(-1)] = value;
  expect(await failing(data, format)).toEqual(steps);
});

test('a missing column fails one step, and a missing table is an error', async () => {
  const data = shop();
  for (const row of data.customers) delete row.joined;
  expect(await failing(data, 'csv')).toEqual(['customers.joined col_exists']);
  await expect(failing({ orders: data.orders }, 'csv')).rejects.toThrow('no file for the table customers');
});

test('a difference of large numbers may be written exactly', async () => {
  const schema = parseSchema('fields: {a: {type: float}, b: {type: float}, rest: {expr: a - b}}');
  const { steps } = await runSchema(schema, fileOf('a,b,rest\n1000000.1,1000000,0.1\n1000000.1,1000000,0.11\n'));
  expect(steps.at(-1).samples.map(({ row }) => row)).toEqual([2]);
});

test('what cannot be checked gets a note', async () => {
  const schema = parseSchema(
    `fields: {a: {pattern: '(?=a)a'}, b: {type: date, min: 2024-01-01, format: '%d %b'}, c: city}`,
  );
  const { ok, notes } = await runSchema(schema, [{ a: 'a', b: '29 Feb', c: 'x', d: 1 }]);
  expect([ok, notes]).toEqual([
    true,
    ['a matches', 'b is at least', 'content of c', 'schema lacks'].map((text) => expect.stringContaining(text)),
  ]);
  const { orders, customers } = shop();
  const notesOf = async (related) => (await validate(orders).matches(SHOP, { table: 'orders', related }).run()).notes;
  expect(await notesOf({})).toContain(
    'not checked: orders.customer_id is found in customers.id, because the data of customers was not given',
  );
  expect(await notesOf({ customers })).toEqual([]);
});

test.each([
  ['a|b', 'b', 'ab'],
  ['\\u00e9\\u{1F600}\\uD83D\\uDE00', 'é😀😀', 'e'],
  ['(?<word>[[a\\]]+)[^]', '[a]\n', '[b]\n'],
  ['a\\s[\\s]\\/', 'a\u00a0 /', 'a_ /'],
  ['\\p{Script=Greek}+', 'αβ', 'ab'],
])('the pattern %s means what it does in JavaScript', async (pattern, good, bad) => {
  const { steps } = await validate([{ a: good }, { a: bad }])
    .matches(table({ a: field.pattern(pattern) }))
    .run();
  expect(steps.at(-1).samples.map(({ row }) => row)).toEqual([2]);
});

test("the schema's types hold for the plan's other steps too", async () => {
  const versions = table({ version: field.pattern('[0-9]\\.[0-9]+') });
  const plan = validate(fileOf('version\n1.1\n1.10\n')).rowsDistinct();
  expect([await failures(plan), await failures(plan.matches(versions))]).toEqual([[2], [0, 0, 0, 0]]);
});

async function failingRows(schema, files) {
  const { steps } = await runSchema(parseSchema(schema), folderOf(files)());
  return steps.filter(({ ok }) => !ok).map(({ rule, samples }) => [rule, ...samples.map(({ row }) => row)]);
}

test('unique inside a list is checked within each list', async () => {
  const schema = 'fields: {a: {nulls: 0.1, of: {fields: {n: {type: int, unique: true, nulls: 0.1}}}}}';
  const rows = [[1, 2], [1, null, null], [3, 1, 3], null, []].map((list) => ({ a: list?.map((n) => ({ n })) }));
  expect(await failingRows(schema, { 'data.json': JSON.stringify(rows) })).toEqual([
    ['a[].n is unique within its list', 3],
  ]);
});

test('the columns of a foreign key must occur together', async () => {
  const schema = `tables:
  seats: {unique: [[hall, seat]], fields: {hall: int, seat: int}}
  tickets: {fields: {hall: {ref: seats.hall}, seat: {ref: hall.seat}}}`;
  const files = { 'seats.csv': 'hall,seat\n1,1\n1,2\n2,3\n', 'tickets.csv': 'hall,seat\n1,2\n1,3\n9,1\n2,3\n' };
  expect(await failingRows(schema, files)).toEqual([
    ['hall is found in seats.hall', 3],
    ['seat is found in seats.seat, in a row with its hall', 2],
  ]);
});

test('a reference to a UUID is followed, and a copy has the format of its source', async () => {
  const schema = `tables:
  a: {fields: {id: uuid4, day: {type: date, format: DD/MM/YYYY, nulls: 0.1, min: 2024-01-01}}}
  b: {fields: {id: {ref: a.id}, day: {ref: id.day}}}`;
  const [one, two] = [1, 2].map((n) => `0000000${n}-0000-4000-8000-000000000000`);
  const files = {
    'a.csv': `id,day\n${one},02/01/2024\n${two},\n`,
    'b.csv': `id,day\n${one},02/01/2024\n${one},01/02/2024\n${two},\n`,
  };
  expect(await failingRows(schema, files)).toEqual([['day equals id.day', 2]]);
});

test('long decimals are told apart by their last digits', async () => {
  const data = `a\n${['90', '09', '9'].map((end) => `100000000000000000000.${end}`).join('\n')}\n`;
  expect(await failingRows('fields: {a: {type: decimal, unique: true}}', { 'data.csv': data })).toEqual([
    ['a is unique', 1, 3],
  ]);
});

test('an expression that SQL cannot compute gets a note', async () => {
  const schema = parseSchema({ fields: { wait: 'duration', label: { expr: 'text(wait)' } } });
  const { ok, notes } = await runSchema(schema, [{ wait: 'PT1H', label: 'PT1H' }]);
  expect([ok, notes]).toEqual([true, [expect.stringContaining('not checked: label equals text(wait)')]]);
});

test.each([
  [{ type: 'date', format: 'MM/YYYY' }, '02/2024', '13/2024'],
  [{ type: 'date', format: 'DD/MM/YY' }, '29/02/24', '31/02/24'],
  [{ type: 'decimal' }, '1.50', 'inf'],
  [{ pattern: 'a.[.]' }, 'ax.', 'a\r.'],
])('%j passes %j and fails %j', async (a, good, bad) => {
  const { steps } = await runSchema(parseSchema({ fields: { a } }), [{ a: good }, { a: bad }]);
  expect(steps.flatMap(({ samples }) => samples.map(({ row }) => row))).toEqual([2]);
});

test('a date may be written as its weekday alone', async () => {
  const schema = parseSchema({ fields: { a: { type: 'date', min: '2024-01-01', format: 'dddd' } } });
  expect((await runSchema(schema, [{ a: 'Monday' }])).ok).toBe(true);
});
