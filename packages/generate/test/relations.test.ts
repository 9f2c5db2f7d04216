import { field, table } from '@x/schema';
import { describe, expect, test } from 'vitest';
import { distinct, generate, rowsOf, share, tableOf, tablesOf } from './helpers.js';

describe('references', () => {
  test('read the row that they point at, through several tables', () => {
    const { lines, orders, users } = tablesOf({
      lines: {
        rows: 300,
        fields: { order: { ref: 'orders.id' }, buyer: { expr: 'order.user.name' }, born: { ref: 'order.user.born' } },
      },
      orders: { rows: 100, fields: { id: { type: 'id', start: 500 }, user: { ref: 'users.key', nulls: 0.2 } } },
      users: {
        rows: 20,
        fields: {
          key: { preset: 'uuid4', unique: true },
          name: 'name',
          born: { preset: 'birthdate', format: '%d/%m/%Y' },
        },
      },
    });
    for (const { order, buyer, born } of lines) {
      const user = users.find(({ key }) => key === orders[order - 500].user);
      expect([buyer, born]).toEqual([user?.name ?? null, user?.born ?? null]);
    }
    expect(share(lines, ({ buyer }) => buyer === null)).toBeCloseTo(0.2, 0.7);
  });

  test('can be skewed, or one to one', () => {
    const { children } = tablesOf({
      parents: { rows: 5000, fields: { id: 'id' } },
      children: {
        rows: 5000,
        fields: { popular: { ref: 'parents.id', distribution: 'zipf' }, own: { ref: 'parents.id', unique: true } },
      },
    });
    expect(share(children, ({ popular }) => popular === 1)).toBeCloseTo(0.11, 1.5);
    expect(distinct(children.map(({ own }) => own))).toBe(5000);
  });

  test('may go both ways between two tables', () => {
    const { teams, people } = tablesOf({
      teams: { rows: 3, fields: { id: 'id', lead: { ref: 'people.id' }, home: { expr: 'lead.team' } } },
      people: { rows: 30, fields: { id: 'id', team: { ref: 'teams.id' } } },
    });
    expect(teams.map(({ home }) => home)).toEqual(teams.map(({ lead }) => people[lead - 1].team));
  });

  test('need rows to point at', () => {
    const tables = { a: { rows: 0, fields: { id: 'id' } }, b: { rows: 1, fields: { a: { ref: 'a.id' } } } };
    expect(() => tablesOf(tables)).toThrow('"a" has no rows to refer to');
  });
});

describe('a reference to the same table', () => {
  test('forms a tree, on which a field may build', () => {
    const rows = rowsOf(
      {
        id: 'id',
        boss: { ref: 'id', nulls: 0.05 },
        hired: { type: 'date', after: 'boss.hired' },
        level: { expr: '(boss.level ?? 0) + 1', type: 'int' },
      },
      3000,
    );
    expect(rows[0].boss).toBeNull();
    for (const { id, boss, hired, level } of rows) {
      if (boss === null) expect(level).toBe(1);
      else expect([boss < id, hired > rows[boss - 1].hired, level - rows[boss - 1].level]).toEqual([true, true, 1]);
    }
  });

  test('with nulls: 0, the root points at itself', () => {
    expect(rowsOf({ id: 'id', parent: { ref: 'id', nulls: 0 } }, 2).map(({ parent }) => parent)).toEqual([1, 1]);
  });

  test('a value that hangs on a whole chain is refused, not a stack overflow', () => {
    const chain = tableOf(
      { id: 'id', previous: { ref: 'id', unique: true }, n: { expr: '(previous.n ?? 0) + 1', type: 'int' } },
      100_000,
    );
    expect(chain.at(99)).toEqual({ id: 100, previous: 99, n: 100 });
    expect(() => chain.at(-1)).toThrow('depends on too many earlier rows');
  });
});

describe('nested values', () => {
  const product = {
    fields: { price: { type: 'float', min: 10, max: 1000, decimals: 2 }, currency: { expr: 'currency' } },
  };
  const order = {
    fields: { products: { of: product, max_items: 3 }, total: { expr: 'sum(products.price)' }, day: 'date' },
  };

  test('lists of objects of lists, with sums at each level', () => {
    const fields = {
      spent: { expr: 'sum(orders.total)' },
      count: { expr: 'count(orders.products.price)' },
      days: { expr: 'orders.day' },
      orders: { of: order, min_items: 0, max_items: 3 },
      currency: { values: ['EUR', 'USD'] },
    };
    const rows = rowsOf(fields, 300);
    for (const { spent, count, days, orders, currency } of rows) {
      const products = orders.flatMap((each) => each.products);
      expect(spent).toBeCloseTo(
        products.reduce((sum, { price }) => sum + price, 0),
        8,
      );
      expect([count, days]).toEqual([products.length, orders.map(({ day }) => day)]);
      expect(products.every((each) => each.currency === currency)).toBe(true);
    }
    expect(new Set(rows.map(({ orders }) => orders.length))).toEqual(new Set([0, 1, 2, 3]));
  });

  test("an object shows its row's place, and each item of a list a place of its own", () => {
    const rows = rowsOf(
      { city: 'city', home: { fields: { city: 'city' } }, trips: { of: 'city', min_items: 2, max_items: 2 } },
      200,
    );
    expect(rows.every(({ city, home }) => city === home.city)).toBe(true);
    expect(share(rows, ({ trips }) => trips[0] === trips[1])).toBeLessThan(0.1);
  });

  test('a null object makes what is read from it null', () => {
    expect(rowsOf({ box: { fields: { n: 'int' }, nulls: 1 }, n: { expr: 'box.n' } }, 1)).toEqual([
      { box: null, n: null },
    ]);
  });
});

