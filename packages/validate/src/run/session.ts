import { resolve } from 'node:path';
import { type OpenOptions, openTable, type ReadOptions } from '@x/io';
import { openDuckDb } from '../duckdb/engine.js';
import { parquetTable } from '../duckdb/parquet-table.js';
import { fromZone } from '../duckdb/read-dates.js';
import { textTable } from '../duckdb/text-table.js';
import type { TableSource } from '../plan/types.js';
import { type Engine, QueryError } from '../sql/engine.js';
import type { OpenTable, Table } from '../sql/table.js';
import type { Context } from '../steps/kind.js';

/** One run's engine, and the tables that it has opened. */
export class Session {
  readonly engine: Engine;
  readonly options: ReadOptions;
  readonly #tables = new Map<TableSource, OpenTable>();

  constructor(engine: Engine, options: ReadOptions) {
    this.engine = engine;
    this.options = options;
  }

  get tables(): OpenTable[] {
    return [...this.#tables.values()];
  }

  /** Each source is opened once, however many steps name it. */
  async open(source: TableSource, extra: OpenOptions = {}): Promise<OpenTable> {
    const key = typeof source === 'string' ? resolve(source) : source;
    const known = this.#tables.get(key);
    if (known !== undefined) return known;
    const options = { ...this.options, ...extra };
    const file = await openTable(source, options);
    try {
      const id = this.#tables.size;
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

  contextFor(table: Table, reference?: TableSource): Context {
    return {
      table,
      reference,
      dialect: this.engine.dialect,
      inZone: (wall) => fromZone(wall, this.options.timezone),
      // Where the checked file keeps its table says nothing of another file.
      open: (source) => this.open(source, { sheet: undefined, headerLine: undefined, delimiter: undefined }),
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
