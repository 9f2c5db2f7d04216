import { ROW_ORDER } from '../sql/check.js';
import type { Engine } from '../sql/engine.js';
import type { OpenTable } from '../sql/table.js';
import { judgesRows } from '../steps/index.js';
import type { Line } from './run-rules.js';

const DEFAULT_LIMIT = 500;
const ROWS_AT_ONCE = 20_000;
/** These judge a row by its likeness to others or by all of its cells, and Pointblank leaves them out too. */
const NOT_SUNDERING = ['rows_distinct', 'rows_complete', 'col_missing_consistent'];

/** Rows with their numbers in the source, from 1, and their cells as written. */
export type Extract = Readonly<{
  columns: readonly string[];
  rows: readonly Readonly<{ row: number; cells: readonly (string | null)[] }>[];
}>;

export type Collecting = Readonly<{
  /** Keeps each step's first failing rows, by default 500, for `extract`. */
  extracts?: boolean | Readonly<{ limit: number }>;
  /** Keeps the whole table in memory, split for `sundered`. */
  sunder?: boolean;
}>;

export type Collected = Readonly<{
  extracts?: ReadonlyMap<number, Extract>;
  /** Or the number of a step whose verdict on the rows is unknown. */
  parts?: Readonly<Record<'pass' | 'fail', Extract>> | number;
}>;

async function rowsOf(table: OpenTable, numbers: readonly number[]): Promise<Extract> {
  const rows: Extract['rows'][number][] = [];
  for (let start = 0; start < numbers.length; start += ROWS_AT_ONCE)
    for (const { row, sourceRow = row, cells } of await table.rowsAt(numbers.slice(start, start + ROWS_AT_ONCE)))
      rows.push({ row: sourceRow, cells });
  return { columns: table.columnNames, rows: rows.sort((a, b) => a.row - b.row) };
}

async function failingRows(engine: Engine, { counted }: Line, limit = Infinity): Promise<number[]> {
  if (counted?.failing === undefined || counted.failed === 0) return [];
  const most = Math.max(0, Math.min(Math.floor(limit), counted.failed));
  const found = await engine.query(
    `SELECT DISTINCT ${ROW_ORDER} FROM (${counted.failing}) AS failing ORDER BY ${ROW_ORDER} LIMIT ${most}`,
  );
  return found.map(([row]) => Number(row));
}

/** Only the key's columns, with each row beside its copies. */
function asCopies({ columns, rows }: Extract, key: readonly string[]): Extract {
  const places = key.length === columns.length ? [...columns.keys()] : key.map((name) => columns.indexOf(name));
  const copies = new Map<string, Extract['rows'][number][]>();
  for (const { row, cells } of rows) {
    const kept = places.map((place) => cells[place]!);
    const text = JSON.stringify(kept);
    if (!copies.has(text)) copies.set(text, []);
    copies.get(text)!.push({ row, cells: kept });
  }
  return { columns: places.map((place) => columns[place]!), rows: [...copies.values()].flat() };
}

async function extractsOf(engine: Engine, lines: readonly Line[], limit: number): Promise<Map<number, Extract>> {
  const extracts = new Map<number, Extract>();
  for (const [index, line] of lines.entries()) {
    const numbers = await failingRows(engine, line, limit);
    if (numbers.length === 0) continue;
    const { table, check } = line.job!;
    const extract = await rowsOf(table, numbers);
    extracts.set(index + 1, check.unit === 'key' ? asCopies(extract, check.shows) : extract);
  }
  return extracts;
}

async function partsOf(engine: Engine, lines: readonly Line[], table: OpenTable): Promise<Collected['parts']> {
  const failed = new Set<number>();
  for (const [index, line] of lines.entries()) {
    const { rule, job, problem } = line;
    if (line.table !== table || NOT_SUNDERING.includes(rule.type) || job?.table.hasOtherRows) continue;
    if (problem !== undefined && (judgesRows(rule.type) || rule.type === 'specially')) return index + 1;
    const numbers = await failingRows(engine, line);
    const sources =
      numbers.length === 0 || job!.table.scan === table.scan
        ? numbers
        : (await rowsOf(job!.table, numbers)).rows.map(({ row }) => row);
    for (const row of sources) failed.add(row);
  }
  const { columns, rows } = await rowsOf(
    table,
    Array.from({ length: table.rows }, (_, index) => index + 1),
  );
  return {
    pass: { columns, rows: rows.filter(({ row }) => !failed.has(row)) },
    fail: { columns, rows: rows.filter(({ row }) => failed.has(row)) },
  };
}

/** Rows are fetched before the run ends, since a stream cannot be read again. */
export const collect = async (
  engine: Engine,
  lines: readonly Line[],
  { extracts, sunder }: Collecting,
): Promise<Collected> => ({
  extracts: extracts ? await extractsOf(engine, lines, extracts === true ? DEFAULT_LIMIT : extracts.limit) : undefined,
  parts: sunder && lines.length > 0 ? await partsOf(engine, lines, lines[0]!.table) : undefined,
});
