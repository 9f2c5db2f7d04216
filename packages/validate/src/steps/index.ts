import type { Selector } from '../plan/selectors.js';
import type { StepSettings } from '../plan/types.js';
import type { Matches } from '../schema/matches.js';
import { type Aggregate, aggregate, type Relation, type Statistic } from './aggregate.js';
import { type Compare, comparison } from './compare.js';
import { type Conjointly, conjointly } from './conjointly.js';
import { type Drift, drift } from './drift.js';
import { type Expr, expression } from './expression.js';
import { type Freshness, freshness } from './freshness.js';
import { type InTable, inTable } from './in-table.js';
import { jsonSchema, type MatchesJsonSchema } from './json-schema.js';
import type { Columns, StepKind } from './kind.js';
import {
  type Coded,
  type Consistent,
  type MissingShare,
  missingCoded,
  missingConsistent,
  missingShare,
  type OnlyCoded,
  onlyCoded,
} from './missing.js';
import { excusingCodes, type Missing } from './missing-spec.js';
import { type Decreasing, type Increasing, monotonic } from './monotonic.js';
import { type NullShare, nullShare } from './null-share.js';
import { nullness } from './nulls.js';
import { type Query, query } from './query.js';
import { type Range, range } from './range.js';
import { type Regex, regex } from './regex.js';
import { rowsComplete, rowsDistinct, type WholeRows } from './rows.js';
import { type SchemaMatch, schemaMatch } from './schema-match.js';
import { type InSet, inSet, notInSet } from './set.js';
import { type ColumnCount, columnCount, columnExists, type RowCount, rowCount } from './shape.js';
import { type Specially, specially } from './specially.js';
import { type TableMatch, tableMatch } from './table-match.js';
import { type TextLength, textLength } from './text-length.js';
import { type OfType, valueType } from './value-type.js';
import { type WithinSpec, withinSpec } from './within-spec.js';

type Excusing<Params> = Params & Partial<Missing>;
type AggregateName = `col_${Statistic}_${Relation}`;

/** Each step's name, and the parameters that it takes. */
export type StepParams = Record<`col_vals_${Relation | 'ne'}`, Excusing<Compare>> &
  Record<AggregateName, Aggregate> & {
    col_vals_between: Excusing<Range>;
    col_vals_outside: Excusing<Range>;
    col_vals_in_set: Excusing<InSet>;
    col_vals_not_in_set: Excusing<InSet>;
    col_vals_in_table: InTable;
    col_vals_null: Columns;
    col_vals_not_null: Columns;
    col_vals_regex: Excusing<Regex>;
    col_vals_str_len: Excusing<TextLength>;
    col_vals_type: OfType;
    col_vals_expr: Expr;
    col_vals_increasing: Excusing<Increasing>;
    col_vals_decreasing: Excusing<Decreasing>;
    rows_distinct: WholeRows;
    rows_complete: WholeRows;
    col_exists: Columns;
    col_count_match: ColumnCount;
    row_count_match: RowCount;
    col_pct_null: NullShare;
    col_vals_within_spec: Excusing<WithinSpec>;
    col_pct_missing: MissingShare;
    col_missing_coded: Coded;
    col_missing_only_coded: OnlyCoded;
    col_missing_consistent: Consistent;
    col_schema_match: SchemaMatch;
    data_freshness: Freshness;
    tbl_match: TableMatch;
    conjointly: Conjointly;
    specially: Specially;
    rows_match_json_schema: MatchesJsonSchema;
    col_drift: Drift;
    sql: Query;
  };

/** A plan may hold a selector where a step's own module sees names. */
type Selecting<Params> = {
  readonly [Key in keyof Params]: Key extends 'columns' | 'columnsSubset' ? Params[Key] | Selector : Params[Key];
};

export type StepName = keyof StepParams;
export type NamedStep = {
  [Name in StepName]: Readonly<{ type: Name }> & Selecting<StepParams[Name]> & StepSettings;
}[StepName];
export type Step = NamedStep | (Matches & StepSettings);

const aggregates = Object.fromEntries(
  (['sum', 'avg', 'sd'] as const).flatMap((statistic) =>
    (['eq', 'gt', 'ge', 'lt', 'le'] as const).map((relation) => [
      `col_${statistic}_${relation}`,
      aggregate(statistic, relation),
    ]),
  ),
) as Record<AggregateName, StepKind<Aggregate>>;

const KINDS: { readonly [Name in StepName]: StepKind<StepParams[Name]> } = {
  col_vals_gt: excusingCodes(comparison('>', 'is above')),
  col_vals_ge: excusingCodes(comparison('>=', 'is at least')),
  col_vals_lt: excusingCodes(comparison('<', 'is below')),
  col_vals_le: excusingCodes(comparison('<=', 'is at most')),
  col_vals_eq: excusingCodes(comparison('=', 'equals')),
  col_vals_ne: excusingCodes(comparison('<>', 'differs from')),
  col_vals_between: excusingCodes(range(true)),
  col_vals_outside: excusingCodes(range(false)),
  col_vals_in_set: excusingCodes(inSet),
  col_vals_not_in_set: excusingCodes(notInSet),
  col_vals_in_table: inTable,
  col_vals_null: nullness(true),
  col_vals_not_null: nullness(false),
  col_vals_regex: excusingCodes(regex),
  col_vals_str_len: excusingCodes(textLength),
  col_vals_type: valueType,
  col_vals_expr: expression,
  col_vals_increasing: excusingCodes(monotonic(true)),
  col_vals_decreasing: excusingCodes(monotonic(false)),
  rows_distinct: rowsDistinct,
  rows_complete: rowsComplete,
  col_exists: columnExists,
  col_count_match: columnCount,
  row_count_match: rowCount,
  col_pct_null: nullShare,
  col_vals_within_spec: excusingCodes(withinSpec),
  col_pct_missing: missingShare,
  col_missing_coded: missingCoded,
  col_missing_only_coded: onlyCoded,
  col_missing_consistent: missingConsistent,
  col_schema_match: schemaMatch,
  data_freshness: freshness,
  tbl_match: tableMatch,
  conjointly,
  specially,
  rows_match_json_schema: jsonSchema,
  col_drift: drift,
  sql: query,
  ...aggregates,
};

/** A map, so that a step named `constructor` finds nothing. */
export const STEP_KINDS: ReadonlyMap<string, StepKind<unknown>> = new Map(Object.entries(KINDS));

/** Whether a step's units are rows, so that it can be split into segments. */
export const judgesRows = (name: string): boolean => /^(?:col_vals_|col_missing_|rows_|conjointly)/.test(name);
