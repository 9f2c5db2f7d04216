import { readFileSync } from 'node:fs';
import { fileError } from '@x/config';
import { YEAR_FIRST } from '../cells/date-forms.js';
import { dateReader } from '../cells/dates.js';
import { numberReader } from '../cells/numbers.js';
import { parseRecord } from '../delimited/records.js';
import type { Row } from '../layout.js';
import type { ReadOptions } from '../options.js';
import { tableError } from '../source.js';
import type { TextTable } from '../text-table.js';
import { type FieldReader, type PlainCsv, scanRows } from './scan.js';
import { decimalShortcut, isoShortcut, memoryShortcut, offsetShortcut, type Shortcut } from './shortcuts.js';

/** A column by its position. A date becomes seconds since 1970, and a label whatever `codeOf` makes of it. */
export type ColumnRequest = Readonly<{ column: number }> &
  (Readonly<{ as: 'date' | 'number' }> | Readonly<{ as: 'label'; codeOf(text: string): number }>);

export type Columns = Readonly<{
  /** For each request, a value for each row: NaN for a null or empty cell, and Infinity for one that can't be read. */
  values: readonly Float64Array[];
  /** All the cells of a row, counted from 0. It still works once the table is closed. */
  cellsAt(index: number): Row['cells'];
}>;

type Converter = Readonly<{ read(text: string): number; shortcut?: Shortcut }>;

const NO_SHORTCUT: Shortcut = () => false;

function converterFor(request: ColumnRequest, { layout }: TextTable, options: ReadOptions): Converter {
  if (request.as === 'label') return { read: request.codeOf };
  const { dates, numbers } = layout.columns[request.column]!;
  // A null marker such as 0 or 1900-01-01 would pass for a value.
  const canHurry = !options.nullValues?.some((marker) => /^\d/.test(marker));
  if (request.as === 'date') {
    const read = dateReader(dates?.forms ?? [], options.timezone);
    const shortcut = options.timezone === undefined ? isoShortcut : offsetShortcut;
    const isIso = dates?.forms.length === 1 && dates.forms[0] === YEAR_FIRST;
    return {
      read: (text) => read(text) ?? Infinity,
      shortcut: canHurry && isIso ? shortcut : NO_SHORTCUT,
    };
  }
  const read = numbers === undefined ? () => undefined : numberReader(numbers);
  return {
    read: (text) => Number(read(text) ?? Infinity),
    shortcut: canHurry && numbers?.decimalMark === '.' ? decimalShortcut : NO_SHORTCUT,
  };
}

function readWhole({ path }: PlainCsv, name: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_FS_FILE_TOO_LARGE') throw fileError(error, name, 'read');
    throw tableError(name, undefined, 'file-too-large', 'the file is over 2 GB', 'split it, or drop unused columns');
  }
}

function fromBytes(
  table: TextTable,
  plain: PlainCsv,
  requests: readonly ColumnRequest[],
  options: ReadOptions,
): Columns {
  const { name, layout } = table;
  const bytes = readWhole(plain, name);
  const nullValues = new Set(options.nullValues);
  const rowStarts = new Uint32Array(layout.rows);

  // A scan gives each field one reader, so a column that is asked for twice takes a second scan.
  const scans: (FieldReader | undefined)[][] = [[]];
  const values = requests.map((request) => {
    const { read, shortcut } = converterFor(request, table, options);
    const careful = (from: number, to: number): number => {
      const text = bytes.toString('utf8', from, to).replaceAll('""', '"');
      return nullValues.has(text) ? Number.NaN : read(text);
    };
    if (scans.at(-1)![request.column] !== undefined) scans.push([]);
    const isStrict = shortcut !== undefined;
    const reader = {
      values: new Float64Array(layout.rows),
      shortcut: shortcut ?? memoryShortcut(careful),
      careful,
      isStrict,
    };
    scans.at(-1)![request.column] = reader;
    return reader.values;
  });
  if (scans.some((readers) => scanRows(bytes, plain, [...readers], rowStarts) !== layout.rows))
    throw tableError(name, undefined, 'file-changed', 'the file changed while it was being read', 'read a copy of it');

  const dialect = { delimiter: plain.delimiter, padded: false };
  const asCell = (cell: string | null): string | null =>
    cell === null || nullValues.has(cell) || (plain.quotedEmptyIsNull && cell === '') ? null : cell;
  return {
    values,
    cellsAt(index) {
      const text = bytes.toString('utf8', rowStarts[index], rowStarts[index + 1]);
      return parseRecord(text, 0, true, dialect)!.cells.slice(0, layout.columns.length).map(asCell);
    },
  };
}

async function fromRows(table: TextTable, requests: readonly ColumnRequest[], options: ReadOptions): Promise<Columns> {
  const rows: Row['cells'][] = [];
  await table.eachRow(({ cells }) => rows.push(cells));
  const values = requests.map((request) => {
    const { read } = converterFor(request, table, options);
    return new Float64Array(rows.length).map((_, row) => {
      const cell = rows[row]![request.column];
      return cell ? read(cell) : Number.NaN;
    });
  });
  return { values, cellsAt: (index) => rows[index]! };
}

/** Loads a table into memory, with some columns as numbers. `options` are those that it was opened with. */
export async function readColumns(
  table: TextTable,
  requests: readonly ColumnRequest[],
  options: ReadOptions = {},
): Promise<Columns> {
  const plain = table.layout.format === 'delimited' ? await table.plainFile() : undefined;
  return plain?.format === 'csv' ? fromBytes(table, plain, requests, options) : fromRows(table, requests, options);
}
