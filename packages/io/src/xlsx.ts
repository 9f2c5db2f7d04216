import { readFileSync } from 'node:fs';
import { RehearseError, suggestName } from '@x/config';
import type { Scratch } from './bytes/scratch.js';
import { csvCell } from './delimited/records.js';
import { quoted, type TextSource, tableError } from './source.js';

const MAX_PART_BYTES = 500 * 2 ** 20;

type Sheet = Readonly<{ sheet: string; data: readonly (readonly unknown[])[] }>;

/** The reader would turn `#DIV/0!` into an empty cell and so hide a fault. Marked as a formula's text, it stays. */
async function keepingErrorCells({ path, name }: TextSource): Promise<Buffer> {
  const { unzipSync, zipSync } = await import('fflate');
  const parts = unzipSync(readFileSync(path), {
    filter({ name: part, originalSize }) {
      if (originalSize <= MAX_PART_BYTES) return /\.(?:xml|rels)$/.test(part);
      throw tableError(
        name,
        undefined,
        'workbook-too-large',
        `a sheet unpacks to more than ${MAX_PART_BYTES / 2 ** 20} MB`,
        'save it as CSV',
      );
    },
  });
  for (const [part, bytes] of Object.entries(parts)) {
    if (!part.includes('worksheets/')) continue;
    const xml = Buffer.from(bytes).toString('latin1');
    parts[part] = Buffer.from(xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(["'])/g, '$1str$2'), 'latin1');
  }
  return Buffer.from(zipSync(parts, { level: 0 }));
}

async function readSheets(source: TextSource): Promise<Sheet[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  try {
    return await readWorkbook(await keepingErrorCells(source), { trim: false });
  } catch (error) {
    if (error instanceof RehearseError) throw error;
    const cause = `the file is a zip archive, but no xlsx workbook that can be read (${(error as Error).message})`;
    throw tableError(source.name, undefined, 'bad-workbook', cause, 'unpack it, or save it again as xlsx or CSV');
  }
}

function cellText(cell: unknown): string | null {
  if (!(cell instanceof Date)) return cell === null || cell === '' ? null : String(cell);
  // A time is stored as a fraction of a day, so 09:30:00 may come back a millisecond short.
  const second = Math.round(cell.getTime() / 1000) * 1000;
  const iso = new Date(Math.abs(second - cell.getTime()) <= 1 ? second : cell)
    .toISOString()
    .replace(/(?:\.000)?Z$/, '');
  // A time without a date falls on the day before the spreadsheet's first.
  return iso.replace(/^1899-12-30T/, '').replace(/T00:00:00$/, '');
}

/** One sheet as a CSV file with a line for each of its rows, so that titles, totals and types are found as in any other. */
export async function sheetAsCsv(
  source: TextSource,
  wanted: string | undefined,
  scratch: Scratch,
): Promise<TextSource> {
  const sheets = await readSheets(source);
  const filled = sheets.filter(({ data }) => data.length > 0);
  const chosen =
    wanted === undefined
      ? (filled[0] ?? sheets[0])
      : (sheets.find(({ sheet }) => sheet === wanted) ?? sheets[Number(wanted) - 1]);
  if (chosen === undefined) {
    const fix = suggestName(
      wanted ?? '',
      sheets.map(({ sheet }) => sheet),
    );
    throw tableError(
      source.name,
      undefined,
      'unknown-sheet',
      `the workbook has no sheet ${quoted(wanted ?? '1')}`,
      fix,
    );
  }
  const path = await scratch.write((write) => {
    for (const row of chosen.data) {
      const cells = row.map(cellText);
      write(`${cells.every((cell) => cell === null) ? '' : cells.map(csvCell).join(',')}\n`);
    }
  });
  const isGuess = wanted === undefined && filled.length > 1;
  return {
    ...source,
    path,
    notes: isGuess
      ? [`read the sheet ${quoted(chosen.sheet)}, the first of ${filled.length}; --sheet picks another`]
      : [],
  };
}
