import { type JsonSchema, type Path, suggestName } from '@x/config';
import type { Findings } from './findings.js';

export type Mapping = Readonly<Record<string, unknown>>;

export const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Where AsyncFlow refuses an unknown key. Elsewhere it ignores one, so its files may have some. */
const STRICT_MAPPINGS = new Set<unknown>(['nodes', 'start', 'end', 'step_operation']);

/** Reads a document as AsyncFlow does: quoted numbers are numbers, null is absent, and most unknown keys are dropped. */
export function tidy(value: unknown, schema: JsonSchema, path: Path, findings: Findings): unknown {
  const takesNumber = [schema.type].flat().some((type) => type === 'number' || type === 'integer');
  if (takesNumber && (typeof value === 'bigint' || (typeof value === 'string' && NUMBER.test(value))))
    return Number(value);
  if (Array.isArray(value) && schema.items !== undefined) {
    return value.map((item, i) => tidy(item, schema.items as JsonSchema, [...path, i], findings));
  }
  if (!isMapping(value) || schema.properties === undefined) return value;
  const properties = schema.properties as Readonly<Record<string, JsonSchema>>;
  const entries = Object.entries(value).flatMap(([key, each]) => {
    if (Object.hasOwn(properties, key))
      return each === null ? [] : [[key, tidy(each, properties[key]!, [...path, key], findings)]];
    if (STRICT_MAPPINGS.has(path.at(-1))) return [[key, each]];
    const fix = suggestName(key, Object.keys(properties), 'remove it');
    findings.warnings.push({
      code: 'unknown-key',
      path: [...path, key],
      part: 'key',
      cause: `unknown key "${key}"`,
      fix,
    });
    return [];
  });
  return Object.fromEntries(entries);
}

/** Keys that can have only one meaning, and so are no part of a scenario's value. */
const SILENT_KEYS = new Set(['$schema', 'format_version', 'type', 'edge_type']);

function withKeys(value: unknown, rename: (key: string) => string | undefined): unknown {
  if (Array.isArray(value)) return value.map((item) => withKeys(item, rename));
  if (!isMapping(value)) return value;
  const entries = Object.entries(value).flatMap(([key, each]) => {
    const name = rename(key);
    return name === undefined || each === undefined
      ? []
      : [[name, name === 'endpointName' ? String(each).toLowerCase() : withKeys(each, rename)]];
  });
  return Object.fromEntries(entries);
}

export const fromFileSpelling = (document: unknown): unknown =>
  withKeys(document, (key) =>
    SILENT_KEYS.has(key) ? undefined : key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
  );

export const toFileSpelling = (scenario: unknown): unknown =>
  withKeys(scenario, (key) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
