// The baseline: one query that only counts. `tuned` tells it every column's type and loads DuckDB in the cheapest way;
// without that, it is the script that DuckDB's manual leads to, which leaves the types to the sniffer.
import { createRequire } from 'node:module';
import type * as DuckDb from '@duckdb/node-api';
import { CHECKS } from './checks.js';
import { COLUMNS } from './orders.js';

const [file, mode] = process.argv.slice(2);
const isTuned = mode === 'tuned';
const { DuckDBInstance }: typeof DuckDb = isTuned
  ? createRequire(import.meta.url)('@duckdb/node-api')
  : await import('@duckdb/node-api');
const connection = await (await DuckDBInstance.create(':memory:')).connect();
const columns = Object.entries(COLUMNS).map(([name, type]) => `${name}: '${type}'`);
const options = isTuned ? `, auto_detect = false, header = true, columns = {${columns.join(', ')}}` : '';
const result = await connection.runAndReadAll(
  `SELECT ${CHECKS.map(([, sql]) => sql).join(', ')} FROM read_csv($file${options})`,
  { file: file! },
);
console.log(JSON.stringify(result.getRowsJS()[0]!.map(Number)));
