import { RehearseError, suggestName } from '@x/config';
import { formatCount } from '@x/figures';
import type { Seed } from '@x/rng';
import type { Schema } from '@x/schema';
import type { Job } from './compile.js';

const DEFAULT_ROWS = 10;
const MOST_ROWS = 1e12;

/** Each of these wins over what the schema says. */
export type GenerateOptions = Readonly<{
  /** For every table, or for the tables named. Without it or `rows` in the schema, a table has 10. */
  rows?: number | Readonly<Record<string, number>>;
  /** Without one here or in the schema it is 0: the library never draws on the clock. */
  seed?: Seed;
  country?: string;
  /** The date that `now: today` stands for, like `2026-03-31`. */
  today?: string;
}>;

export const optionError = (cause: string, fix: string): RehearseError =>
  new RehearseError({ code: 'bad-option', cause, fix });

export function requireWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw optionError(`${name} cannot be ${String(value)}`, `use a whole number from ${least} to ${formatCount(most)}`);
}

function requireKnown(given: object, known: readonly string[], what: string): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown !== undefined) throw optionError(`there is no ${what} "${unknown}"`, suggestName(unknown, known));
}

export function createJob(schema: Schema<unknown>, options: GenerateOptions): Job {
  const { rows = {}, seed = schema.seed ?? 0, country, today } = options;
  requireKnown(options, ['rows', 'seed', 'country', 'today'], 'option');
  if (typeof rows === 'object')
    requireKnown(
      rows,
      schema.tables.map(({ name }) => name),
      'table',
    );
  const counts = schema.tables.map((table): [string, number] => {
    const given = typeof rows !== 'object' ? rows : Object.hasOwn(rows, table.name) ? rows[table.name] : undefined;
    const count = given ?? table.rows ?? DEFAULT_ROWS;
    requireWhole('the number of rows', count, 0, MOST_ROWS);
    return [table.name, count];
  });
  return { schema, seed, rows: new Map(counts), country, today };
}
