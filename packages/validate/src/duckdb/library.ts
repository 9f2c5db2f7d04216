// Importing the library's index would first parse each of its many CommonJS files to list the exports, at twice the cost.
export { DuckDBInstance } from '@duckdb/node-api/lib/DuckDBInstance.js';
