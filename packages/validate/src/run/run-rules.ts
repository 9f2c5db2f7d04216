import { isReached } from '../plan/thresholds.js';
import type { StepSettings } from '../plan/types.js';
import type { Check } from '../sql/check.js';
import { type OpenTable, type SourceRow, Unevaluable } from '../sql/table.js';
import { type Counted, evaluate, type Job, type Outcome } from './evaluate.js';
import { type FailOn, failsRun, type SampleRow, type StepResult, toResult, type ValidationResult } from './result.js';
import type { Session } from './session.js';

/** One line of a report, from a step of a plan or from a schema. */
export type Rule = Pick<StepResult, 'type' | 'column' | 'rule'> & Readonly<{ compile(): Check | Promise<Check> }>;

export type TableRules = Readonly<{ name: string; table: OpenTable; rules: readonly (Rule & StepSettings)[] }>;

export type Heading = Readonly<{ label?: string; notes: readonly string[]; failOn?: FailOn }>;

type Compiled = Readonly<{
  name: string;
  table: OpenTable;
  rule: Rule & StepSettings;
  job?: Job;
  problem?: Unevaluable;
}>;

async function compileAll(groups: readonly TableRules[]): Promise<Compiled[]> {
  const compiled: Compiled[] = [];
  for (const { name, table, rules } of groups) {
    for (const rule of rules) {
      try {
        compiled.push({
          name,
          table,
          rule,
          job: rule.active === false ? undefined : { table, check: await rule.compile() },
        });
      } catch (error) {
        if (!(error instanceof Unevaluable)) throw error;
        compiled.push({ name, table, rule, problem: error });
      }
    }
  }
  return compiled;
}

const countedOf = (outcome: Outcome | undefined): Counted | undefined =>
  outcome instanceof Unevaluable ? undefined : outcome;
const showsPrevious = (check: Check | undefined): boolean => check?.unit === 'row' && check.showsPrevious === true;

function sampleOf(row: number, check: Check, table: OpenTable, fetched: ReadonlyMap<number, SourceRow>): SampleRow {
  const { line, cells } = fetched.get(row)!;
  const shown = 'shows' in check ? check.shows.map((name) => table.columnNames.indexOf(name)) : [];
  // The first column usually says which record this is.
  const columns = [...new Set([0, ...shown])].filter((index) => index < cells.length);
  return {
    row,
    ...(line !== undefined && { line }),
    cells: Object.fromEntries(columns.map((index) => [table.columnNames[index], cells[index]!])),
    ...(showsPrevious(check) && row > 1 && { previous: fetched.get(row - 1)!.cells[shown[0]!] }),
  };
}

function notesOf(session: Session, groups: readonly TableRules[]): string[] {
  const { tables } = session;
  const ofFiles = tables.flatMap((table) =>
    table.notes().map((note) => (tables.length > 1 ? `${table.name}: ${note}` : note)),
  );
  const empty = groups
    .filter(({ table }) => table.rows === 0)
    .map(({ name }) => `${name} has no rows, so no row could fail`);
  const hasZero = groups.some(({ rules }) =>
    rules.some(({ thresholds }) => Object.values(thresholds ?? {}).includes(0)),
  );
  return [
    ...ofFiles,
    ...empty,
    ...(hasZero ? ['a threshold of 0 is reached even when nothing fails; 1 means the first failure'] : []),
  ];
}

export async function runRules(
  session: Session,
  groups: readonly TableRules[],
  { label, notes, failOn }: Heading,
): Promise<ValidationResult> {
  const compiled = await compileAll(groups);
  const outcomes = await evaluate(
    session.engine,
    session.tables,
    compiled.flatMap(({ job }) => job ?? []),
  );

  const fetched = new Map<OpenTable, Map<number, SourceRow>>();
  for (const { table } of groups) {
    const wanted = [...outcomes].flatMap(([job, outcome]) =>
      job.table === table
        ? (countedOf(outcome)?.rows ?? []).flatMap((row) =>
            showsPrevious(job.check) && row > 1 ? [row - 1, row] : row,
          )
        : [],
    );
    fetched.set(table, new Map((wanted.length === 0 ? [] : await table.rowsAt(wanted)).map((row) => [row.row, row])));
  }

  const steps = compiled.map(({ name, table, rule, job, problem }, index): StepResult => {
    const outcome = job ? outcomes.get(job) : problem;
    const counted = countedOf(outcome);
    const reached = (limit: number | undefined): boolean | null =>
      counted ? isReached(limit, counted.failed, counted.units) : null;
    const judged = {
      units: counted?.units ?? null,
      passed: counted ? counted.units - counted.failed : null,
      failed: counted?.failed ?? null,
      warning: reached(rule.thresholds?.warning),
      error: reached(rule.thresholds?.error),
      critical: reached(rule.thresholds?.critical),
      problem: outcome instanceof Unevaluable ? outcome.message : null,
    };
    return {
      step: index + 1,
      type: rule.type,
      table: name,
      column: rule.column,
      segment: null,
      rule: rule.rule,
      active: rule.active !== false,
      ...judged,
      ok: !failsRun(judged, failOn),
      observed: counted?.observed ?? null,
      samples: counted?.rows.map((row) => sampleOf(row, job!.check, table, fetched.get(table)!)) ?? [],
    };
  });
  return toResult({
    formatVersion: 1,
    ok: steps.every(({ ok }) => ok),
    label: label ?? null,
    tables: groups.map(({ name, table }) => ({ name, rows: table.rows, columns: table.columnNames.length })),
    steps,
    notes: [...new Set([...notesOf(session, groups), ...notes])],
  });
}
