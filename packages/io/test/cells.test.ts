import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shapeOf } from '../src/cells/shapes.js';
import { dateFormOf, dateReader, numberReader, openTable } from '../src/index.js';
import { fileOf, lines, read } from './files.js';

const column = async (cells, options) =>
  (
    await read(`id\tx\n${cells.map((cell, id) => `${id}\t${cell}\n`).join('')}`, {
      name: 'a.tsv',
      headerLine: 1,
      ...options,
    })
  ).columns[1];

test.each([
  [['1', '-2', '+3'], 'integer', [1, -2, 3]],
  [['12.0', '1e3', '.5'], 'float', [12, 1000, 0.5]],
  [['1,5', '1.234,25', '1.000'], 'float', [1.5, 1234.25, 1000]],
  [['1,234.5', '1,234', '12,34,567'], 'float', [1234.5, 1234, 1234567]],
  [['1 234,5', '1\u202f000'], 'float', [1234.5, 1000]],
  [["1'234'567"], 'integer', [1234567]],
  [['9007199254740993', '99999999999999999999'], 'integer', [9007199254740993n, 99999999999999999999n]],
  [['1', 'NaN', '-inf'], 'float', [1, Number.NaN, -Infinity]],
  [['1', '2', 'n/a', '#DIV/0!', 'NA', '1_0'], 'integer', [1, 2, undefined, undefined, undefined, undefined]],
])('%j is a column of %s', async (cells, type, values) => {
  const found = await column(cells);
  expect([found.type, cells.map(numberReader(found.numbers))]).toEqual([type, values]);
});

test.each([
  [['007', '12', '13'], 'text'],
  [['S', 'M', '38'], 'text'],
  [['1.2.24', '1.2.25'], 'text'],
  [['TRUE', 'false'], 'boolean'],
  [['', ''], 'empty'],
])('%j is a column of %s', async (cells, type) => {
  expect((await column(cells)).type).toBe(type);
});

test('1,234 alone is noted, and an option settles it', async () => {
  expect(await column(['1,234'])).toMatchObject({
    type: 'integer',
    notes: [expect.stringContaining('--decimal-mark comma')],
  });
  expect(await column(['1,234'], { decimalMark: ',' })).toMatchObject({ type: 'float', notes: [] });
});

test.each([
  ['2024-01-31', 'date', '2024-01-31T00:00Z'],
  ['31.01.2024', 'date', '2024-01-31T00:00Z'],
  ['2024/1/31', 'date', '2024-01-31T00:00Z'],
  ['31 Jan 2024', 'date', '2024-01-31T00:00Z'],
  ['January 31, 2024', 'date', '2024-01-31T00:00Z'],
  ['1/31/24', 'date', '2024-01-31T00:00Z'],
  ['03/Feb/25 9:15 AM', 'datetime', '2025-02-03T09:15Z'],
  ['03/Feb/25 12:15 AM', 'datetime', '2025-02-03T00:15Z'],
  ['2024-01-31T09:30:00.25-05:30', 'datetime', '2024-01-31T15:00:00.25Z'],
  ['Wed, 31 Jan 2024 09:30:00 GMT', 'datetime', '2024-01-31T09:30Z'],
])('%s is a %s', async (cell, type, iso) => {
  const found = await column([cell]);
  expect([found.type, dateReader(found.dates.forms)(cell)]).toEqual([type, Date.parse(iso) / 1000]);
});

test('slash dates have one order in a file, or none', async () => {
  const { columns } = await read('a,b\n03/04/2024,01/02/2024\n05/06/2024,13/02/2024\n');
  expect(dateReader(columns[0].dates.forms)('03/04/2024')).toBe(Date.UTC(2024, 3, 3) / 1000);
  expect((await column(['03/04/2024'])).dates.ambiguous).toEqual({ text: '03/04/2024', row: 1, line: 2 });
  expect((await column(['03/04/2024'], { dateOrder: 'month-first' })).dates.ambiguous).toBeUndefined();
  expect((await column(['2024-01-01', '2024-01-02', '03/04/2024'])).odd.row).toBe(3);
});

test('a zone places times that have no offset', () => {
  const read = dateReader([dateFormOf('%Y%m%d %H%M')], 'Europe/Berlin');
  const utc = ['20240701 1200', '20240331 0230', '20241027 0230'].map((text) =>
    new Date(read(text) * 1000).toISOString().slice(5, 16),
  );
  expect(utc).toEqual(['07-01T10:00', '03-31T01:30', '10-27T01:30']);
});

test.each(['America/Los_Angeles', 'Pacific/Auckland', 'Australia/Lord_Howe', 'Pacific/Apia'])(
  'a clock time in %s reads back as an instant that shows it, all year',
  (timeZone) => {
    const read = dateReader([dateFormOf('%Y-%m-%d %H:%M')], timeZone);
    const clock = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    const shown = Array.from({ length: 2930 }, (_, i) => clock.format(Date.UTC(2011, 0, 1, 3 * i)));
    expect(shown.filter((text) => clock.format(read(text) * 1000) !== text)).toEqual([]);
  },
);

test('an ISO date is a date exactly if the calendar has it', () => {
  for (const year of [1900, 2000, 2023, 2024]) {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        const text = `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
        const exists = new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(text);
        expect([text, shapeOf(text).iso]).toEqual([text, exists ? 'local' : undefined]);
      }
    }
  }
});

test('one cell deep in a long file counts as it would at the top', async () => {
  const usual = fc.constantFrom(
    '12',
    '1.5',
    '"1,5"',
    '2024-01-31',
    '2024-01-31 09:30',
    '13/01/2024',
    'true',
    'word',
    'n/a',
    '',
  );
  const rare = fc.constantFrom(
    '007',
    '2.5',
    '"1,234"',
    '9'.repeat(20),
    'NaN',
    '2023-02-29',
    '2024-01-31T09:30:00Z',
    '01/13/2024',
    ' 5',
    '""',
    '7',
  );
  await fc.assert(
    fc.asyncProperty(usual, rare, fc.constantFrom('csv', 'jsonl'), async (most, one, format) => {
      const asJson = (cell) =>
        cell === '' ? 'null' : /^(?:"|true|NaN|[1-9]\d*(?:\.\d+)?$)/.test(cell) ? cell : `"${cell}"`;
      const [header, row] =
        format === 'csv'
          ? ['id,x\n', (id, cell) => `${id},${cell}`]
          : ['', (id, cell) => `{"id":${id},"x":${asJson(cell)}}`];
      const at = async (place) => {
        const content = header + lines(30_000, (id) => row(id, id === place ? one : most));
        const table = await openTable(fileOf(content, `a.${format}`), { headerLine: 1 });
        const { odd, notes, ...layout } = table.layout.columns[1];
        return {
          ...layout,
          dates: layout.dates && { ...layout.dates, forms: new Set(layout.dates.forms) },
          odd: layout.type === 'text' || odd?.text,
        };
      };
      expect(await at(22_000)).toEqual(await at(2));
    }),
    { numRuns: 25 },
  );
});
