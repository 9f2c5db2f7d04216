import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DEFINITIONS } from '../src/functions/index.js';
import { isTemporal, parseTemporal, toSql } from '../src/index.js';
import { check, evaluate, TYPES } from './helpers.js';

const SQL_TYPES = {
  int: 'BIGINT',
  float: 'DOUBLE',
  bool: 'BOOLEAN',
  text: 'VARCHAR',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  time: 'TIME',
  duration: 'DOUBLE',
};
const sqlType = (type) => (type.kind === 'list' ? `${sqlType(type.of)}[]` : SQL_TYPES[type.kind]);

const cents = fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 1000);
const iso = fc
  .integer({ min: -1e9, max: 2e9 })
  .map((seconds) => new Date(seconds * 1000).toISOString().replace('.000', ''));
const text = fc.string({ unit: fc.constantFrom(..."aB ß'%_İΣé😀\uFB01\t1."), maxLength: 6 });
const CELLS = {
  n: fc.integer({ min: -9, max: 40 }),
  big: fc.bigInt({ min: 2n ** 53n, max: 2n ** 62n }),
  x: cents,
  ok: fc.boolean(),
  name: text,
  'odd name': text,
  day: iso.map((moment) => moment.slice(0, 10)),
  moment: iso,
  clock: iso.map((moment) => moment.slice(11, 19)),
  wait: fc.integer({ min: 0, max: 1e6 }),
  'items.price': fc.array(fc.option(cents), { maxLength: 4 }),
  counts: fc.array(fc.option(fc.integer()), { maxLength: 4 }),
};
const rows = fc.sample(
  fc.record(Object.fromEntries(Object.entries(CELLS).map(([name, cell]) => [name, fc.option(cell)]))),
  400,
);

const EXPRESSIONS = `
  n + big | big * n - 1 | big % n | -n % 3 | x % n | n / 4 | x / n | -x + +n | x * 0.1 | abs(x) | abs(n)
  round(x) | round(x, 2) | round(x * n, 1) | round(x, -1) | floor(x) | ceil(x) | ceil(big)
  sqrt(x) | ln(x) | exp(x * 10) | pow(x, n / 2) | number(name) | number(ok)
  n == 3 | x != n | n < x | n <= 3 | big > 9007199254740993 | name >= col("odd name") | n == null | null != name
  ok && n > 3 | ok || n > 3 | !ok | ok ? n : x | coalesce(name, "it's") | n ?? 0
  name + n + x + ok | concat(day, " ", moment, " ", clock) | text(big) | upper(name) | lower(name) | trim(name)
  starts_with(name, "a") | ends_with(name, col("odd name")) | contains(name, "%") | len(name) | length(counts)
  substr(name, n % 4) | substr(name, 2, n % 4) | replace(name, col("odd name"), "_") | pad_left(name, n, "0") | pad_left(n, 3, name)
  sum(items.price) | sum(counts) | avg(items.price) | count(counts) | min(items.price) | max(n, x, 3) | max(day, "2001-01-01")
  contains([1, 2, 3], n) | contains(counts, n) | join(items.price, "; ")
  year(day) | month(moment) | day(day) | weekday(moment) | hour(clock) | minute(moment) | second(moment) | hour(day)
  date(moment) | day + n | day - n | day - date(moment) | moment - day | moment + wait | day - wait | wait + duration(n)
  seconds(wait) | wait > "1d" | clock < "12:00" | moment >= day | day < "1999-12-31T10:00:00+02:00"
  add_days(moment, n) | add_months(day, n) | add_years(moment, n) | add_hours(day, n) | add_minutes(moment, n) | add_seconds(moment, n)
  days_between(day, moment) | years_between(day, moment)
  format_date(moment, "%Y %y %m %-m %B %b %d %-d %j %A %a %H %-H %I %-I %p %M %S %f %%")`
  .split(/\n| \| /)
  .map((each) => each.trim())
  .filter(Boolean);

const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
const connection = await instance.connect();

beforeAll(async () => {
  const json = JSON.stringify(rows, (_, value) => (typeof value === 'bigint' ? String(value) : value));
  const structure = Object.fromEntries(Object.entries(TYPES).map(([name, type]) => [name, sqlType(type)]));
  await connection.run(
    `CREATE TABLE t AS SELECT unnest(from_json($1, '${JSON.stringify([structure])}'), max_depth := 2)`,
    [json],
  );
});

afterAll(() => {
  connection.closeSync();
  instance.closeSync();
});

test('the expressions below use every operator and function', () => {
  const used = (each) => (each.node === 'call' ? [each.name, ...each.args.flatMap(used)] : []);
  expect(new Set(EXPRESSIONS.map(check).flatMap(used))).toEqual(new Set(DEFINITIONS.keys()));
});

test.each(EXPRESSIONS)('DuckDB and JavaScript agree on %s', async (expression) => {
  const checked = check(expression);
  const { kind } = checked.type;
  const sql = toSql(checked, (path) => `"${path.join('.')}"`);
  const selected = isTemporal(kind) && kind !== 'duration' ? `epoch(${sql})` : sql;
  const results = (await connection.runAndReadAll(`SELECT ${selected} FROM t`)).getColumnsJS()[0];
  rows.forEach((row, i) => {
    const value = evaluate(expression, row);
    const [ours, theirs] = [value !== null && isTemporal(kind) ? parseTemporal(kind, value) : value, results[i]];
    const inputs = JSON.stringify({ ...row, big: String(row.big) });
    if (ours === null || theirs === null) expect(theirs, inputs).toBe(ours);
    else if (kind === 'int') expect(BigInt(theirs), inputs).toBe(BigInt(ours));
    else if (/^(ln|exp|pow|avg)/.test(expression))
      expect(Math.abs(theirs - ours), inputs).toBeLessThanOrEqual(Math.abs(ours) * 1e-13);
    else expect(typeof ours === 'number' ? Number(theirs) + 0 : theirs, inputs).toBe(ours);
  });
});

test('text in an expression stays text in SQL', async () => {
  const nasty = "'); DROP TABLE t; --\0$1 ?";
  const sql = toSql(check(`"${nasty}"`), String);
  expect((await connection.runAndReadAll(`SELECT ${sql}`)).getRowsJS()).toEqual([[nasty]]);
});
