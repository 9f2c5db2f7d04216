import type { JsonSchema, Problem } from '@x/config';
import type { TableSource } from '../plan/types.js';
import type { Check } from '../sql/check.js';
import type { Dialect } from '../sql/dialect.js';
import type { Table } from '../sql/table.js';

export type Context = Readonly<{
  table: Table;
  dialect: Dialect;
  /** The instant at which the data's clocks show a date or time that has no offset. */
  inZone(wall: string): string;
  open(source: TableSource): Promise<Table>;
  reference: TableSource | undefined;
}>;

/** All that is particular to one kind of step. It is given tables as SQL and gives a check as data. */
export interface StepKind<Params> {
  /** Its own keys, as a plan file spells them. */
  readonly params: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  /** Whether a list of `columns` gives one step for each. The methods below then see one column at a time. */
  readonly eachColumn?: boolean;
  /** What a JSON Schema cannot say. Paths start at the step's keys. */
  problems?(params: Params): Problem[];
  /** The rule in words. */
  describe(params: Params): string;
  compile(params: Params, context: Context): Check | Promise<Check>;
}

export type Columns = Readonly<{ columns: readonly string[] }>;
export type NaPass = Readonly<{ naPass?: boolean }>;

export const badParam = (key: string, cause: string, fix: string): Problem => ({
  code: 'bad-parameter',
  path: [key],
  cause,
  fix,
});

export const COLUMNS: JsonSchema = {
  description: 'A column, or a list of columns',
  type: ['string', 'array'],
  items: { type: 'string' },
  minItems: 1,
  examples: ['age'],
};
export const FLAG: JsonSchema = { type: 'boolean' };
export const NA_PASS: JsonSchema = { ...FLAG, description: 'Whether a row passes when a value is missing' };
export const TABLE: JsonSchema = {
  description: 'A path, relative to the plan',
  type: 'string',
  minLength: 1,
  examples: ['customers.csv'],
};
