import { describeColumns } from '../cells/describe-columns.js';
import { Tally } from '../cells/tally.js';
import type { Row } from '../layout.js';
import type { ReadOptions } from '../options.js';
import { counted, escapeRegExp, quoted, type TextSource, tableError } from '../source.js';
import { quickRows, type Survey } from '../survey.js';
import { isFilled } from './records.js';
import type { Start } from './start.js';
import { isTotalsRow } from './totals.js';
import { walkDelimited } from './walk.js';

function rowPattern(
  { dialect, lineEnd, allQuoted, names }: Start,
  tallies: readonly Tally[],
  nullValues: readonly string[],
): string {
  const delimiter = escapeRegExp(dialect.delimiter);
  const cell = (tally: Tally, column: number): string => {
    if (column >= names.length) return '';
    const known = tally.quickPatterns();
    // Counts in braces aside, a comma in a pattern is one in the cell, which must then be in quotes.
    const bare = known.filter(
      (pattern) => dialect.delimiter !== ',' || !pattern.replace(/\{\d+,\d*\}/g, '').includes(','),
    );
    const missing = nullValues.filter((value) => !/["\r\n]|^$/.test(value) && !value.includes(dialect.delimiter));
    const nulls = missing
      .filter((value) => !known.some((pattern) => new RegExp(`^(?:${pattern})$`).test(value)))
      .map(escapeRegExp);
    const unquoted = tally.isText ? `[^"\\r\\n${delimiter}]*` : [...bare, ...nulls, ''].join('|');
    const inQuotes = tally.isText
      ? '[^"\\r\\n]*(?:""[^"\\r\\n]*){0,100}'
      : [...known, ...nulls, ...(allQuoted ? [''] : [])].join('|') || '(?!)';
    return allQuoted && isFilled(names[column]) ? `"(?:${inQuotes})"` : `(?:${unquoted}|"(?:${inQuotes})")`;
  };
  // A lone CR may be the first half of a CRLF.
  const end = lineEnd === '\r' ? '\\r(?=[^\\n])' : lineEnd;
  return `(?![ "${delimiter}]*[\\r\\n])${tallies.map(cell).join(dialect.padded ? `${delimiter} ` : delimiter)}${end}`;
}

/** Reads a whole delimited file once: checks every row, and finds each column's type. */
export async function surveyDelimited(source: TextSource, start: Start, options: ReadOptions): Promise<Survey> {
  const { dialect, names, width } = start;
  const nullValues = new Set(options.nullValues);
  const tallies = Array.from({ length: width }, () => new Tally(options));
  const quick = quickRows(() => rowPattern(start, tallies, options.nullValues ?? []));
  let last: Row | undefined;
  const count = (row: Row): void => {
    last = row;
    for (let column = 0; column < names.length; column++) {
      const cell = row.cells[column];
      if (cell !== null) tallies[column]!.add(cell!, row.row, row.line);
    }
  };
  // Other delimiters, such as a colon or a space, also occur inside numbers and dates.
  const canSkip = ',;\t|'.includes(dialect.delimiter);
  const walked = await walkDelimited(
    source,
    start,
    nullValues,
    start.data,
    count,
    canSkip ? () => quick(tallies) : undefined,
  );
  if (start.allQuoted && walked.hasUnquotedCell)
    return surveyDelimited(source, { ...start, allQuoted: false }, options);

  const used = names.findLastIndex((name, column) => isFilled(name) || tallies[column]!.counts.size > 0) + 1;
  const surveyed = names
    .slice(0, used)
    .map((name, column) => ({ name: isFilled(name) ? name : `column ${column + 1}`, tally: tallies[column]! }));
  const notes = [...source.notes, ...start.notes];
  if (walked.blankLines > 0)
    notes.push(`skipped ${counted(walked.blankLines, 'blank line')}, the first on line ${walked.firstBlankLine}`);
  if (walked.emptyRows > 0) notes.push(`skipped ${counted(walked.emptyRows, 'empty row')} below the data`);
  const { longestRowBytes, index, rows } = walked;
  const { delimiter } = dialect;
  const survey: Survey = {
    layout: {
      format: 'delimited',
      encoding: source.encoding,
      delimiter,
      headerLine: start.headerLine,
      rows,
      columns: describeColumns(surveyed, options, delimiter),
      notes,
    },
    index,
    longestRowBytes,
    plain:
      start.isPlain && walked.isPlain && canSkip
        ? {
            format: 'csv',
            path: source.path,
            delimiter,
            lineEnd: start.lineEnd,
            hasHeader: true,
            fields: width,
            quotedEmptyIsNull: start.allQuoted,
            longestRowBytes: longestRowBytes + start.data.offset,
          }
        : undefined,
    walk: (from, visit) =>
      walkDelimited(
        source,
        start,
        nullValues,
        from,
        used === width ? visit : (row) => visit({ ...row, cells: row.cells.slice(0, used) }),
      ),
  };
  if (options.headerLine === undefined && last?.row === rows && (await isTotalsRow(last, survey))) {
    const cause = `this line seems to be a row of totals: it starts with ${quoted(last.cells.find(isFilled)!)}`;
    throw tableError(
      source.name,
      last.line,
      'totals-row',
      cause,
      `remove the line; if it is data, say --header-line ${start.headerLine}`,
    );
  }
  return survey;
}
