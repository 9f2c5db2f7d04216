import { LEVELS } from '../plan/thresholds.js';
import type { StepResult, ValidationReport } from './result.js';

const DIMENSIONS: readonly (readonly [RegExp, string])[] = [
  [/null$|^rows_complete|^col_pct_missing|^col_missing_coded/, 'completeness'],
  [/distinct|unique/, 'uniqueness'],
  [/^data_freshness/, 'timeliness'],
  [/_count_match$/, 'volume'],
  [
    /_in_table$|_expr$|creasing$|_consistent$|^(?:conjointly|tbl_match|col_drift|col_schema_match)$|^col_(?:sum|avg|sd)_/,
    'consistency',
  ],
];

export const dimensionOf = (type: string): string =>
  DIMENSIONS.find(([pattern]) => pattern.test(type))?.[1] ?? 'validity';

function scoreOf(steps: readonly StepResult[], weightOf: (step: StepResult) => number = () => 1): number | null {
  const total = (key: 'units' | 'passed'): number =>
    steps.reduce((sum, step) => sum + (step[key] ?? 0) * weightOf(step), 0);
  const [passed, units] = [total('passed'), total('units')];
  // A score of 100 must mean that nothing failed.
  return units === 0 ? null : Math.min(Math.round((10_000 * passed) / units) / 100, passed < units ? 99.99 : 100);
}

export function scoresOf(
  steps: readonly StepResult[],
  weights: Readonly<Record<string, number>> = {},
): ValidationReport['scores'] {
  const names = [...new Set(steps.map(({ dimension }) => dimension))];
  return {
    health: scoreOf(steps, ({ dimension }) => (Object.hasOwn(weights, dimension) ? weights[dimension]! : 1)),
    dimensions: Object.fromEntries(
      names.map((name) => [name, scoreOf(steps.filter(({ dimension }) => dimension === name))]),
    ),
  };
}

export const stateOf = (steps: readonly StepResult[]): ValidationReport['state'] =>
  LEVELS.findLast((level) => steps.some((step) => step[level])) ??
  (steps.some(({ failed, problem }) => failed || problem !== null) ? 'some failing' : 'all passed');
