import type { JsonSchema } from '@x/config';
import type { Level, Thresholds, ThresholdsInput } from './types.js';

export const LEVELS: readonly Level[] = ['warning', 'error', 'critical'];

const LIMIT = { type: ['number', 'boolean', 'null'], minimum: 0 };

export const THRESHOLDS: JsonSchema = {
  description: 'Failures that reach each level: a share below 1, or a count',
  type: ['object', 'array', 'number', 'boolean'],
  properties: { warning: LIMIT, error: LIMIT, critical: LIMIT },
  additionalProperties: false,
  items: LIMIT,
  maxItems: 3,
  minimum: 0,
  examples: [{ warning: 1, error: 0.05 }],
};

export function toThresholds(input: ThresholdsInput): Thresholds {
  const limits =
    typeof input === 'object' && !Array.isArray(input)
      ? LEVELS.map((level) => (input as Thresholds)[level])
      : [input].flat();
  return Object.fromEntries(
    limits.flatMap((limit: unknown, index) =>
      limit === undefined || limit === null || limit === false ? [] : [[LEVELS[index], Number(limit)]],
    ),
  );
}

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Null for a level that is not set. */
export function isReached(limit: number | undefined, failed: number, units: number): boolean | null {
  if (limit === undefined) return null;
  return limit >= 1 ? failed >= roundHalfEven(limit) : failed / Math.max(units, 1) >= limit;
}
