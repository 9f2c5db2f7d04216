import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseSchema } from '@x/schema';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compile } from '../dist/compile.js';
import { Encoder } from '../dist/output/encoder.js';
import { Helper } from '../dist/output/threads.js';
import { EVERYTHING, generate, tableOf, textOf } from './helpers.js';

/** RFC 4180, with an unquoted empty cell as null. */
function parseDelimited(text, separator) {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^"${separator}\\n]*))([${separator}\\n])`, 'gy');
  const rows = [[]];
  for (const [, quoted, bare, end] of text.matchAll(cell)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? (bare || null));
    if (end === '\n') rows.push([]);
  }
  return rows.slice(0, -1);
}

const asCell = (value) => (value === null ? null : typeof value === 'object' ? JSON.stringify(value) : String(value));

async function expectEveryFormatToHold(table) {
  const rows = table.toArray();
  expect(JSON.parse(await textOf(table, { format: 'json' }))).toEqual(rows);
  expect(await textOf(table, { format: 'jsonl' })).toBe(rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
  const cells = [table.columns, ...rows.map((row) => table.columns.map((name) => asCell(row[name])))];
  expect(parseDelimited(await textOf(table, { format: 'csv' }), ',')).toEqual(cells);
  expect(parseDelimited(await textOf(table, { format: 'tsv' }), '\t')).toEqual(cells);
}

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'rehearse-generate-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe('formats', () => {
  test('each holds the very rows that the library gives', () => expectEveryFormatToHold(tableOf(EVERYTHING, 2500)));

  test('any text and any number survives', async () => {
    const value = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'",\\\n\r\t a\x7f😀') }),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.string({ minLength: 1 }),
        fc.array(value, { minLength: 1 }),
        fc.double({ min: -1e12, max: 1e12, noNaN: true }),
        (name, values, x) =>
          expectEveryFormatToHold(
            tableOf(
              {
                [`n${name}`]: { values },
                copy: { expr: `coalesce(col(${JSON.stringify(`n${name}`)}))` },
                x: { expr: `round(${x}, 4)` },
              },
              20,
            ),
          ),
      ),
      { numRuns: 60 },
    );
  });

  test('wide rows, and a rare long value among short ones', () =>
    expectEveryFormatToHold(
      tableOf(
        {
          a: { type: 'string', min_length: 0, max_length: 9000 },
          b: { values: ['x', '"'.repeat(50_000)], weights: [50, 1] },
        },
        300,
      ),
    ));

  test('numbers too long for a double keep their digits', async () => {
    const fields = {
      n: { value: 2n ** 63n - 1n },
      d: { type: 'decimal', min: '12345678901234567890.1', max: '12345678901234567890.1' },
      p: { type: 'decimal', min: 5, max: 5 },
    };
    expect(await textOf(tableOf(fields, 1), { format: 'jsonl' })).toBe(
      '{"n":9223372036854775807,"d":12345678901234567890.10,"p":5.00}\n',
    );
  });

  test('columns keep their order, whatever their names', async () => {
    const table = generate(parseSchema('{rows: 1, fields: {b: id, 2024: id, __proto__: id, 007: id}}')).tables.data;
    expect(await textOf(table)).toBe('b,2024,__proto__,007\n1,1,1,1\n');
    expect(Object.keys(table.at(0))).toContain('__proto__');
  });

  test('no rows is still a document', async () => {
    expect(await textOf(tableOf({ id: 'id' }, 0))).toBe('id\n');
    expect(JSON.parse(await textOf(tableOf({ id: 'id' }, 0), { format: 'json' }))).toEqual([]);
  });

  test('spreadsheetSafe disarms text and leaves numbers', async () => {
    const table = tableOf(
      { '=h': { value: '=1+1' }, b: { pattern: '-x' }, c: { value: -5 }, d: { expr: '"@" + c' } },
      1,
    );
    expect(await textOf(table)).toBe('=h,b,c,d\n=1+1,-x,-5,@-5\n');
    expect(await textOf(table, { spreadsheetSafe: true })).toBe(`"'=h",b,c,d\n"'=1+1","'-x",-5,"'@-5"\n`);
  });
});

describe('the same bytes', () => {
  const TRACKED = { ...EVERYTHING, tracked: { type: 'int', distribution: 'normal', sd: 1e4, unique: true } };

  test('from another thread', async () => {
    const encoding = { format: 'csv', header: false };
    const { job, tables } = compile({
      schema: parseSchema({ fields: TRACKED }),
      seed: 1,
      rows: new Map([['data', 5000]]),
    });
    const helper = new Helper({ job, encoding });
    onTestFinished(() => helper.stop());
    const asText = ({ buffer, length }) => Buffer.from(buffer, 0, length).toString();
    const theirs = await helper.order({ table: 0, first: 4000, end: 5000 });
    expect(asText(theirs)).toBe(asText(new Encoder(tables[0], encoding).encode(4000, 5000)));
  });

  test('with any number of threads', async () => {
    const table = tableOf(TRACKED, 15_000);
    // A slow reader gives the other threads time to start and to take part.
    expect((await textOf(table, { threads: 3 }, 150)) === (await textOf(table))).toBe(true);
  });

  test.each(['csv', 'json', 'jsonl'])(
    'from shards of %s, also when there are more shards than rows',
    async (format) => {
      for (const rows of [2, 1000]) {
        const table = tableOf(EVERYTHING, rows);
        const parts = await Promise.all(
          [1, 2, 3, 4, 5].map((index) => textOf(table, { format, shard: { index, count: 5 } })),
        );
        expect(parts.join('')).toBe(await textOf(table, { format }));
      }
    },
  );
});

describe('files', () => {
  test('the extension sets the format, and progress reaches the total', async () => {
    const file = join(scratch(), 'rows.NDJSON');
    const reports = [];
    await tableOf({ id: 'id' }, 100).write(file, { onProgress: (progress) => reports.push(progress) });
    expect(readFileSync(file, 'utf8')).toMatch(/^\{"id":1\}\n/);
    expect(reports.at(-1)).toEqual({ done: 100, total: 100 });
    await expect(tableOf({ id: 'id' }, 1).write(`${file}.xlsx`)).rejects.toThrow('no format for ".xlsx"');
  });

  test('an error in a late row names its line and leaves the old file', async () => {
    const folder = scratch();
    writeFileSync(join(folder, 'out.csv'), 'old');
    const text = `rows: 900000\nfields:\n  id: id\n  late: {type: date, max: 2024-06-01, after: 'date("2024-01-01") + (id > 100 ? 999 : 0)'}`;
    const writing = generate(parseSchema(text, 'late.yaml')).tables.data.write(join(folder, 'out.csv'), { threads: 2 });
    await expect(writing).rejects.toThrow('late.yaml:4:46: late: in row 101');
    expect(readdirSync(folder)).toEqual(['out.csv']);
    expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toBe('old');
  });

  test('an abort leaves nothing', async () => {
    const [folder, controller] = [scratch(), new AbortController()];
    const writing = tableOf({ id: 'id' }, 1e9).write(join(folder, 'out.csv'), {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await expect(writing).rejects.toThrow('aborted');
    expect(readdirSync(folder)).toEqual([]);
  });

  test('a table name cannot lead out of the folder', async () => {
    const dataset = generate(parseSchema({ tables: { '../up': { fields: { id: 'id' } } } }));
    await expect(dataset.write(join(scratch(), 'out'))).rejects.toThrow('a file cannot have that name');
  });
});
