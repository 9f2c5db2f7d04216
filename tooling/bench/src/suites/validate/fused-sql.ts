// The baseline: one query, told every column's type, that only counts. DuckDB is loaded in the cheapest way.
import { createRequire } from 'node:module';
import type * as DuckDb from '@duckdb/node-api';
import { CHECKS } from './checks.js';
import { COLUMNS } from './orders.js';

const { DuckDBInstance } = createRequire(import.meta.url)('@duckdb/node-api') as typeof DuckDb;
const connection = await (await DuckDBInstance.create(':memory:')).connect();
const columns = Object.entries(COLUMNS).map(([name, type]) => `${name}: '${type}'`);
const source = `read_csv($file, auto_detect = false, header = true, columns = {${columns.join(', ')}})`;
const result = await connection.runAndReadAll(`SELECT ${CHECKS.map(([, sql]) => sql).join(', ')} FROM ${source}`, {
  file: process.argv[2]!,
});
console.log(JSON.stringify(result.getRowsJS()[0]!.map(Number)));
