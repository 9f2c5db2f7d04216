import { existsSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { matchColumns } from '../src/index.js';
import { fileOf, lines, open, read, refusal } from './files.js';

const NAMES = ['id', 'name', 'price', 'day'];
const CELLS = [
  ['1', 'Zoë, €', '1.5', '2024-01-31'],
  ['2', null, '20', '2024-02-29'],
  ['3', 'say "hi"', null, '2024-03-01'],
];
const CLEAN = 'id,name,price,day\n1,"Zoë, €",1.5,2024-01-31\n2,,20,2024-02-29\n3,"say ""hi""",,2024-03-01\n';

const quote = (cell) => `"${(cell ?? '').replaceAll('"', '""')}"`;

describe('habits', () => {
  test('any mix of them gives the table of the clean file', async () => {
    const habits = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t', '|'),
      ends: fc.array(fc.constantFrom('\n', '\r\n'), { minLength: 1, maxLength: 2 }),
      oldMac: fc.boolean(),
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
      above: fc.constantFrom(
        [],
        ['Price list', ''],
        ['# Exported: 2024-04-01', '# By: Ada'],
        ['Exported,2024-04-01', ''],
      ),
      ...Object.fromEntries(
        ['bom', 'sepLine', 'allQuoted', 'padded', 'spare', 'blank', 'bare', 'lastEnd', 'gzip'].map((key) => [
          key,
          fc.boolean(),
        ]),
      ),
    });
    await fc.assert(
      fc.asyncProperty(habits, async (habit) => {
        const between = habit.delimiter + (habit.padded ? ' ' : '');
        const cell = (text) => (habit.allQuoted || /[",]/.test(text) ? quote(text) : (text ?? ''));
        const [header, first, ...rest] = [NAMES, ...CELLS].map(
          (row) => row.map(cell).join(between) + (habit.spare ? habit.delimiter : ''),
        );
        const all = [
          ...(habit.sepLine ? [`sep=${habit.delimiter}`] : []),
          ...habit.above.map((line) => line.replace(',', habit.delimiter)),
          header,
          first,
          ...(habit.blank ? ['  '] : []),
          ...rest,
          ...(habit.bare ? [habit.delimiter.repeat(3)] : []),
        ];
        const text = all
          .map((line, index) => line + (habit.oldMac ? '\r' : habit.ends[index % habit.ends.length]))
          .join('');
        const bytes = iconv.encode(habit.lastEnd ? text : text.replace(/[\r\n]+$/, ''), habit.encoding, {
          addBOM: habit.bom,
        });
        const { names, cells, types } = await read(habit.gzip ? gzipSync(bytes) : bytes);
        expect({ names, cells, types }).toEqual({
          names: NAMES,
          cells: CELLS,
          types: ['integer', 'text', 'float', 'date'],
        });
      }),
      { numRuns: 250 },
    );
  });

  test('a clean file is handed on as it is, and any other as a copy that goes away', async () => {
    const path = fileOf(CLEAN);
    const clean = await open(path);
    expect([(await clean.table.plainFile()).path, clean.notes]).toEqual([path, '']);
    const { table, notes, lines } = await read(`Price list\n\n${CLEAN}`);
    const copy = await table.plainFile();
    expect([notes, lines]).toEqual([
      'skipped 2 lines above the header on line 3; --header-line overrides that',
      [4, 5, 6],
    ]);
    expect(existsSync(copy.path)).toBe(true);
    table.close();
    expect(existsSync(copy.path)).toBe(false);
  });

  test('a stream is read like a file', async () => {
    expect((await open(Readable.from([gzipSync(CLEAN)]))).cells).toEqual(CELLS);
  });

  test('a quoted empty cell is text, unless every cell is quoted', async () => {
    expect((await read('a,b\n"",\n')).cells).toEqual([['', null]]);
    expect((await read('"a","b"\n"","x"\n')).cells).toEqual([[null, 'x']]);
    expect((await read(`"a","b"\n${lines(20_000, () => '"","x"')}"y",\n`)).cells[0]).toEqual(['', 'x']);
  });

  test.each([
    ['a blank line is a null', 'n\n1\n\n2\n\n', [['1'], [null], ['2']]],
    ['decimal commas split nothing', 'price\n1,5\n2,25\n', [['1,5'], ['2,25']]],
    ['bars in the cells split nothing', 'tags\na|b\nc|d\n', [['a|b'], ['c|d']]],
  ])('in one column, %s', async (_, content, cells) => {
    expect((await read(content)).cells).toEqual(cells);
  });

  test.each([
    ['years for names', 'country,2020,2021\nPeru,1,2\n', ['country', '2020', '2021'], 1],
    ['an unnamed index', ',a,b\n0,x,y\n1,z,w\n', ['column 1', 'a', 'b'], 2],
    ['a marker in the first row', 'id,n\nx,n/a\ny,1\nz,2\n', ['id', 'n'], 3],
    ['a company called Total', 'name,n\nShell,1\nBP,2\nTotal,7\n', ['name', 'n'], 3],
    ['a row of nulls inside the data', 'a,b\n1,2\n,\n3,4\n', ['a', 'b'], 3],
    ['only a header', 'a;b', ['a', 'b'], 0],
    ['repeated names', 'a,a\n1,2\n', ['a', 'a'], 1],
    ['a quote inside a tab-separated cell', 'a\tb\n5" disk\t2\n', ['a', 'b'], 1],
  ])('%s', async (_, content, names, rows) => {
    const found = await read(content);
    expect([found.names, found.cells.length]).toEqual([names, rows]);
  });

  test('options override the guesses', async () => {
    expect((await read('a:b\n1:2\n', { delimiter: ':' })).cells).toEqual([['1', '2']]);
    expect((await read('x,y\na,b\nkg,m\n1,2\n', { headerLine: 2 })).cells).toEqual([
      ['kg', 'm'],
      ['1', '2'],
    ]);
    expect((await read(iconv.encode('city\nМосква\n', 'cp1251'), { encoding: 'cp1251' })).cells).toEqual([['Москва']]);
    expect((await read('a,b\n-,1\n', { nullValues: ['-'] })).cells).toEqual([[null, '1']]);
  });
});

describe('refusals', () => {
  const many = `id,name\n${lines(30_000, (id) => `${id},x`)}`;
  test.each([
    ['empty-file', undefined, ' \n'],
    ['markdown-fence', 1, `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['units-row', 2, 'id,weight,height\n,kg,cm\n1,70,180\n2,60,170\n'],
    ['two-row-header', 1, 'Who,,Size,\nid,name,weight,height\n1,a,70,180\n'],
    ['totals-row', 4, 'name,n\na,1\nb,2\nTotal,3\n'],
    ['totals-row', 30_002, `id,n\n${lines(30_000, (id) => `${id},1`)}Total,5\n`],
    ['ragged-row', 2, 'a,b\n1,2,3\n4,5,6\n'],
    ['ragged-row', 3, 'a,b,c\n1,2,3\n4,5\n'],
    ['ragged-row', 30_002, `${many}1,x,\n${lines(5000, () => '1,x')}`],
    ['ragged-row', 5, 'a,b\n"x\ny\nz",1\n2\n3,4\n'],
    ['stray-quote', 30_002, `${many}1,x"y\n${lines(5000, () => '1,x')}`],
    ['unclosed-quote', 3, 'a,b\n1,2\n3,"4\n5,6\n'],
    ['bad-encoding', 2, iconv.encode('city\nМосква\n', 'cp1251')],
    ['bad-encoding', 2, iconv.encode('city\nWrocław\n', 'cp1250')],
    ['bad-encoding', 3, Buffer.concat([Buffer.from('city\nKöln\n'), Buffer.from('Gen\xe8ve\n', 'latin1')])],
    ['bad-gzip', undefined, gzipSync(many).subarray(0, 500)],
    ['unknown-format', 1, '<!DOCTYPE html><p>Sign in'],
  ])('%s on line %s', async (code, line, content) => {
    expect(await refusal(content)).toMatchObject({ code, line });
  });

  test('a legacy byte far down is still found', async () => {
    const { cells, notes } = await read(Buffer.from(`${many}0,\x80 \xe9\n`, 'latin1'));
    expect([cells.at(-1), notes]).toEqual([['0', '€ é'], expect.stringContaining('line 30002 is not UTF-8')]);
  });

  test.each([{ timezone: 'Mars/Base' }, { delimiter: 'ab' }, { encoding: 'klingon' }, { dateFormat: '%Q' }])(
    'the option %o',
    async (options) => {
      expect((await refusal(CLEAN, options)).code).toMatch(/^bad-(option|date-format)$/);
    },
  );
});

test.each(['\n', '\r\n', '\r'])('rows are found by number across pieces, with %j line ends', async (end) => {
  const note = (id) => (id % 9000 === 0 ? `"two${end}lines"` : id === 100 ? 'é'.repeat(100_000) : `é${id}`);
  const { table, cells } = await read(
    `id,note${end}${lines(30_000, (id) => `${id},${note(id)}`.replaceAll('\n', '\0'))
      .replaceAll('\n', end)
      .replaceAll('\0', '\n')}`,
  );
  const wanted = [30_000, 1, 100, 101, 9000, 9001, 14_321];
  expect(table.layout.rows).toBe(30_000);
  expect(await table.rowsAt(wanted)).toEqual(
    wanted
      .toSorted((a, b) => a - b)
      .map((row) => ({ row, line: row + 1 + Math.floor((row - 1) / 9000), cells: cells[row - 1] })),
  );
});

test('a name matches loosely only when nothing matches more closely', () => {
  expect(matchColumns('first_name', ['id', ' First Name '])).toEqual([1]);
  expect(matchColumns('a', ['A', 'a'])).toEqual([1]);
  expect(matchColumns('ab', ['AB', 'Ab', 'abc'])).toEqual([0, 1]);
});
