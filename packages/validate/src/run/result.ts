import { LEVELS } from '../plan/thresholds.js';
import type { Level } from '../plan/types.js';

/** What fails a run, besides a step that could not be evaluated. A level includes the worse ones. */
export type FailOn = Level | 'any' | 'never';

/** A failing row. Rows count from 1 below the header; `line` is its place in a text file. Cells are as written. */
export type SampleRow = Readonly<{
  row: number;
  line?: number;
  cells: Readonly<Record<string, string | null>>;
  /** The same column's cell in the row before, for a rule about order. */
  previous?: string | null;
}>;

export type StepResult = Readonly<{
  step: number;
  type: string;
  table: string;
  column: string | readonly string[] | null;
  segment: null;
  /** The rule in words. */
  rule: string;
  active: boolean;
  /** The counts and levels are null for a step that is inactive or could not be evaluated. */
  units: number | null;
  passed: number | null;
  failed: number | null;
  /** Null if that level is not set. */
  warning: boolean | null;
  error: boolean | null;
  critical: boolean | null;
  /** False if this step fails the run. */
  ok: boolean;
  /** Why the step could not be evaluated. */
  problem: string | null;
  /** What a step about the whole table found. */
  observed: string | null;
  samples: readonly SampleRow[];
}>;

export type TableSummary = Readonly<{ name: string; rows: number; columns: number }>;

/** Plain data, as `--json` prints it. */
export type ValidationReport = Readonly<{
  formatVersion: 1;
  ok: boolean;
  label: string | null;
  tables: readonly TableSummary[];
  steps: readonly StepResult[];
  notes: readonly string[];
}>;

export type ValidationResult = ValidationReport &
  Readonly<{
    /** Whether no unit failed and every active step was evaluated, whatever the thresholds allow. */
    allPassed(): boolean;
    /** Throws an error that lists the failures, unless `allPassed()`. */
    assertPassing(): void;
  }>;

export function failsRun(step: Pick<StepResult, Level | 'failed' | 'problem'>, failOn: FailOn | undefined): boolean {
  if (step.problem !== null) return true;
  if (failOn === 'never') return false;
  if (failOn === 'any' || (failOn === undefined && LEVELS.every((level) => step[level] === null)))
    return (step.failed ?? 0) > 0;
  return LEVELS.slice(LEVELS.indexOf(failOn ?? 'error')).some((level) => step[level]);
}

function describeFailure({ step, rule, problem, observed, failed, units, samples: [sample] }: StepResult): string {
  const first = sample ? `, first row ${sample.row}: ${JSON.stringify(sample.cells)}` : '';
  return `  step ${step}, ${rule}: ${problem ?? (observed && `found ${observed}`) ?? `${failed} of ${units} rows failed${first}`}`;
}

export function toResult(report: ValidationReport): ValidationResult {
  const failing = report.steps.filter((step) => failsRun(step, 'any'));
  function assertPassing(): void {
    if (failing.length > 0)
      throw new Error(
        [`${failing.length} of ${report.steps.length} validation steps failed`, ...failing.map(describeFailure)].join(
          '\n',
        ),
      );
  }
  // Not enumerable, so that the result compares, clones and prints as the data that it is.
  return Object.defineProperties(
    { ...report },
    { allPassed: { value: () => failing.length === 0 }, assertPassing: { value: assertPassing } },
  ) as ValidationResult;
}
