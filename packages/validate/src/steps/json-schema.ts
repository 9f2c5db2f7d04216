import type { JsonSchema } from '@x/config';
import type { StepKind } from './kind.js';
import { showTable } from './words.js';

export type MatchesJsonSchema = Readonly<{ jsonSchema: string | JsonSchema }>;

export const jsonSchema: StepKind<MatchesJsonSchema> = {
  params: {
    json_schema: {
      description: 'The JSON Schema of one row, or its path',
      type: ['string', 'object'],
      examples: ['order.schema.json'],
    },
  },
  required: ['json_schema'],
  describe: ({ jsonSchema: schema }) =>
    `the row fits ${typeof schema === 'string' ? showTable(schema) : 'the JSON Schema'}`,
  compile: async ({ jsonSchema: schema }, context) =>
    (await import('./json-schema-rows.js')).checkRows(schema, context),
};
