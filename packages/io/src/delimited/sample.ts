import { isValue } from '../cells/shapes.js';
import { type CsvRecord, type Dialect, isBlank, isFilled, parseRecord } from './records.js';

const SAMPLE_RECORDS = 100;

export type Sampled = CsvRecord & Readonly<{ start: number; line: number }>;

/** The first records of a file under one dialect. */
export type Sample = Readonly<{
  dialect: Dialect;
  records: readonly Sampled[];
  /** The commonest number of fields, and the share of the records that have it. */
  width: number;
  agreement: number;
}>;

export type Head = Readonly<{ text: string; isLast: boolean; start: number; line: number }>;

function parseHead(head: Head, dialect: Dialect): Sampled[] {
  const records: Sampled[] = [];
  for (let { start, line } = head; start < head.text.length && records.length < SAMPLE_RECORDS; ) {
    const record = parseRecord(head.text, start, head.isLast, dialect);
    if (record === undefined) break;
    records.push({ ...record, start, line });
    start = record.end;
    line += record.lines;
  }
  return records;
}

function measure(dialect: Dialect, records: readonly Sampled[]): Sample {
  const filled = records.filter((record) => !isBlank(record));
  const counts = new Map<number, number>();
  for (const { cells, fault } of filled) if (!fault) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width = 1, count = 0] = [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0] ?? [];
  return { dialect, records, width, agreement: count / filled.length };
}

function isPadded(head: Head, { dialect, records, width }: Sample): boolean {
  const full = records.filter(({ cells }) => cells.length === width && cells.slice(1).some(isFilled));
  const unpadded = new RegExp(`[\\${dialect.delimiter}][^ \\r\\n\\${dialect.delimiter}]`);
  return (
    full.length > 0 &&
    full.every(({ start, end }) => !unpadded.test(head.text.slice(start, end).replace(/"[^"]*"/g, 'q')))
  );
}

export function sampleWith(head: Head, delimiter: string): Sample {
  const under = (padded: boolean): Sample => measure({ delimiter, padded }, parseHead(head, { delimiter, padded }));
  const padded = delimiter !== ' ' && head.text.includes(`${delimiter} `) ? under(true) : undefined;
  return padded !== undefined && isPadded(head, padded) ? padded : under(false);
}

/** Samples in which most records have the same several fields, the likeliest first. */
export function rankDelimiters(head: Head, usual: string): Sample[] {
  const delimiters = [...new Set([usual, '\t', ';', ',', '|'])].filter((delimiter) => head.text.includes(delimiter));
  // Decimal commas split every row of a semicolon file evenly too, but leave the other delimiter inside the cells.
  const values = ({ records, width }: Sample): number =>
    records.slice(0, 20).reduce((sum, { cells }) => sum + cells.filter(isValue).length, 0) / width;
  const evenness = ({ agreement }: Sample): number => (agreement > 0.9 ? 1 : agreement);
  const hasHeader = ({ records, width }: Sample): number =>
    Number(records.slice(0, 30).some(({ cells }) => cells.length === width && !cells.some(isValue)));
  const startsEven = ({ records, width }: Sample): number => Number(records[0]?.cells.length === width);
  return delimiters
    .map((delimiter) => sampleWith(head, delimiter))
    .filter(({ width }) => width > 1)
    .sort(
      (a, b) =>
        evenness(b) - evenness(a) ||
        startsEven(b) - startsEven(a) ||
        hasHeader(b) - hasHeader(a) ||
        values(b) - values(a),
    );
}
