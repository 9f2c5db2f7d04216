import { resolve } from 'node:path';
import { RehearseError } from '@x/config';
import { isTimeUnit, type ParquetTable, type ReadOptions } from '@x/io';
import { type Engine, QueryError } from '../sql/engine.js';
import { findColumn } from '../sql/find-column.js';
import { Scan } from '../sql/scan.js';
import type { Column, Declared, OpenTable, ReadType } from '../sql/table.js';
import { toColumn } from './column.js';
import { literal, pathLiteral } from './literals.js';
import { fromZone, numberAsInstant } from './read-dates.js';
import { midnightOnly, readText, wholeOnly, withoutNaN } from './read-text.js';

const TYPES: readonly (readonly [RegExp, ReadType])[] = [
  [/\]$/, 'list'],
  [/^(?:STRUCT|MAP)/, 'object'],
  [/^(?:U?(?:TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL\(\d+,0\))$/, 'integer'],
  [/^(?:FLOAT|DOUBLE|DECIMAL)/, 'float'],
  [/^BOOLEAN/, 'boolean'],
  [/^DATE/, 'date'],
  [/^TIMESTAMP/, 'datetime'],
];

function parquetColumn(
  name: string,
  stored: string,
  raw: string,
  scan: Scan,
  options: ReadOptions,
): Column & Readonly<{ text: string }> {
  const type = TYPES.find(([pattern]) => pattern.test(stored))?.[1] ?? 'text';
  const written = `CAST(${type === 'list' || type === 'object' ? `to_json(${raw})` : raw} AS VARCHAR)`;
  const nullValues = (options.nullValues ?? []).map(literal).join(', ');
  const present = (sql: string): string =>
    nullValues === '' ? sql : `CASE WHEN ${written} NOT IN (${nullValues}) THEN ${sql} END`;
  const [cell, text] = [present(raw), present(written)];
  // Through its text, a 32-bit 0.1 is the 0.1 of the plan and not 0.10000000149.
  const double = withoutNaN(`CAST(${stored === 'FLOAT' ? text : cell} AS DOUBLE)`);
  const isNumber = type === 'integer' || type === 'float';

  function instant(zone: string | undefined): string | undefined {
    if (isNumber && isTimeUnit(options.dateFormat)) return numberAsInstant(double, options.dateFormat, zone);
    if (type !== 'date' && type !== 'datetime') return undefined;
    return stored.endsWith('TIME ZONE') ? `make_timestamp(epoch_us(${cell}))` : fromZone(cell, zone);
  }

  function read(as: Declared): string {
    if (isNumber && as.type === 'float') return double;
    if (as.type === 'integer' && type === 'float') return wholeOnly(double);
    if (as.type === type && /^(?:integer|boolean|date)$/.test(type)) return cell;
    const moment =
      as.type === 'date' || as.type === 'datetime'
        ? instant(as.type === 'date' ? undefined : options.timezone)
        : undefined;
    if (moment !== undefined) return as.type === 'date' ? midnightOnly(moment) : moment;
    const format =
      as.format ?? (/^date/.test(as.type) && !isTimeUnit(options.dateFormat) ? options.dateFormat : undefined);
    return readText(text, { ...as, format }, {}, options);
  }

  const column = toColumn(
    {
      name,
      type,
      numberType: undefined,
      // Dates are often stored as text, and a cell that is none fails.
      momentType: type === 'text' ? 'datetime' : undefined,
      evidence: `stored as ${stored}`,
      mayHaveOddCells: false,
      isNull: () => scan.define(`(${cell}) IS NULL`),
      isMissing: () => scan.define(`(${type === 'float' ? double : cell}) IS NULL`),
      read: (as) => scan.define(read(as)),
    },
    options,
  );
  return { ...column, text: written };
}

export async function parquetTable(
  file: ParquetTable,
  id: number,
  options: ReadOptions,
  engine: Engine,
): Promise<OpenTable> {
  const source = `read_parquet(${pathLiteral(resolve(file.path))}, hive_partitioning = false)`;
  const ask = (sql: string): Promise<unknown[][]> =>
    engine.query(sql).catch((error: unknown) => {
      if (!(error instanceof QueryError)) throw error;
      throw new RehearseError({
        code: 'bad-parquet',
        file: file.name,
        cause: `the Parquet file cannot be read: ${error.message}`,
        fix: 'fetch or write it again',
      });
    });
  const described = (await ask(`DESCRIBE SELECT * FROM ${source}`)) as [name: string, type: string][];
  const [[rows]] = (await ask(`SELECT count(*) FROM ${source}`)) as [[bigint]];
  const names = described.map(([name]) => name);
  const from = `${source} AS file(${names.map((_, index) => `c${index}`).join(', ')})`;
  const scan = new Scan(id, () => from);
  const columns = described.map(([name, stored], index) => parquetColumn(name, stored, `c${index}`, scan, options));
  return {
    name: file.name,
    rows: Number(rows),
    columnNames: names,
    scan,
    column: (name) => columns[findColumn(name, names, file.name)]!,
    columnAt: (index) => columns[index]!,
    async rowsAt(numbers) {
      const wanted = numbers.map((row) => row - 1).join(', ');
      const found = await ask(
        `SELECT file_row_number, ${columns.map(({ text }) => text).join(', ')} FROM ${from} WHERE file_row_number IN (${wanted})`,
      );
      return found.map(([row, ...cells]) => ({ row: Number(row) + 1, cells: cells as (string | null)[] }));
    },
    notes: () => [],
    close: file.close,
  };
}
