import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { columnOf, distinct, rowsOf, share, tableOf, tablesOf } from './helpers.js';

const pairs = (rows, ...names) => distinct(rows.map((row) => JSON.stringify(names.map((name) => row[name]))));

describe('a finite domain can be used up, and no further', () => {
  test.each([
    [{ type: 'int', min: -50, max: 949 }, 1000],
    [{ type: 'int', min: 2n ** 62n, max: 2n ** 62n + 99n }, 100],
    [{ type: 'float', min: 0, max: 1, decimals: 2 }, 101],
    [{ type: 'float', min: 1, max: 1.00001, bits: 32 }, 84],
    [{ type: 'decimal', precision: 3 }, 1000],
    [{ type: 'bool', p_true: 0.9 }, 2],
    [{ type: 'string', min_length: 1, max_length: 2 }, 62 + 62 ** 2],
    [{ type: 'date', min: '2024-01-01', max: '2024-12-31' }, 366],
    [{ type: 'time', min: '09:00', max: '09:01' }, 61],
    [{ values: ['a', 'b', 'a', 'c'], weights: [100, 1, 1, 1] }, 3],
    [{ pattern: '[A-C]-\\d{2}' }, 300],
    [{ pattern: '(a|ab)(c|bc)' }, 3],
    [{ pattern: 'x?x?x?[ab]|[bc]' }, 9],
    [{ preset: 'state' }, 51],
    [{ preset: 'age' }, 44],
    [{ type: 'int', min: 1, max: 30, distribution: 'zipf' }, 30],
  ])('case %#', (field, size) => {
    expect(distinct(columnOf({ ...field, unique: true }, size))).toBe(size);
    expect(() => tableOf({ x: { ...field, unique: true } }, size + 1)).toThrow(
      `has only ${size.toLocaleString('en-US')} distinct`,
    );
  });

  test('for any small pattern, the count is that of the texts which match', () => {
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('a', 'b', '[ab]'),
        fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `${a}${b}`),
        fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `(${a}|${b})`),
        fc.tuple(tie('pattern'), fc.constantFrom('?', '{1,2}', '{0,2}')).map(([a, repeat]) => `(${a})${repeat}`),
      ),
    }));
    const texts = Array.from({ length: 511 }, (_, i) =>
      (i + 1).toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', 'b'),
    );
    fc.assert(
      fc.property(pattern, (source) => {
        const matching = texts.filter((text) => new RegExp(`^(?:${source})$`).test(text));
        expect(columnOf({ pattern: source, unique: true }, matching.length).sort()).toEqual(matching.sort());
      }),
    );
  });
});

describe('large domains', () => {
  test.each([
    { type: 'int' },
    { type: 'int', min: 0n, max: 2n ** 64n - 1n },
    { type: 'float' },
    { type: 'string' },
    { pattern: '[a-f0-9]{8}-[a-f0-9]{24}' },
    ...['email', 'user_name', 'name', 'name_full', 'address', 'street_address', 'uuid4', 'sentence'].map((preset) => ({
      preset,
    })),
  ])('need no memory (case %#)', (field) => {
    expect(distinct(columnOf({ ...field, unique: true }, 5000))).toBe(5000);
    // More rows than could be remembered, so this passes only if values are counted.
    const rows = field.preset?.includes('name') ? 1e6 : 11e6;
    expect(tableOf({ x: { ...field, unique: true } }, rows).at(-1).x).not.toBeNull();
  });

  test('unique strings keep their spread of lengths', () => {
    const values = columnOf({ type: 'string', min_length: 4, max_length: 13, unique: true }, 5000);
    expect(share(values, ({ length }) => length === 4)).toBeCloseTo(0.1, 1);
  });

  test('a longer table starts with the same unique emails', () => {
    const field = { preset: 'email', unique: true };
    expect(columnOf(field, 5000).slice(0, 200)).toEqual(columnOf(field, 200));
  });
});

describe('values that cannot be counted', () => {
  test('are drawn again, and any row can still be read alone', () => {
    const table = tableOf({ x: { faker: 'number.int', args: 999, unique: true }, twice: { expr: 'x * 2' } }, 900);
    const rows = table.toArray();
    expect(pairs(rows, 'x')).toBe(900);
    expect(rows.every(({ x, twice }) => twice === 2 * x)).toBe(true);
    expect(table.at(899)).toEqual(rows[899]);
  });

  test('are refused when they run out', () => {
    expect(() => tableOf({ x: { faker: 'datatype.boolean', unique: true } }, 3)).toThrow('row 3 repeats');
    expect(() => tableOf({ id: 'id', x: { expr: 'id % 5', unique: true } }, 9)).toThrow(
      'an expression cannot be drawn again',
    );
    expect(() => tableOf({ x: { faker: 'string.uuid', unique: true } }, 11e6)).toThrow('limited to 10,000,000 rows');
  });

  test('keep their share of nulls', () => {
    const values = columnOf({ faker: 'number.int', args: 2500, unique: true, nulls: 0.3 }, 3000);
    expect(share(values, (value) => value === null)).toBeCloseTo(0.3, 1.5);
  });
});

