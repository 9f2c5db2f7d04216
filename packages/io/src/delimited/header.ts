import { isValue, shapeOf } from '../cells/shapes.js';
import { quoted, tableError } from '../source.js';
import { isBlank, isFilled } from './records.js';
import type { Sample, Sampled } from './sample.js';

const MOST_LINES_ABOVE = 30;
const UNIT =
  /^(?:[([].*[)\]]|[%$€£°].{0,2}|[kmcµn]?[gmlsWVA]|k?Wh|h|min|ms|sec|days?|years?|pcs|units?|USD|EUR|GBP|\w{1,3}\/\w{1,3})$/;

const filledCount = ({ cells }: Sampled): number => cells.filter(isFilled).length;

/** The columns in which every sampled cell is a number, date or truth value. */
function valueColumns(records: readonly Sampled[], width: number): number[] {
  const rows = records.filter(({ cells }) => cells.length === width).slice(0, 20);
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    const cells = rows
      .map((row) => row.cells[column])
      .filter((cell) => isFilled(cell) && shapeOf(cell).kind !== 'missing');
    return cells.length > 0 && cells.every((cell) => isValue(cell!));
  });
}

/** Whether the record is all words, and stands above a column of numbers or dates. */
function headsValues({ records, width }: Sample, index: number): boolean {
  const { cells } = records[index]!;
  const named = (column: number): boolean => isFilled(cells[column]) && shapeOf(cells[column]).kind === 'text';
  return !cells.some(isValue) && valueColumns(records.slice(index + 1), width).some(named);
}

/** The index of the record that holds the column names, or undefined if the lines do not read as a table this way. */
export function findHeader(sample: Sample, isUsualDelimiter: boolean): number | undefined {
  const { records, width } = sample;
  const first = records.findIndex((record) => filledCount(record) > 0);
  const isFull = (record: Sampled): boolean =>
    Math.abs(record.cells.length - width) <= 1 && filledCount(record) >= Math.max(2, Math.floor(width / 2) + 1);

  for (let index = first + 1; index < Math.min(records.length, MOST_LINES_ABOVE); index++) {
    const [record, above] = [records[index]!, records.slice(first, index)];
    if (!isFull(record) || record.cells.every((cell) => !isFilled(cell) || isValue(cell))) continue;
    const isSetApart = filledCount(above.at(-1)!) === 0;
    const isEvident = headsValues(sample, index);
    const isRemark = (line: Sampled): boolean =>
      /^#|:\s*$/.test(line.cells[0] ?? '') && filledCount(line) < filledCount(record);
    const isTitle = (line: Sampled): boolean =>
      filledCount(line) <= 1 && (isFilled(line.cells[0]) || filledCount(line) === 0);
    const isShort = (line: Sampled): boolean => filledCount(line) < filledCount(record) && !isFull(line);
    if (above.every((line) => isTitle(line) || isRemark(line))) {
      const hasWords = above.some(({ cells }) => /[\s:#]/.test(cells[0] ?? ''));
      if (isSetApart || isEvident || (!record.cells.some(isValue) && (isUsualDelimiter || hasWords))) return index;
    } else if (
      isSetApart ? isEvident || above.every(isShort) : isEvident && above.every((line) => line.cells.length < width - 1)
    ) {
      return index;
    }
    // In a table of two columns, `Exported,2024-01-31` is as wide as a row, so the search goes on.
    if (width > 2) break;
  }
  return (records[first]?.cells.length ?? 0) > 1 ? first : undefined;
}

/** Refuses a line below the header that holds units or more names, since it would be counted as a row. */
export function refuseSecondHeader(sample: Sample, index: number, file: string): void {
  const [header, second, ...rest] = sample.records.slice(index).filter((record) => !isBlank(record));
  if (header === undefined || second === undefined || second.cells.length !== sample.width) return;
  const columns = valueColumns(rest, sample.width);
  const above = columns.map((column) => second.cells[column]).filter(isFilled);
  const isGrouped = filledCount(header) < filledCount(second) - 1 || new Set(header.cells).size < header.cells.length;
  if (second.cells.some(isValue) || (above.length === 0 && !(isGrouped && header.cells.includes(null)))) return;

  const words = above.filter((cell) => shapeOf(cell).kind === 'text');
  const keep = `if it is data, say --header-line ${header.line}`;
  if (isGrouped && filledCount(second) === sample.width && words.length === above.length) {
    const fix = `if the names on line ${second.line} are enough, say --header-line ${second.line}; otherwise join the two lines into one`;
    throw tableError(
      file,
      header.line,
      'two-row-header',
      `the header seems to take two rows, lines ${header.line} and ${second.line}`,
      fix,
    );
  }
  const isOtherwiseEmpty = filledCount(second) === above.length && above.length < sample.width;
  if (above.length > 0 && (words.length >= 2 || isOtherwiseEmpty || words.some((cell) => UNIT.test(cell)))) {
    const cause = `this line seems to be a row of units or a second header row: it has ${quoted(words[0] ?? above[0]!)} above a column of values`;
    throw tableError(file, second.line, 'units-row', cause, `remove the line; ${keep}`);
  }
}

/** Whether the supposed names are values like those below them, as in a file that has no header. */
export function looksLikeData({ records, width }: Sample, index: number): boolean {
  const columns = valueColumns(records.slice(index + 1), width);
  return columns.length > 0 && columns.every((column) => isValue(records[index]!.cells[column] ?? null));
}
