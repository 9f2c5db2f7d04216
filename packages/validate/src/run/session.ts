import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { RehearseError } from '@x/config';
import { type OpenOptions, openTable, type ReadOptions } from '@x/io';
import { type DuckDbEngine, openDuckDb } from '../duckdb/engine.js';
import { parquetTable } from '../duckdb/parquet-table.js';
import { fromZone } from '../duckdb/read-dates.js';
import { textTable } from '../duckdb/text-table.js';
import { SAMPLE_TABLES } from '../plan/not-built.js';
import type { TableSource } from '../plan/types.js';
import { QueryError } from '../sql/engine.js';
import { type OpenTable, type Table, Unevaluable } from '../sql/table.js';
import type { Context } from '../steps/kind.js';
import { strictValueOf } from '../steps/schema-match.js';
import { readRows } from './read-rows.js';

/** One run's engine, and the tables that it has opened. */
export class Session {
  readonly engine: DuckDbEngine;
  readonly options: ReadOptions;
  readonly notes: Set<string> = new Set();
  readonly #tables = new Map<TableSource, OpenTable>();
  readonly #made: OpenTable[] = [];
  #ids = 0;

  constructor(engine: DuckDbEngine, options: ReadOptions) {
    this.engine = engine;
    this.options = options;
  }

  get files(): OpenTable[] {
    return [...this.#tables.values()];
  }

  get paths(): string[] {
    return [...this.#tables.keys()].filter((source) => typeof source === 'string');
  }

  get tables(): OpenTable[] {
    return [...this.#tables.values(), ...this.#made];
  }

  nextId(): number {
    return this.#ids++;
  }

  /** Has a table that was made from another scanned with the rest. */
  adopt(table: OpenTable): OpenTable {
    this.#made.push({ ...table, notes: () => [], close() {} });
    return table;
  }

  async keepTable(name: string, columnNames: readonly string[], select: string): Promise<OpenTable> {
    const { keptTable } = await import('../duckdb/kept-table.js');
    return this.adopt(await keptTable(this.engine, this.nextId(), name, columnNames, select));
  }

  /** The outcome of a user's query, to which the table is `data`. */
  async queryTable(table: Table, sql: string): Promise<OpenTable> {
    if (table.columnNames.length === 0)
      throw new Unevaluable(`${table.name} has no columns to query`, 'check the export that made it');
    const { runConfined } = await import('../duckdb/confined.js');
    const data = table.scan.select(table.columnNames.map((_, index) => strictValueOf(table.columnAt(index))));
    return this.keepTable("the query's outcome", ...(await runConfined(this.engine, data, table.columnNames, sql)));
  }

  /** Where the checked file keeps its table says nothing of another file. */
  openOther(source: TableSource): Promise<OpenTable> {
    return this.open(source, { sheet: undefined, headerLine: undefined, delimiter: undefined });
  }

  /** Each source is opened once, however many steps name it. */
  async open(source: TableSource, extra: OpenOptions = {}): Promise<OpenTable> {
    const key = typeof source === 'string' ? resolve(source) : source;
    const known = this.#tables.get(key);
    if (known !== undefined) return known;
    if (typeof source === 'string' && SAMPLE_TABLES.includes(basename(source)) && !existsSync(source)) {
      const cause = "Pointblank's sample tables are not bundled";
      throw new RehearseError({
        code: 'missing-file',
        file: source,
        cause,
        fix: `save it as ${basename(source)}.csv beside the plan`,
      });
    }
    const options = { ...this.options, ...extra };
    const file = await openTable(source, options);
    try {
      const id = this.nextId();
      const table = await (file.kind === 'text'
        ? textTable(file, id, options)
        : parquetTable(file, id, options, this.engine));
      this.#tables.set(key, table);
      return table;
    } catch (error) {
      file.close();
      throw error;
    }
  }

  /** Why the engine will not run a pattern, if it will not. */
  async patternRefusal(pattern: string): Promise<string | undefined> {
    try {
      await this.engine.query(`SELECT ${this.engine.dialect.matches("''", pattern)}`);
      return undefined;
    } catch (error) {
      if (error instanceof QueryError) return error.message;
      throw error;
    }
  }

  contextFor(table: Table, shared: Pick<Context, 'reference' | 'missingSpecs' | 'now'> = {}): Context {
    return {
      table,
      ...shared,
      zone: this.options.timezone,
      note: (text) => this.notes.add(text),
      dialect: this.engine.dialect,
      inZone: (wall) => fromZone(wall, this.options.timezone),
      open: (source) => this.openOther(source),
      readRows: (typeOf) => readRows(this.engine, `objects_${this.nextId()}`, table, typeOf),
      query: (sql) => this.queryTable(table, sql),
    };
  }
}

export async function inSession<T>(options: ReadOptions, work: (session: Session) => Promise<T>): Promise<T> {
  const engine = await openDuckDb();
  const session = new Session(engine, options);
  try {
    return await work(session);
  } finally {
    engine.close();
    for (const table of session.tables) table.close();
  }
}