describe('phones', () => {
  test('stay in the fiction range, and leave the cities alone while they can', () => {
    const fields = { city: 'city', phone: { preset: 'phone_number', unique: true } };
    const rows = rowsOf(fields, 1000);
    expect(pairs(rows, 'phone')).toBe(1000);
    expect(rows.map(({ city }) => ({ city }))).toEqual(rowsOf({ city: 'city' }, 1000));
    const many = rowsOf(fields, 20_000);
    expect(pairs(many, 'phone')).toBe(20_000);
    expect(many.every(({ phone }) => phone.includes(' 555-01'))).toBe(true);
  });

  test('name safe: false when they outgrow it', () => {
    expect(() => tableOf({ x: { preset: 'phone_number', unique: true } }, 100_000)).toThrow('safe: false');
    expect(distinct(columnOf({ preset: 'phone_number', unique: true, safe: false }, 100_000))).toBe(100_000);
  });
});

describe('composite keys', () => {
  const shop = (rows, unique, product = {}) => ({
    orders: { rows: 20, fields: { id: 'id' } },
    products: { rows: 30, fields: { sku: { pattern: '[A-Z]{4}', unique: true } } },
    lines: {
      rows,
      unique,
      fields: {
        order: { ref: 'orders.id' },
        product: { ref: 'products.sku', ...product },
        line: { type: 'int', min: 1, max: 5 },
      },
    },
  });

  test('reach every combination, and no more', () => {
    expect(pairs(tablesOf(shop(600, [['order', 'product']])).lines, 'order', 'product')).toBe(600);
    expect(() => tablesOf(shop(601, [['order', 'product']]))).toThrow(
      'the key (lines.order, lines.product): it has only 600',
    );
  });

  test('may share a field', () => {
    const { lines } = tablesOf(
      shop(100, [
        ['order', 'product'],
        ['order', 'line'],
      ]),
    );
    expect([pairs(lines, 'order', 'product'), pairs(lines, 'order', 'line')]).toEqual([100, 100]);
    expect(pairs(lines, 'product')).toBeGreaterThan(25);
  });

  test('may form a triangle', () => {
    const keys = [
      ['order', 'product'],
      ['order', 'line'],
      ['product', 'line'],
    ];
    const { lines } = tablesOf(shop(60, keys));
    expect(keys.map((key) => pairs(lines, ...key))).toEqual([60, 60, 60]);
  });

  test('keep a skew', () => {
    const { lines, products } = tablesOf(shop(150, [['order', 'product']], { distribution: 'zipf' }));
    expect(pairs(lines, 'order', 'product')).toBe(150);
    expect(lines.filter(({ product }) => product === products[0].sku).length).toBeGreaterThan(14);
  });

  test('over presets keep the person whole', () => {
    const rows = rowsOf({ first: 'first_name', last: 'last_name', name: 'name', city: 'city', state: 'state' }, 800, {
      unique: [
        ['first', 'last'],
        ['city', 'state'],
      ],
    });
    expect([pairs(rows, 'name'), pairs(rows, 'city', 'state')]).toEqual([800, 800]);
    expect(rows.every(({ first, last, name }) => name === `${first} ${last}`)).toBe(true);
  });
});

test('inside a list, unique means within that list', () => {
  const lists = columnOf({ of: { values: ['a', 'b', 'c', 'd'], unique: true }, min_items: 3, max_items: 4 }, 2000);
  expect(lists.every((list) => distinct(list) === list.length)).toBe(true);
  expect(distinct(lists.map(String))).toBe(48);
  expect(() => columnOf({ of: { values: [1, 2], unique: true }, max_items: 3 }, 1)).toThrow(
    'too few for 3 items in a list',
  );
});

test('two unique views of one place are refused', () => {
  const fields = { city: { preset: 'city', unique: true }, postcode: { preset: 'postcode', unique: true } };
  expect(() => tableOf(fields, 5)).toThrow('cannot both be unique');
});

test.each([
  [{ type: 'date', format: '%Y-%m' }, 120],
  [{ type: 'datetime', min: '2024-01-01', max: '2024-01-31', format: '%Y-%m-%d' }, 31],
  [{ type: 'time', min: '09:00', max: '10:00', format: 'HH:mm' }, 61],
  [{ preset: 'birthdate', format: 'YYYY' }, 40],
  [{ values: ['2024-01-01', '2024-01-02', '2024-02-01'], type: 'date', format: '%b' }, 2],
])('%j is unique as it is written', (field, rows) => {
  expect(distinct(columnOf({ ...field, unique: true }, rows))).toBe(rows);
  expect(() => columnOf({ ...field, unique: true }, rows + 10)).toThrow('no more rows than');
});

test.each([[{ faker: 'animal.type' }], [{ type: 'int', min: 1, max: 9, distribution: 'zipf' }]])(
  'inside a list, %j can be unique though it cannot be counted',
  (item) => {
    const lists = columnOf({ of: { ...item, unique: true }, min_items: 4, max_items: 5 }, 300);
    expect(lists.every((list) => distinct(list) === list.length)).toBe(true);
  },
);

test('weights count among the unique items of a list', () => {
  const lists = columnOf({ of: { values: ['a', 'b', 'c'], weights: [8, 1, 1], unique: true }, max_items: 2 }, 2000);
  expect(lists.every((list) => distinct(list) === list.length)).toBe(true);
  expect(share(lists, ([first]) => first === 'a')).toBeCloseTo(0.8, 1);
});
