import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimalShortcut, isoShortcut, offsetShortcut } from '../src/columns/shortcuts.js';
import { dateReader, numberReader, readColumns } from '../src/index.js';
import { fileOf, open } from './files.js';

const padded = (most, width = 2) => fc.nat(most).map((value) => String(value).padStart(width, '0'));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const optional = (part) => fc.oneof(fc.constant(''), part);

const year = fc.oneof(
  padded(9999, 4),
  fc.integer({ min: 1890, max: 2210 }).map(String),
  fc.constantFrom('1900', '1969', '2000', '2024', '2100'),
);
const day = joined(year, '-', fc.oneof(fc.constant('02'), padded(13)), '-', fc.oneof(fc.constant('29'), padded(32)));
const offset = fc.oneof(
  fc.constantFrom('Z', '+0100', ' UTC'),
  joined(fc.constantFrom('+', '-'), padded(15), ':', padded(60)),
);
const fraction = fc.stringMatching(/^\.\d{0,11}$/);
const clock = joined(
  fc.constantFrom('T', ' '),
  padded(24),
  ':',
  padded(60),
  ':',
  padded(60),
  optional(fraction),
  optional(offset),
);
const nearlyIso = joined(day, optional(clock));
const nearlyDecimal = fc.stringMatching(/^-?\d{0,12}\.?\d{0,9}$/);

/** With one byte replaced, at times. */
const damaged = (texts) =>
  fc
    .tuple(texts, fc.nat(90), fc.constantFrom(...'/:-.0 x'))
    .map(([text, at, char]) => (at < text.length ? text.slice(0, at) + char + text.slice(at + 1) : text))
    .filter((text) => text !== '');

test('a shortcut gives what the careful reader gives, or passes', async () => {
  const { columns } = await open(fileOf('when,size\n2024-01-31,1.5\n'));
  for (const [shortcut, careful, texts] of [
    [isoShortcut, dateReader(columns[0].dates.forms), nearlyIso],
    [offsetShortcut, dateReader(columns[0].dates.forms, 'Asia/Kolkata'), nearlyIso],
    [decimalShortcut, numberReader(columns[1].numbers), nearlyDecimal],
  ]) {
    let taken = 0;
    const agrees = (text) => {
      const values = new Float64Array(1);
      if (!shortcut(new DataView(new TextEncoder().encode(`7${text}77`).buffer), 1, 1 + text.length, values, 0))
        return true;
      taken++;
      return values[0] === careful(text);
    };
    fc.assert(fc.property(damaged(texts), agrees), { numRuns: 4000 });
    expect(taken).toBeGreaterThan(50);
  }
});

test('columns read from bytes equal those read row by row, however the file is written', async () => {
  const iso = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }).map((date) => date.toISOString());
  const row = fc.tuple(
    fc.oneof(
      iso,
      iso.map((text) => text.slice(0, 19)),
      optional(nearlyIso),
      fc.constant('n/a'),
    ),
    fc.oneof(fc.nat().map(String), nearlyDecimal),
    fc.constantFrom('', 'bug', 'Aa', 'BB', 'n/a', 'größe', 'a "b"', 'x,y;z', 'two\nlines'),
  );
  const style = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    top: fc.constantFrom('', '\uFEFF'),
    quotesAll: fc.boolean(),
    isEnded: fc.boolean(),
    nullValues: fc.constantFrom([], ['n/a'], ['0', '1']),
    timezone: fc.constantFrom(undefined, 'Europe/Berlin'),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 12 }),
      style,
      async (rows, { top, lineEnd, quotesAll, isEnded, ...rest }) => {
        const cell = (text) => (quotesAll || /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
        const lines = [['when', 'size', 'kind'], ...rows].map((cells) => cells.map(cell).join(rest.delimiter));
        const options = { ...rest, headerLine: 1 };
        const { table, columns, cells } = await open(
          fileOf(top + lines.join(lineEnd) + (isEnded ? lineEnd : '')),
          options,
        );
        const codeOf = (text) => [...text].reduce((code, char) => code * 3 + char.charCodeAt(0), 0);
        const requests = [
          { column: 0, as: 'date' },
          { column: 1, as: 'number' },
          { column: 2, as: 'label', codeOf },
          { column: 0, as: 'label', codeOf },
        ];
        const readers = [
          dateReader(columns[0].dates?.forms ?? [], rest.timezone),
          columns[1].numbers ? numberReader(columns[1].numbers) : () => undefined,
          codeOf,
          codeOf,
        ];
        const { values, cellsAt } = await readColumns(table, requests, options);
        expect(values.map((column) => [...column])).toEqual(
          requests.map(({ column }, i) =>
            cells.map((each) => (each[column] ? Number(readers[i](each[column]) ?? Infinity) : Number.NaN)),
          ),
        );
        expect(cells.map((_, index) => cellsAt(index))).toEqual(cells);
      },
    ),
    { numRuns: 300 },
  );
});

test('JSON is read too', async () => {
  const { table } = await open(fileOf('[{"at":"1970-01-02","n":1.5},{"n":2},{"at":"1970-01-03","n":"?"}]', 'a.json'));
  const { values, cellsAt } = await readColumns(table, [
    { column: 0, as: 'date' },
    { column: 1, as: 'number' },
  ]);
  expect(values).toEqual([Float64Array.of(86_400, Number.NaN, 172_800), Float64Array.of(1.5, 2, Infinity)]);
  expect(cellsAt(1)).toEqual([null, '2']);
});
