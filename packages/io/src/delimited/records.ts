import { countLineEnds } from '../source.js';

export type Dialect = Readonly<{
  delimiter: string;
  /** A space follows every delimiter, and is no part of the cell. */
  padded: boolean;
}>;

export type CsvRecord = Readonly<{
  /** An unquoted empty field is null. */
  cells: (string | null)[];
  /** Where the next record starts. */
  end: number;
  /** Empty at the end of the file. */
  lineEnd: string;
  lines: number;
  quotedCells: number;
  /** A quote in the middle of a cell, as tab-separated files may have. */
  hasBareQuote: boolean;
  fault?: 'unclosed-quote' | 'stray-quote';
}>;

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/** The record that begins at `start`, or undefined if it may go on past the end of `text`. */
export function parseRecord(text: string, start: number, isLast: boolean, dialect: Dialect): CsvRecord | undefined {
  const delimiter = dialect.delimiter.charCodeAt(0);
  const cells: (string | null)[] = [];
  let at = start;
  let lines = 1;
  let quotedCells = 0;
  let hasBareQuote = false;
  let fault: CsvRecord['fault'];
  for (; ; at++) {
    if (dialect.padded && cells.length > 0 && text.charCodeAt(at) === SPACE) at++;
    let inQuotes: string | undefined;
    if (at < text.length && text.charCodeAt(at) === QUOTE) {
      const closing = closingQuote(text, at);
      if (closing < 0 && !isLast) return undefined;
      if (closing < 0) fault ??= 'unclosed-quote';
      else {
        inQuotes = text.slice(at + 1, closing).replaceAll('""', '"');
        lines += countLineEnds(inQuotes);
        quotedCells++;
        at = closing + 1;
      }
    }
    const from = at;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === LF || code === CR) break;
      if (code === QUOTE) hasBareQuote = true;
    }
    if (inQuotes !== undefined && at > from) fault ??= 'stray-quote';
    cells.push(inQuotes ?? (at > from ? text.slice(from, at) : null));
    if (at === text.length || text.charCodeAt(at) !== delimiter) break;
  }
  const lineEnd = text.startsWith('\r\n', at) ? '\r\n' : text.charAt(at);
  const end = at + lineEnd.length;
  if (!isLast && end === text.length && lineEnd !== '\n' && lineEnd !== '\r\n') return undefined;
  if (hasBareQuote && dialect.delimiter !== '\t') fault ??= 'stray-quote';
  return { cells, end, lineEnd, lines, quotedCells, hasBareQuote, fault };
}

export const isFilled = (cell: string | null | undefined): cell is string =>
  typeof cell === 'string' && cell.trim() !== '';

/** An empty line, or one of nothing but spaces. */
export const isBlank = ({ cells, quotedCells }: CsvRecord): boolean =>
  cells.length === 1 && quotedCells === 0 && !isFilled(cells[0]);

/** A cell as any CSV reader takes it back, null and empty text included. */
export function csvCell(cell: string | null): string {
  if (cell === null) return '';
  return /^$|^[ \uFEFF]|[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
