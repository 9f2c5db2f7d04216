import { resolve } from 'node:path';
import { RehearseError } from '@x/config';
import type { ParquetTable, ReadOptions } from '@x/io';
import { type Engine, QueryError } from '../sql/engine.js';
import { findColumn } from '../sql/find-column.js';
import { Scan } from '../sql/scan.js';
import type { OpenTable } from '../sql/table.js';
import { pathLiteral } from './literals.js';
import { storedColumn } from './stored-column.js';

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
  const columns = described.map(([name, stored], index) =>
    storedColumn(name, stored, `c${index}`, (sql) => scan.define(sql), options),
  );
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
