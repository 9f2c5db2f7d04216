import type { RehearseError } from '@x/config';
import { type Position, readPieces } from '../bytes/pieces.js';
import { counted, type TextSource, tableError } from '../source.js';
import type { RowVisitor } from '../survey.js';
import { type CsvRecord, isBlank, isFilled, parseRecord } from './records.js';
import type { Start } from './start.js';

/** What a walk met on its way. */
export type Walked = {
  rows: number;
  longestRowBytes: number;
  index: Position[];
  /** Nothing was met that an engine would refuse, or read another way. */
  isPlain: boolean;
  hasUnquotedCell: boolean;
  hasLineEndsInCells: boolean;
  blankLines: number;
  firstBlankLine: number;
  /** Rows of bare delimiters below the data. */
  emptyRows: number;
};

/** The end of the file is always visited, since a row of totals may stand there. */
const TAIL_CHARACTERS = 4096;

function malformed(file: string, line: number, record: CsvRecord, { width, headerLine }: Start): RehearseError {
  if (record.cells[0]?.trimStart().startsWith('```')) {
    return tableError(file, line, 'markdown-fence', 'this line is a Markdown code fence', 'remove the line');
  }
  if (record.fault) {
    const cause =
      record.fault === 'unclosed-quote' || record.lines > 1
        ? 'a quote on this line is never closed'
        : 'this line has a stray quote';
    return tableError(file, line, record.fault, cause, 'put the whole cell in quotes, and double any quote inside it');
  }
  const cause = `this row has ${counted(record.cells.length, 'field')}, but the header on line ${headerLine} has ${width}`;
  const fix =
    record.cells.length > width
      ? 'put quotes around a cell that holds the delimiter'
      : 'add the missing fields, or remove the line if it is no row';
  return tableError(
    file,
    line,
    'ragged-row',
    cause,
    `${fix}; if the header was misjudged, use --delimiter or --header-line`,
  );
}

function countOf(char: string, text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at = text.indexOf(char, at) + 1) count++;
  return count;
}

/** Visits the rows from `from` on. A run of rows that matches `quick()` is counted but not visited. */
export async function walkDelimited(
  source: TextSource,
  start: Start,
  nullValues: ReadonlySet<string>,
  from: Position,
  visit: RowVisitor,
  quick?: () => RegExp | undefined,
): Promise<Walked> {
  const { dialect, width, allQuoted } = start;
  const walked: Walked = {
    rows: 0,
    longestRowBytes: 0,
    index: [],
    isPlain: true,
    hasUnquotedCell: false,
    hasLineEndsInCells: false,
    blankLines: 0,
    firstBlankLine: 0,
    emptyRows: 0,
  };
  const namedCells = start.names.findLastIndex(isFilled) + 1;
  let { line, row } = from;
  /** Lines with no value are rows only if a row follows them. */
  const held: number[] = [];
  const blanks: number[] = [];

  const asCell = (cell: string | null): string | null =>
    cell === null || nullValues.has(cell) || (allQuoted && cell === '') ? null : cell;

  function take(record: CsvRecord): boolean {
    const { cells, lineEnd, quotedCells } = record;
    if ((lineEnd !== start.lineEnd && lineEnd !== '') || record.hasBareQuote) walked.isPlain = false;
    if (width > 1 && isBlank(record)) {
      if (cells[0] !== null) walked.isPlain = false;
      blanks.push(line);
      return true;
    }
    if (cells.every((cell) => cell === null || (allQuoted && cell === ''))) {
      if (cells.length !== width || width === 1) walked.isPlain = false;
      held.push(line);
      return true;
    }
    if (record.fault || cells.length !== width || (width > start.names.length && isFilled(cells.at(-1)))) {
      throw malformed(source.name, line, record, { ...start, width: start.names.length });
    }
    if (quotedCells < namedCells) walked.hasUnquotedCell = true;
    if (record.lines > 1) walked.hasLineEndsInCells = true;
    walked.firstBlankLine ||= blanks[0] ?? 0;
    walked.blankLines += blanks.length;
    for (const heldLine of held)
      if (visit({ row: ++row, line: heldLine, cells: new Array(width).fill(null) }) === false) return false;
    held.length = 0;
    blanks.length = 0;
    return visit({ row: ++row, line, cells: cells.map(asCell) }) !== false;
  }

  function takePiece(text: string, isLast: boolean, offset: number): number {
    if (held.length === 0) walked.index.push({ offset, line, row });
    const pattern = quick?.();
    const skippable = isLast ? text.slice(0, -TAIL_CHARACTERS) : text;
    let at = 0;
    while (at < text.length) {
      if (pattern !== undefined && held.length + blanks.length === 0) {
        pattern.lastIndex = at;
        if (pattern.test(skippable)) {
          const matched = countOf(start.lineEnd.at(-1)!, text, at, pattern.lastIndex);
          row += matched;
          line += matched;
          at = pattern.lastIndex;
          continue;
        }
      }
      const record = parseRecord(text, at, isLast, dialect);
      if (record === undefined) break;
      if (!take(record)) return -1;
      at = record.end;
      line += record.lines;
    }
    return at;
  }

  const longestRowBytes = await readPieces(source, from.offset, takePiece, () => line);
  return {
    ...walked,
    rows: row,
    longestRowBytes,
    emptyRows: held.length,
    isPlain: walked.isPlain && held.length === 0,
  };
}
