import type { Row } from '../run/read-rows.js';
import { listedRows, settled } from '../sql/check.js';
import { Unevaluable } from '../sql/table.js';
import { badParam, type StepKind } from './kind.js';

type Verdict = boolean | readonly boolean[];
export type Specially = Readonly<{ expr: (rows: Row[]) => Verdict | Promise<Verdict> }>;

export const specially: StepKind<Specially> = {
  params: { expr: { description: 'A function, and so only for TypeScript callers' } },
  required: ['expr'],
  problems: ({ expr }) =>
    typeof expr === 'function'
      ? []
      : [
          badParam(
            'expr',
            '"specially" takes a function, and a plan file never runs code',
            'use col_vals_expr or sql, or build the plan in TypeScript',
          ),
        ],
  describe: ({ expr }) => `${expr.name && expr.name !== 'expr' ? expr.name : 'a function'} approves`,
  async compile({ expr }, { table, dialect, readRows }) {
    const batches: Row[][] = [];
    for await (const batch of readRows(({ type }) => type)) batches.push(batch);
    let verdict: unknown;
    try {
      verdict = await expr(batches.flat());
    } catch (error) {
      throw new Unevaluable(`the function threw ${String(error)}`, 'have it give false for bad data');
    }
    if (typeof verdict === 'boolean') return settled(verdict);
    if (!Array.isArray(verdict) || verdict.length !== table.rows || verdict.some((each) => typeof each !== 'boolean'))
      throw new Unevaluable(
        'the function gave no verdict',
        'have it give true or false, or a list with one of them for each row',
      );
    return listedRows(
      Array.from(verdict).flatMap((passes, index) => (passes ? [] : index + 1)),
      table.columnNames,
      dialect,
    );
  },
};
