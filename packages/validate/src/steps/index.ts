import type { StepSettings } from '../plan/types.js';
import type { Matches } from '../schema/matches.js';
import { type Aggregate, aggregate, type Relation, type Statistic } from './aggregate.js';
import { type Compare, comparison } from './compare.js';
import { type Expr, expression } from './expression.js';
import { type InTable, inTable } from './in-table.js';
import type { Columns, StepKind } from './kind.js';
import { type Decreasing, type Increasing, monotonic } from './monotonic.js';
import { type NullShare, nullShare } from './null-share.js';
import { nullness } from './nulls.js';
import { type Range, range } from './range.js';
import { type Regex, regex } from './regex.js';
import { rowsComplete, rowsDistinct, type WholeRows } from './rows.js';
import { type InSet, inSet, notInSet } from './set.js';
import { type ColumnCount, columnCount, columnExists, type RowCount, rowCount } from './shape.js';
import { type TextLength, textLength } from './text-length.js';
import { type OfType, valueType } from './value-type.js';

type AggregateName = `col_${Statistic}_${Relation}`;

/** Each step's name, and the parameters that it takes. */
export type StepParams = Record<`col_vals_${Relation | 'ne'}`, Compare> &
  Record<AggregateName, Aggregate> & {
    col_vals_between: Range;
    col_vals_outside: Range;
    col_vals_in_set: InSet;
    col_vals_not_in_set: InSet;
    col_vals_in_table: InTable;
    col_vals_null: Columns;
    col_vals_not_null: Columns;
    col_vals_regex: Regex;
    col_vals_str_len: TextLength;
    col_vals_type: OfType;
    col_vals_expr: Expr;
    col_vals_increasing: Increasing;
    col_vals_decreasing: Decreasing;
    rows_distinct: WholeRows;
    rows_complete: WholeRows;
    col_exists: Columns;
    col_count_match: ColumnCount;
    row_count_match: RowCount;
    col_pct_null: NullShare;
  };

export type StepName = keyof StepParams;
export type NamedStep = { [Name in StepName]: Readonly<{ type: Name }> & StepParams[Name] & StepSettings }[StepName];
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
  col_vals_gt: comparison('>', 'is above'),
  col_vals_ge: comparison('>=', 'is at least'),
  col_vals_lt: comparison('<', 'is below'),
  col_vals_le: comparison('<=', 'is at most'),
  col_vals_eq: comparison('=', 'equals'),
  col_vals_ne: comparison('<>', 'differs from'),
  col_vals_between: range(true),
  col_vals_outside: range(false),
  col_vals_in_set: inSet,
  col_vals_not_in_set: notInSet,
  col_vals_in_table: inTable,
  col_vals_null: nullness(true),
  col_vals_not_null: nullness(false),
  col_vals_regex: regex,
  col_vals_str_len: textLength,
  col_vals_type: valueType,
  col_vals_expr: expression,
  col_vals_increasing: monotonic(true),
  col_vals_decreasing: monotonic(false),
  rows_distinct: rowsDistinct,
  rows_complete: rowsComplete,
  col_exists: columnExists,
  col_count_match: columnCount,
  row_count_match: rowCount,
  col_pct_null: nullShare,
  ...aggregates,
};

/** A map, so that a step named `constructor` finds nothing. */
export const STEP_KINDS: ReadonlyMap<string, StepKind<unknown>> = new Map(Object.entries(KINDS));
