import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read, refusal } from './files.js';

const text = (value) => ['t="inlineStr"', `<is><t xml:space="preserve">${value}</t></is>`];
const typed = (attribute, value) => [attribute, `<v>${value}</v>`];
const RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function workbook(sheets) {
  const cell =
    (row) =>
    ([attribute, body], column) =>
      `<c r="${'ABCD'[column]}${row}" ${attribute}>${body}</c>`;
  const entries = Object.entries(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONSHIP}"><sheets>${entries.map(([name], i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${RELATIONSHIP}/styles" Target="styles.xml"/>${entries.map((_, i) => `<Relationship Id="r${i}" Type="${RELATIONSHIP}/worksheet" Target="worksheets/${i}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
  };
  for (const [i, [, rows]] of entries.entries()) {
    parts[`xl/worksheets/${i}.xml`] =
      `<worksheet><sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map(cell(row + 1)).join('')}</row>`).join('')}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

const BOOK = workbook({
  Sales: [
    [text('Sales in March')],
    [],
    [text('code'), text('price'), text('at')],
    [text('007'), typed('', 1.5), typed('s="1"', 45_322.395833333328)],
    [text(' x, y'), typed('t="e"', '#DIV/0!'), typed('s="1"', 45_323)],
  ],
  Other: [[text('n')], [typed('', 1)]],
});

test('a sheet is read like any table, with its error cells and its spaces', async () => {
  const { cells, types, lines, notes } = await read(BOOK, { name: 'a.XLSX' });
  expect(cells).toEqual([
    ['007', '1.5', '2024-01-31T09:30:00'],
    [' x, y', '#DIV/0!', '2024-02-01'],
  ]);
  expect([types, lines]).toEqual([
    ['text', 'float', 'datetime'],
    [4, 5],
  ]);
  expect(notes).toContain('--sheet');
});

test('a sheet is picked by name or number', async () => {
  for (const sheet of ['Other', '2']) expect((await read(BOOK, { sheet })).cells).toEqual([['1']]);
  expect(await refusal(BOOK, { sheet: 'Sale' })).toMatchObject({ code: 'unknown-sheet', fix: 'did you mean "Sales"?' });
  expect((await refusal(zipSync({ 'a.csv': strToU8('a') }))).code).toBe('bad-workbook');
});
