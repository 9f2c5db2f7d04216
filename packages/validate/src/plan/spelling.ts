import type { JsonSchema } from '@x/config';
import { isMapping } from './not-built.js';

export const camelCase = (key: string): string => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
export const snakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Respells the keys that the schema names. The others are the user's own, such as columns and codes. */
export function respell(value: unknown, schema: JsonSchema | undefined, spell: (key: string) => string): unknown {
  if (typeof schema !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => respell(item, schema.items as JsonSchema, spell));
  if (!isMapping(value) || !(schema.properties || schema.additionalProperties)) return value;
  const known = (schema.properties ?? {}) as Record<string, JsonSchema>;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) =>
      Object.hasOwn(known, snakeCase(key))
        ? [spell(key), respell(inner, known[snakeCase(key)], spell)]
        : [key, respell(inner, schema.additionalProperties as JsonSchema, spell)],
    ),
  );
}
