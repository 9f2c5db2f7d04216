import type { Segment } from '../plan/segments.js';
import { isReached } from '../plan/thresholds.js';
import type { Plan, StepSettings } from '../plan/types.js';
import type { Check } from '../sql/check.js';
import { type OpenTable, type SourceRow, Unevaluable } from '../sql/table.js';
import { toResult, type ValidationResult } from './accessors.js';
import { asUnevaluable, type Counted, evaluate, type Job, type Subject } from './evaluate.js';
import type { Collecting } from './extracts.js';
import { type FailOn, failsRun, type SampleRow, type StepResult } from './result.js';
import { dimensionOf, scoresOf, stateOf } from './scores.js';
import { labelOf } from './segments.js';
import type { Session } from './session.js';
import { briefOf } from './templates.js';

/** One line of a report, from a step of a plan or from a schema. */
export type Rule = Pick<StepResult, 'type' | 'column' | 'rule'> &
  Readonly<{
    value?: string;
    segment?: Segment;
    /** By default the whole of its group's table. */
    subject?(): Promise<Subject>;
    compile(subject: Subject): Check | Promise<Check>;
  }>;

export type TableRules = Readonly<{ name: string; table: OpenTable; rules: readonly (Rule & StepSettings)[] }>;

export type Heading = Readonly<{ label?: string; notes: readonly string[]; failOn?: FailOn; now?: Date }> &
  Pick<Plan, 'finalActions' | 'dimensionWeights'> &
  Collecting;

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
        const subject = rule.active === false ? undefined : ((await rule.subject?.()) ?? { table });
        compiled.push({ name, table, rule, job: subject && { ...subject, check: await rule.compile(subject) } });
      } catch (error) {
        compiled.push({ name, table, rule, problem: asUnevaluable(error) });
      }
    }
  }
  return compiled;
}

const showsPrevious = (check: Check | undefined): boolean => check?.unit === 'row' && check.showsPrevious === true;

function sampleOf(row: number, check: Check, table: OpenTable, fetched: ReadonlyMap<number, SourceRow>): SampleRow {
  const { line, cells, sourceRow = row } = fetched.get(row)!;
  const shown = 'shows' in check ? check.shows.map((name) => table.columnNames.indexOf(name)) : [];
  // The first column usually says which record this is.
  const columns = [...new Set([0, ...shown])].filter((index) => index < cells.length);
  return {
    row: sourceRow,
    ...(line !== undefined && { line }),
    cells: Object.fromEntries(columns.map((index) => [table.columnNames[index], cells[index]!])),
    ...(showsPrevious(check) && row > 1 && { previous: fetched.get(row - 1)!.cells[shown[0]!] }),
  };
}

function notesOf(session: Session, groups: readonly TableRules[]): string[] {
  const tables = session.files;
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
    ...session.notes,
    ...empty,
    ...(hasZero ? ['a threshold of 0 is reached even when nothing fails; 1 means the first failure'] : []),
  ];
}

/** One line of the report: a rule, or one segment of it. */
export type Line = Compiled & Readonly<{ counted?: Counted }>;

async function fetchSamples(lines: readonly Line[]): Promise<Map<OpenTable, Map<number, SourceRow>>> {
  const fetched = new Map<OpenTable, Map<number, SourceRow>>();
  for (const table of new Set(lines.flatMap(({ job }) => job?.table ?? []))) {
    const wanted = lines
      .filter(({ job }) => job?.table === table)
      .flatMap(({ job, counted }) =>
        (counted?.rows ?? []).flatMap((row) => (showsPrevious(job!.check) && row > 1 ? [row - 1, row] : row)),
      );
    fetched.set(table, new Map((wanted.length === 0 ? [] : await table.rowsAt(wanted)).map((row) => [row.row, row])));
  }
  return fetched;
}

function resultOf(
  { name, rule, counted, problem }: Line,
  step: number,
  failOn: FailOn | undefined,
): Omit<StepResult, 'samples'> {
  const reached = (limit: number | undefined): boolean | null =>
    counted ? isReached(limit, counted.failed, counted.units) : null;
  const judged = {
    units: counted?.units ?? null,
    passed: counted ? counted.units - counted.failed : null,
    failed: counted?.failed ?? null,
    warning: reached(rule.thresholds?.warning),
    error: reached(rule.thresholds?.error),
    critical: reached(rule.thresholds?.critical),
    problem: problem?.message ?? null,
  };
  const segment = counted?.segment ?? (rule.segment ? labelOf(rule.segment) : null);
  const described = { step, type: rule.type, table: name, column: rule.column, segment, rule: rule.rule };
  return {
    ...described,
    id: rule.stepId ?? null,
    label: rule.label ?? null,
    dimension: rule.dimension ?? dimensionOf(rule.type),
    brief: briefOf(described, rule, rule.value),
    active: rule.active !== false,
    ...judged,
    ok: !failsRun(judged, failOn),
    observed: counted?.observed ?? null,
  };
}

export async function runRules(
  session: Session,
  groups: readonly TableRules[],
  heading: Heading,
): Promise<ValidationResult> {
  const { label, notes, failOn, now, finalActions, dimensionWeights } = heading;
  const compiled = await compileAll(groups);
  const outcomes = await evaluate(
    session.engine,
    session.tables,
    compiled.flatMap(({ job }) => job ?? []),
  );
  const lines = compiled.flatMap((each): Line[] => {
    const outcome = each.job && outcomes.get(each.job);
    if (outcome === undefined || outcome instanceof Unevaluable) return [{ ...each, problem: outcome ?? each.problem }];
    return outcome.map((counted) => ({ ...each, counted }));
  });
  const fetched = await fetchSamples(lines);
  const steps = lines.map(
    (line, index): StepResult => ({
      ...resultOf(line, index + 1, failOn),
      samples:
        line.counted?.rows.map((row) =>
          sampleOf(row, line.job!.check, line.job!.table, fetched.get(line.job!.table)!),
        ) ?? [],
    }),
  );
  const emptied = lines.flatMap(({ table, counted }, index) =>
    counted?.units === 0 && table.rows > 0 ? `step ${index + 1} was left with no rows, so no row could fail` : [],
  );
  const report = {
    formatVersion: 1 as const,
    ok: steps.every(({ ok }) => ok),
    label: label ?? null,
    state: stateOf(steps),
    scores: scoresOf(steps, dimensionWeights),
    tables: groups.map(({ name, table }) => ({ name, rows: table.rows, columns: table.columnNames.length })),
    steps,
    notes: [...new Set([...notesOf(session, groups), ...emptied, ...notes])],
  };
  const collected =
    heading.extracts || heading.sunder
      ? await (await import('./extracts.js')).collect(session.engine, lines, heading)
      : {};
  const rules = lines.map(({ rule }) => rule);
  if (finalActions === undefined && rules.every(({ actions }) => actions === undefined))
    return toResult({ ...report, messages: [] }, collected, session.paths);
  const { runActions } = await import('./actions.js');
  return toResult(await runActions(report, rules, finalActions, now), collected, session.paths);
}
