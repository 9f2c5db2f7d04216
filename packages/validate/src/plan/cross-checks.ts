import { type Problem, suggestName } from '@x/config';
import type { Step } from '../steps/index.js';
import { reasonsOf } from '../steps/missing-spec.js';
import type { Plan } from './types.js';

function referenceProblems(step: Step, { reference }: Plan): Problem[] {
  const needsOne =
    /^col_(?:sum|avg|sd)_/.test(step.type) &&
    'columns' in step &&
    (!('value' in step) || typeof step.value === 'object');
  if (step.type === 'col_drift' && (step.refTable ?? reference) === undefined)
    return [
      {
        code: 'missing-key',
        cause: 'col_drift has nothing to compare with',
        fix: 'give it a "ref_table", or give the plan a "reference" table',
      },
    ];
  if (!needsOne || reference !== undefined) return [];
  const fix = 'give it a number as "value", or give the plan a "reference" table';
  return [{ code: 'missing-key', cause: `${step.type} has nothing to compare with`, fix }];
}

function unknownName(key: string, what: string, name: string | undefined, known: readonly string[]): Problem[] {
  if (name === undefined || known.includes(name)) return [];
  const fix = known.length > 0 ? suggestName(name, known) : 'declare it under "missing_specs"';
  return [{ code: 'unknown-name', path: [key], cause: `there is no ${what} "${name}"`, fix }];
}

function missingProblems(step: Step, { missingSpecs = {} }: Plan): Problem[] {
  if (!('missing' in step) || step.missing === undefined) return [];
  const { missing } = step;
  if (typeof missing === 'string' && !Object.hasOwn(missingSpecs, missing))
    return unknownName('missing', 'missing-value spec', missing, Object.keys(missingSpecs));
  const spec = typeof missing === 'string' ? missingSpecs[missing]! : missing;
  const { reason, whenReason, category } = step as Partial<Record<'reason' | 'whenReason' | 'category', string>>;
  const categories = spec.categories ?? {};
  const pooled = category !== undefined && Object.hasOwn(categories, category) ? categories[category]! : [];
  return [
    ...unknownName('reason', 'reason', reason, reasonsOf(spec)),
    ...unknownName('when_reason', 'reason', whenReason, reasonsOf(spec)),
    ...unknownName('category', 'category', category, Object.keys(categories)),
    ...pooled.flatMap((each) => unknownName('category', 'reason', each, reasonsOf(spec))),
  ];
}

const idProblems = ({ stepId }: Step, index: number, { steps }: Plan): Problem[] =>
  stepId === undefined || steps.findIndex((step) => step.stepId === stepId) === index
    ? []
    : [
        {
          code: 'repeated-id',
          path: ['step_id'],
          cause: `an earlier step has the id "${stepId}"`,
          fix: 'give each step an id of its own',
        },
      ];

/** What is wrong with steps in view of the rest of the plan. */
export const crossProblems = (plan: Plan): Problem[] =>
  plan.steps.flatMap((step, index) =>
    [...referenceProblems(step, plan), ...missingProblems(step, plan), ...idProblems(step, index, plan)].map(
      (problem) => ({
        ...problem,
        path: ['steps', index, step.type, ...(problem.path ?? [])],
      }),
    ),
  );
