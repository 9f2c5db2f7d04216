import type { JsonSchema } from '@x/config';
import type { RowCheck } from '../sql/check.js';
import { anyOf } from '../sql/dialect.js';
import type { Column } from '../sql/table.js';
import { type Columns, type Context, FLAG, type StepKind } from './kind.js';

/** The codes that stand for a missing value, each with its reason. */
export type MissingSpec = Readonly<{
  reasons: Readonly<Record<string, string>>;
  categories?: Readonly<Record<string, readonly string[]>>;
  nullIsMissing?: boolean;
  nullReason?: string;
  description?: string;
}>;

export type Missing = Readonly<{ missing: string | MissingSpec }>;

const TEXT = { type: 'string' };

export const MISSING_SPEC: JsonSchema = {
  type: 'object',
  properties: {
    reasons: { type: 'object', additionalProperties: TEXT, examples: [{ '-99': 'refused' }] },
    categories: { type: 'object', additionalProperties: { type: 'array', items: TEXT } },
    null_is_missing: FLAG,
    null_reason: TEXT,
    description: TEXT,
  },
  required: ['reasons'],
  additionalProperties: false,
};
export const MISSING: JsonSchema = {
  ...MISSING_SPEC,
  description: 'A name from missing_specs, or a spec',
  type: ['string', 'object'],
};

const nullReasonOf = ({ nullIsMissing = true, nullReason = 'unknown' }: MissingSpec): string[] =>
  nullIsMissing ? [nullReason] : [];

export const reasonsOf = (spec: MissingSpec): string[] => [
  ...new Set([...Object.values(spec.reasons), ...nullReasonOf(spec)]),
];

export const specOf = ({ missing }: Missing, { missingSpecs }: Context): MissingSpec =>
  typeof missing === 'string' ? missingSpecs![missing]! : missing;

/** Whether a cell is missing for one of the reasons. Never null. Among numbers, the code -99 is also -99.0. */
export function isMissingFor(
  column: Column,
  spec: MissingSpec,
  { dialect }: Context,
  reasons: readonly string[] = reasonsOf(spec),
): string {
  const isCode = (code: string): string =>
    column.numberType !== undefined && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(code)
      ? `${column.as(column.numberType)} = ${dialect.literal(code.includes('.') ? Number(code) : BigInt(code))}`
      : `${column.as('text')} = ${dialect.literal(code)}`;
  const codes = Object.entries(spec.reasons).flatMap(([code, reason]) =>
    reasons.includes(reason) ? isCode(code) : [],
  );
  const nulls = nullReasonOf(spec).some((reason) => reasons.includes(reason)) ? [column.isNull()] : [];
  return `coalesce(${anyOf([...codes, ...nulls])}, FALSE)`;
}

/** Lets a step about one column's cells take `missing`, whose codes then always pass. */
export const excusingCodes = <Params extends Columns>(kind: StepKind<Params>): StepKind<Params & Partial<Missing>> => ({
  ...kind,
  params: { ...kind.params, missing: MISSING },
  describe: (step) => kind.describe(step) + (step.missing === undefined ? '' : ', or coded as missing'),
  async compile(step, context) {
    const check = (await kind.compile(step, context)) as RowCheck;
    const { columns, missing } = step;
    if (missing === undefined) return check;
    const isCoded = isMissingFor(context.table.column(columns[0]!), specOf({ missing }, context), context);
    return { ...check, passes: anyOf([isCoded, check.passes]) };
  },
});
