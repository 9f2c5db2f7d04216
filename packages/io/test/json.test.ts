import { expect, test } from 'vitest';
import { lines, open, read, refusal } from './files.js';

const ROWS = [
  { id: 1, zip: '12345', tags: ['a'] },
  { id: 2, note: 'é "x"', zip: null },
];
const CELLS = [
  ['1', '12345', '["a"]', null],
  ['2', null, null, 'é "x"'],
];

test.each([
  ['a.jsonl', ROWS.map((row) => JSON.stringify(row)).join('\r\n\r\n')],
  ['a.JSON', JSON.stringify(ROWS)],
  ['a.txt', `\uFEFF${JSON.stringify(ROWS)}`],
  ['a.json', Buffer.from(JSON.stringify(ROWS), 'utf16le')],
])('%s gives the columns in order of appearance', async (name, content) => {
  const { names, types, cells } = await read(content, { name });
  expect({ names, types, cells }).toEqual({
    names: ['id', 'zip', 'tags', 'note'],
    types: ['integer', 'text', 'list', 'text'],
    cells: CELLS,
  });
});

test('objects are read as their JSON would be, with long integers and NaN kept', async () => {
  expect((await open(ROWS)).cells).toEqual(CELLS);
  const { cells, types } = await open([{ big: 2n ** 63n - 1n, x: Number.NaN, at: new Date(0), gone: undefined }]);
  expect(cells).toEqual([['9223372036854775807', 'NaN', '1970-01-01T00:00:00.000Z', null]]);
  expect(types).toEqual(['integer', 'float', 'datetime', 'empty']);
  await expect(open([{}, 5])).rejects.toThrow('row 2 cannot be read');
});

test.each([
  ['lines', (rows) => rows, 0],
  ['an array', (rows) => `[\n${rows.trimEnd().replaceAll('\n', ',\n')}\n]`, 1],
])('a key that first appears far down %s is found, and so are its rows', async (_, wrap, shift) => {
  const { table, names } = await read(
    wrap(lines(20_000, (id) => (id === 15_000 ? '{"late":1}' : `{"id":${id},"s":"é${id}"}`))),
    { name: 'a.json' },
  );
  expect([names, table.layout.rows]).toEqual([['id', 's', 'late'], 20_000]);
  expect(await table.rowsAt([15_000, 19_999])).toEqual([
    { row: 15_000, line: 15_000 + shift, cells: [null, null, '1'] },
    { row: 19_999, line: 19_999 + shift, cells: ['19999', 'é19999', null] },
  ]);
});

test.each([
  ['bad-json', 2, '{"a":1}\n{"a":2,}\n'],
  ['bad-json', 2, '{"a":1}\n{"a":"x\n{"a":3}\n'],
  ['bad-json', 2, '{"a":1}\n{"a":[1,\n'],
  ['bad-json', 3, '[\n{"a":1},\n5]'],
  ['bad-json', 2, '[\n{"a":1}'],
  ['bad-json', 1, '// rows\n{"a":1}'],
  ['bad-json', 9001, `${lines(9000, () => '{"a":1}')}{"a":+1}\n${lines(9000, () => '{"a":1}')}`],
  ['duplicate-key', 1, '{"a":1,"a":2}'],
  ['not-a-table', 1, '{"data":[{"a":1}]}'],
  ['empty-file', undefined, ''],
])('%s on line %s', async (code, line, content) => {
  expect(await refusal(content, { name: 'a.json' })).toMatchObject({ code, line });
});
