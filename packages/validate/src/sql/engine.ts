import type { Dialect } from './dialect.js';

/** An engine's refusal of one query's SQL or values, as opposed to a failure of the machine. */
export class QueryError extends Error {}

export interface Engine {
  readonly dialect: Dialect;
  /** Whole numbers come back as bigints, and lists as arrays. */
  query(sql: string): Promise<unknown[][]>;
  /** The engine's names for the types of a query's columns. */
  typesOf(select: string): Promise<string[]>;
  /** Keeps the rows of a query under a name, with their order from 1 in the column `ROW_ORDER`. */
  keep(name: string, select: string): Promise<void>;
  /** An aggregate: the list of the `count` least values. */
  least(value: string, count: number): string;
  /** The same, over the items of such lists. */
  leastOfLists(list: string, count: number): string;
}
