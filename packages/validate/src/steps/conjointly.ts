import { allOf } from '../sql/dialect.js';
import { compileCondition, expression, expressionProblems } from './expression.js';
import type { StepKind } from './kind.js';

export type Conjointly = Readonly<{ expressions: readonly string[] }>;

export const conjointly: StepKind<Conjointly> = {
  params: { expressions: { type: 'array', items: { type: 'string' }, minItems: 1, examples: [['a > 0', 'b < a']] } },
  required: ['expressions'],
  problems: ({ expressions }) => expressions.flatMap((expr, index) => expressionProblems(expr, ['expressions', index])),
  describe: ({ expressions }) => expressions.map((expr) => expression.describe({ expr })).join(', and '),
  compile({ expressions }, { table, dialect }) {
    const checks = expressions.map((expr) => compileCondition(expr, table, dialect));
    return {
      unit: 'row',
      passes: allOf(checks.map(({ passes }) => passes)),
      shows: checks.flatMap(({ shows }) => shows),
    };
  },
};
