import type { Position } from '../bytes/pieces.js';
import { readStart } from '../bytes/pieces.js';
import { isValue } from '../cells/shapes.js';
import { matchColumns } from '../column-names.js';
import type { ReadOptions } from '../options.js';
import { counted, type TextSource, tableError } from '../source.js';
import { findHeader, looksLikeData, refuseSecondHeader } from './header.js';
import { type Dialect, isBlank, isFilled } from './records.js';
import { type Head, rankDelimiters, type Sample, sampleWith } from './sample.js';

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
};

/** What the top of a delimited file says about the rest. */
export type Start = Readonly<{
  dialect: Dialect;
  names: readonly string[];
  /** Fields in a row: one more or fewer than the names if only one of the two ends in a delimiter. */
  width: number;
  headerLine: number;
  headerOffset: number;
  lineEnd: string;
  allQuoted: boolean;
  /** The header has quotes, as it does when the writer quotes more than it must. */
  quotesFreely: boolean;
  /** An engine can read the header as it stands. */
  isPlain: boolean;
  data: Position;
  notes: readonly string[];
}>;

function readHead(source: TextSource): Head & Readonly<{ declared?: string }> {
  let head = readStart(source, 2 ** 17);
  // A header and a row at least, however wide the table is.
  for (let size = 2 ** 20; !head.isLast && size <= 2 ** 26 && head.text.split(/[\r\n]+/, 5).length < 5; size *= 8) {
    head = readStart(source, size);
  }
  const [preface, declared] = /^\uFEFF*(?:"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n))?/i.exec(head.text)!;
  return { ...head, start: preface.length, line: declared === undefined ? 1 : 2, declared };
}

/** A single column. Commas may still stand in it as decimal marks, and then some other delimiter must be assumed. */
function oneColumn(head: Head, usual: string): Sample {
  const unsplit = sampleWith(head, '\t');
  const hasCommaNumbers = unsplit.records.slice(1).every((record) => isBlank(record) || isValue(record.cells[0]!));
  const needsOther =
    hasCommaNumbers && unsplit.records.some(({ cells, quotedCells }) => !quotedCells && cells[0]?.includes(','));
  return { ...(needsOther ? unsplit : sampleWith(head, usual)), width: 1 };
}

function locate(head: Head, usual: string, given: string | undefined, expected: readonly string[]): [Sample, number] {
  const firstFilled = ({ records }: Sample): number => records.findIndex(({ cells }) => cells.some(isFilled));
  const plain = sampleWith(head, given ?? usual);
  const top = plain.records[firstFilled(plain)]?.cells ?? [];
  const isKnown = !top.some(isValue) && expected.some((name) => matchColumns(name, top.map(String)).length > 0);
  if (!isKnown) {
    for (const sample of given === undefined ? rankDelimiters(head, usual) : [plain]) {
      const index = sample.width > 1 ? findHeader(sample, sample.dialect.delimiter === (given ?? usual)) : undefined;
      if (index !== undefined) return [sample, index];
    }
  }
  if (top.length > 1 || given !== undefined) return [plain, firstFilled(plain)];
  const other = isKnown
    ? undefined
    : [';', '\t', '|', ',']
        .map((each) => sampleWith(head, each))
        .find((each) => (each.records[firstFilled(each)]?.cells.length ?? 0) > 1);
  const sample = other ?? oneColumn(head, usual);
  return [sample, firstFilled(sample)];
}

function fromLine(head: Head, line: number): Head {
  const ends = /\r\n?|\n/g;
  ends.lastIndex = head.start;
  for (let at = head.line; at < line; at++) if (!ends.test(head.text)) return { ...head, start: head.text.length };
  return { ...head, start: ends.lastIndex, line: Math.max(line, head.line) };
}

/** Finds the delimiter and the header. `expected` are column names that the caller will ask for. */
export function findStart(source: TextSource, usual: string, options: ReadOptions, expected: readonly string[]): Start {
  const whole = readHead(source);
  const isGuessed = options.headerLine === undefined;
  const head = isGuessed ? whole : fromLine(whole, options.headerLine);
  const given = options.delimiter ?? whole.declared;
  const [sample, found] = locate(head, usual, given, expected);
  const index = isGuessed ? found : 0;
  const header = sample.records[index];
  if (header === undefined || !header.cells.some(isFilled)) {
    if (!isGuessed)
      throw tableError(
        source.name,
        options.headerLine,
        'no-header',
        'there are no column names on this line',
        'check --header-line',
      );
    if (!head.isLast)
      throw tableError(
        source.name,
        head.line,
        'no-header',
        'no header was found at the top of the file',
        'look for a quote that is never closed',
      );
    throw tableError(
      source.name,
      undefined,
      'empty-file',
      'the file is empty',
      'check the export that made it; a table needs at least a header',
    );
  }
  if (header.fault) {
    throw tableError(
      source.name,
      header.line,
      header.fault,
      'the header has a stray quote',
      'put the whole name in quotes, and double the quote inside it',
    );
  }
  const names = header.cells.map((cell) => cell ?? '');
  const rows = sample.records.slice(index + 1).filter((record) => !isBlank(record));
  const filled = rows.filter(({ cells }) => cells.some(isFilled));
  const allHave = (width: number): boolean => filled.length > 0 && filled.every(({ cells }) => cells.length === width);
  const hasSpare =
    filled.length > 1 && allHave(names.length + 1) && filled.every(({ cells }) => !isFilled(cells.at(-1)));
  const lacksSpare = !isFilled(names.at(-1)) && allHave(names.length - 1);
  const width = names.length + Number(hasSpare) - Number(lacksSpare);
  if (isGuessed) refuseSecondHeader({ ...sample, width }, index, source.name);

  const { delimiter, padded } = sample.dialect;
  const notes = [
    given === undefined &&
      delimiter !== usual &&
      width > 1 &&
      `fields are separated by ${DELIMITER_NAMES[delimiter]}; --delimiter overrides that`,
    padded && 'the space after each delimiter was dropped',
    index > 0 &&
      `skipped ${counted(header.line - head.line, 'line')} above the header on line ${header.line}; --header-line overrides that`,
    isGuessed &&
      looksLikeData(sample, index) &&
      `line ${header.line} was taken for the header, though it looks like data`,
  ];
  return {
    dialect: sample.dialect,
    names: names.slice(0, width),
    width,
    headerLine: header.line,
    lineEnd: header.lineEnd || '\n',
    allQuoted: [header, ...filled].every(
      ({ cells, quotedCells }) => quotedCells >= Math.min(cells.length, names.findLastIndex(isFilled) + 1),
    ),
    quotesFreely: header.quotedCells > 0,
    // Engines pass over a byte-order mark themselves.
    headerOffset: header.line === 1 && head.start <= 1 ? 0 : Buffer.byteLength(head.text.slice(0, header.start)),
    isPlain: header.lines === 1 && !padded && width === names.length && !header.hasBareQuote,
    data: { offset: Buffer.byteLength(head.text.slice(0, header.end)), line: header.line + header.lines, row: 0 },
    notes: notes.filter((note) => note !== false),
  };
}
