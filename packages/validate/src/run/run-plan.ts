import { locatedError, originOf, type Problem } from '@x/config';
import type { ReadOptions } from '@x/io';
import { referenceProblems } from '../plan/read-plan.js';
import type { Plan, StepSettings, TableSource } from '../plan/types.js';
import type { Matches } from '../schema/matches.js';
import { chooseTable, fieldNames, openAll, tableNamed } from '../schema/open-data.js';
import type { Table } from '../sql/table.js';
import { type NamedStep, STEP_KINDS, type Step } from '../steps/index.js';
import type { Context } from '../steps/kind.js';
import type { FailOn, ValidationResult } from './result.js';
import { type Rule, runRules } from './run-rules.js';
import { inSession, type Session } from './session.js';

export type RunOptions = Readonly<{
  failOn?: FailOn;
  read?: ReadOptions;
  /** What messages call the data. By default its path. */
  name?: string;
  /** The date that a schema's `now: today` stands for, as `2026-03-31`. */
  today?: string;
}>;

type Implied = Readonly<{
  columns: readonly string[];
  expand(table: Table): Promise<{ rules: Rule[]; notes: string[]; typed: Table }>;
}>;

const columnsOf = (step: Step): readonly string[] =>
  'columns' in step ? step.columns : 'columnsSubset' in step ? (step.columnsSubset ?? []) : [];

/** A list of columns gives a step for each, unless together they are one key. */
function expand(step: NamedStep, context: () => Context): Rule[] {
  const kind = STEP_KINDS.get(step.type)!;
  const parts = kind.eachColumn ? columnsOf(step).map((column) => ({ ...step, columns: [column] })) : [step];
  return parts.map((part) => ({
    type: step.type,
    column: 'columns' in part ? part.columns[0]! : 'columnsSubset' in part ? (part.columnsSubset ?? null) : null,
    rule: kind.describe(part),
    compile: () => kind.compile(part, context()),
  }));
}

/** The schema packages load only for a plan that uses them. */
async function prepare(
  { schema, table: name, related = {} }: Matches,
  source: TableSource,
  session: Session,
  today: string | undefined,
): Promise<Implied> {
  const [{ resolveSchema }, { tableRules, withDeclaredTypes }] = await Promise.all([
    import('@x/schema'),
    import('../schema/table-rules.js'),
  ]);
  const resolved = resolveSchema(schema, { today });
  const own = chooseTable(resolved, name, source);
  const others = new Map(Object.entries(related).map(([other, data]) => [tableNamed(resolved, other), data]));
  return {
    columns: fieldNames(own),
    async expand(table) {
      const data = new Map([...(await openAll(others, session)), [own, table] as const]);
      return { ...(await tableRules(own, data, session)), typed: withDeclaredTypes(table, own) };
    },
  };
}

async function patternProblems({ steps }: Plan, session: Session): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, step] of steps.entries()) {
    const refusal = 'pattern' in step ? await session.patternRefusal(step.pattern) : undefined;
    if (refusal === undefined) continue;
    const fix = 'write it in RE2 syntax, which has no look-around and no back-references';
    problems.push({
      code: 'bad-pattern',
      path: ['steps', index, step.type, 'pattern'],
      cause: `the pattern is not valid: ${refusal}`,
      fix,
    });
  }
  return problems;
}

function planProblems(plan: Plan): Problem[] {
  const noTable = {
    code: 'missing-key',
    cause: 'the plan names no table',
    fix: 'add "tbl" with the path of the data, or give one with --data',
  };
  const noSteps = { code: 'missing-key', cause: 'the plan has no steps', fix: 'add one' };
  return [
    ...(plan.table === undefined ? [noTable] : []),
    ...(plan.steps.length === 0 ? [noSteps] : []),
    ...referenceProblems(plan),
  ];
}

/** Runs a plan. `data` replaces the plan's own table, which is then never opened. */
export function runPlan(
  given: Plan,
  options: RunOptions & Readonly<{ data?: TableSource }> = {},
): Promise<ValidationResult> {
  const plan = { ...given, table: options.data ?? given.table };
  return inSession(options.read ?? {}, async (session) => {
    const problems = [...planProblems(plan), ...(await patternProblems(plan, session))];
    if (problems.length > 0) throw locatedError(problems, originOf(given));

    const implied = new Map<Step, Implied>();
    for (const step of plan.steps)
      if (step.type === 'matches') implied.set(step, await prepare(step, plan.table!, session, options.today));
    const expectedColumns = plan.steps.flatMap((step) => implied.get(step)?.columns ?? columnsOf(step));
    const table = await session.open(plan.table!, { name: options.name, expectedColumns });

    let typed: Table = table;
    const rules: (Rule & StepSettings)[] = [];
    const notes: string[] = [];
    for (const step of plan.steps) {
      const found =
        step.type === 'matches'
          ? await implied.get(step)!.expand(typed)
          : { rules: expand(step, () => session.contextFor(typed, plan.reference)), notes: [], typed };
      typed = found.typed;
      rules.push(
        ...found.rules.map((rule) => ({
          ...rule,
          active: step.active,
          thresholds: step.thresholds ?? plan.thresholds,
        })),
      );
      notes.push(...found.notes);
    }
    return runRules(session, [{ name: plan.tableName ?? table.name, table, rules }], {
      label: plan.label,
      notes,
      failOn: options.failOn,
    });
  });
}