describe('faker', () => {
  test('takes arguments and a declared type, and counts dates from "now"', () => {
    const fields = {
      price: { faker: 'commerce.price', args: [{ min: 5, max: 6 }], type: 'float' },
      past: { faker: 'date.past', type: 'date' },
      airport: { faker: 'airline.airport' },
      code: { expr: 'airport.iataCode + "!"' },
      order: { faker: 'helpers.shuffle', args: [[1, 2, 3], { inplace: true }] },
    };
    const table = tableOf(fields, 50, { now: '2001-01-01' });
    const rows = table.toArray();
    for (const { price, past, airport, code } of rows) {
      expect([price >= 5 && price <= 6, past.slice(0, 4), code]).toEqual([true, '2000', `${airport.iataCode}!`]);
    }
    expect(table.at(30)).toEqual(rows[30]);
  });

  test.each([
    ['name.firstName', 'did you mean "person.firstName"?'],
    ['constructor.constructor', 'faker has no method'],
    ['helpers.objectKey', 'helpers.objectKey failed'],
  ])('%s is refused', (faker, message) => {
    expect(() => tableOf({ x: { faker } }, 1)).toThrow(message);
  });
});

describe('functions', () => {
  test('read the row, in any order, and have a stream of their own', () => {
    const users = table({
      shout: (row) => `${row.greeting}!`,
      greeting: (row, random) => `${random.pick(['Hi', 'Hello'])} ${row.name}`,
      name: field.preset('first_name'),
      embedding: (_, random) => Float32Array.from({ length: 3 }, () => random.next()),
      day: field.custom(() => new Date('2024-03-01T10:00:00Z'), { type: 'date' }),
      next: field.expr('day + 1'),
    });
    const data = generate(users, { rows: 2000 });
    const rows = data.toArray();
    expect(rows.every(({ shout, name }) => shout.endsWith(` ${name}!`))).toBe(true);
    expect(share(rows, ({ shout }) => shout.startsWith('Hi '))).toBeCloseTo(0.5, 1);
    expect(data.at(1500)).toEqual({ ...rows[1500], embedding: expect.any(Array), next: '2024-03-02' });
  });

  test('a cycle or a failure names the field', () => {
    expect(() => generate(table({ a: (row) => row.b, b: (row) => row.a })).at(0)).toThrow(
      'a: its function reads a field that needs it',
    );
    expect(() => generate(table({ a: (row) => row.missing.x })).at(4)).toThrow('a: its function failed in row 5');
  });
});

test('order is strict as it is written, whatever the format leaves out', () => {
  const time = { type: 'time', format: 'HH:mm' };
  const rows = rowsOf({ a: { ...time, min: '09:00', max: '09:02' }, b: { ...time, after: 'a', max: '09:03' } }, 200);
  expect(rows.filter(({ a, b }) => a >= b)).toEqual([]);
});

test("now is the schema's date in an anchor or an expression, unless a field has that name", () => {
  const fields = {
    next: { type: 'date', after: 'now', max: '2026-01-02' },
    past: { type: 'date', before: 'now - 3 days', min: '2025-12-28' },
    days: { expr: 'days_between(past, now)' },
  };
  expect(rowsOf(fields, 1)).toEqual([{ next: '2026-01-02', past: '2025-12-28', days: 4 }]);
  expect(rowsOf({ now: { value: 1 }, next: { expr: 'now + 1' } }, 1)).toEqual([{ now: 1, next: 2 }]);
});

test('nothing is read through a reference whose key is null', () => {
  const { b } = tablesOf({
    a: { fields: { key: { type: 'int', unique: true, nulls: 0.5 }, day: 'date' } },
    b: { rows: 50, fields: { key: { ref: 'a.key' }, day: { expr: 'key.day' } } },
  });
  expect(b.map(({ day }) => day === null)).toEqual(b.map(({ key }) => key === null));
  expect(b.some(({ key }) => key === null)).toBe(true);
});

test.each([[{ type: 'date', after: 'a' }], [{ expr: 'year(a)' }]])('%j needs its date to have a type', (b) => {
  expect(() => tableOf({ a: { faker: 'date.past' }, b }, 1)).toThrow('add "type: date');
  // A field that is wrong in itself is the only problem.
  expect(() => tableOf({ a: 'dat', b }, 1)).toThrow(expect.objectContaining({ problems: [expect.anything()] }));
});
