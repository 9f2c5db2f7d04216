const ALIAS = /"t\d+\.\d+"/g;

/**
 * The one pass over a table. Each value that steps ask for is defined once under an alias, so that a cell is parsed
 * once however many steps read it, and the same alias names it in the copy that later queries read.
 */
export class Scan {
  /** The name under which the outcome of the pass is kept. */
  readonly kept: string;
  readonly #id: number;
  readonly #from: (used: ReadonlySet<string>) => string;
  readonly #aliases = new Map<string, string>();

  /** `from` gives the source, knowing which definitions are in use. */
  constructor(id: number, from: (used: ReadonlySet<string>) => string) {
    this.kept = `scan_${id}`;
    this.#id = id;
    this.#from = from;
  }

  define(sql: string): string {
    const alias = this.#aliases.get(sql) ?? `"t${this.#id}.${this.#aliases.size}"`;
    this.#aliases.set(sql, alias);
    return alias;
  }

  #definitionsIn(texts: readonly string[]): [sql: string, alias: string][] {
    const mentioned = new Set(texts.flatMap((text) => text.match(ALIAS) ?? []));
    return [...this.#aliases].filter(([, alias]) => mentioned.has(alias));
  }

  /** This table's aliases that occur in any of the texts. */
  aliasesIn(texts: readonly string[]): string[] {
    return this.#definitionsIn(texts).map(([, alias]) => alias);
  }

  select(items: readonly string[]): string {
    const used = this.#definitionsIn(items);
    const values = used.map(([sql, alias]) => `${sql} AS ${alias}`).join(', ') || '1';
    return `SELECT ${items.join(', ')} FROM (SELECT ${values} FROM ${this.#from(new Set(used.map(([sql]) => sql)))}) AS cells`;
  }
}
