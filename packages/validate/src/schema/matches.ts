import type { resolveSchema } from '@x/schema';
import type { TableSource } from '../plan/types.js';

/** A generation schema, or one table of one. */
export type SchemaSource = Parameters<typeof resolveSchema>[0];

export type MatchOptions = Readonly<{
  /** Which of the schema's tables the data is. */
  table?: string;
  /** The data of the tables that it refers to, by name. Without it, those references get a note instead of a step. */
  related?: Readonly<Record<string, TableSource>>;
}>;

/** Stands for all the rules that a schema implies. */
export type Matches = MatchOptions & Readonly<{ type: 'matches'; schema: SchemaSource }>;
