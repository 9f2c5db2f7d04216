import type { JsonSchema } from '@x/config';
import type { StepResult, ValidationReport } from '../run/result.js';
import type { Level } from './types.js';

export type Webhook = Readonly<{ webhook: string; text?: string }>;

/** Text for the report, a URL to post to, or a function. Texts take placeholders such as `{step}`. */
export type Action = string | Webhook | ((step: StepResult, level: Level) => unknown);
export type FinalAction = string | Webhook | ((report: Omit<ValidationReport, 'messages'>) => unknown);

export type Actions = Readonly<
  Partial<Record<Level | 'default', Action | readonly Action[]>> & { highestOnly?: boolean }
>;

const ACTION = {
  type: ['string', 'object'],
  properties: {
    webhook: { type: 'string', pattern: '^https?://', examples: ['https://hooks.example.com/data'] },
    text: { type: 'string' },
  },
  required: ['webhook'],
  additionalProperties: false,
};
export const ACTION_LIST: JsonSchema = { ...ACTION, type: [...ACTION.type, 'array', 'null'], items: ACTION };

export const ACTIONS: JsonSchema = {
  description: 'What happens when a step reaches a level',
  type: 'object',
  properties: {
    warning: ACTION_LIST,
    error: ACTION_LIST,
    critical: ACTION_LIST,
    default: ACTION_LIST,
    highest_only: { type: 'boolean' },
  },
  additionalProperties: false,
  examples: [{ error: 'Step {step} failed on {col}' }],
};
