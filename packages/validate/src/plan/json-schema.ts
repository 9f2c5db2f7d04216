import type { JsonSchema } from '@x/config';
import { STEP_KINDS } from '../steps/index.js';
import { FLAG, type StepKind, TABLE } from '../steps/kind.js';
import { THRESHOLDS } from './thresholds.js';

const TEXT = { type: 'string' };
const BRIEF = { type: ['string', 'boolean'] };

export const STEP_SETTINGS: Readonly<Record<string, JsonSchema>> = {
  thresholds: THRESHOLDS,
  active: { ...FLAG, description: 'An inactive step keeps its number and is not run' },
  brief: BRIEF,
  dimension: TEXT,
};

export const PLAN_KEYS: Readonly<Record<string, JsonSchema>> = {
  format_version: { const: 1 },
  tbl: TABLE,
  reference: TABLE,
  steps: { type: 'array', minItems: 1, examples: [[{ col_vals_not_null: { columns: 'id' } }]] },
  thresholds: THRESHOLDS,
  tbl_name: TEXT,
  label: TEXT,
  owner: TEXT,
  consumers: { type: ['string', 'array'], items: TEXT },
  version: TEXT,
  brief: BRIEF,
  lang: TEXT,
  locale: TEXT,
  df_library: { description: 'Accepted and ignored', enum: ['polars', 'pandas', 'duckdb'] },
};

export const mappingOf = (
  properties: Readonly<Record<string, unknown>>,
  required: readonly string[] = [],
): JsonSchema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

const settingRefs = Object.fromEntries(
  Object.keys(STEP_SETTINGS).map((key) => [key, { $ref: `#/definitions/${key}` }]),
);
const stepSchema = ({ params, required }: StepKind<unknown>): JsonSchema => ({
  ...mappingOf({ ...params, ...settingRefs }, required),
  ...(required === undefined && { type: ['object', 'null'] }),
});

/** The JSON Schema of a plan file, for editors. */
export const planJsonSchema: JsonSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Rehearse validation plan',
  ...mappingOf(
    {
      ...PLAN_KEYS,
      steps: {
        ...PLAN_KEYS.steps,
        items: {
          if: { type: 'string' },
          // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
          then: { enum: [...STEP_KINDS].flatMap(([name, { required }]) => (required ? [] : name)) },
          else: {
            ...mappingOf(Object.fromEntries([...STEP_KINDS].map(([name, kind]) => [name, stepSchema(kind)]))),
            minProperties: 1,
            maxProperties: 1,
          },
        },
      },
    },
    ['steps'],
  ),
  definitions: STEP_SETTINGS,
};
