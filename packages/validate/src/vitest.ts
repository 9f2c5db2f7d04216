import { type Validation, validate } from './plan/builder.js';
import type { Plan, TableSource } from './plan/types.js';
import { describeFailure } from './run/accessors.js';
import { type RunOptions, runPlan } from './run/run-plan.js';

type Rules = Plan | ((data: Validation) => Validation);

/** For a test project to merge into vitest's `Matchers`. */
export interface ValidationMatchers {
  toPassValidation(rules: Rules, options?: RunOptions): Promise<void>;
}

/** For `expect.extend`. It goes by the run's verdict, so a plan's thresholds count. */
export async function toPassValidation(
  data: TableSource,
  rules: Rules,
  options: RunOptions = {},
): Promise<{ pass: boolean; message(): string }> {
  const plan = typeof rules === 'function' ? rules(validate(data)).plan : rules;
  const { ok, steps } = await runPlan(plan, { ...options, data });
  const lines = steps.filter((step) => !step.ok).map(describeFailure);
  // Thrown, or `.not` would take a misspelt column for bad data.
  if (steps.some(({ problem }) => problem !== null))
    throw new Error(['the validation could not be evaluated', ...lines].join('\n'));
  return {
    pass: ok,
    message: () =>
      ok
        ? 'expected the data to fail validation, but it passed'
        : ['expected the data to pass validation', ...lines].join('\n'),
  };
}
