import { type Checker, createChecker, type JsonSchema, type Path, type Problem, suggestName } from '@x/config';
import { type NamedStep, STEP_KINDS } from '../steps/index.js';
import { COLUMNS } from '../steps/kind.js';
import { ACTIVE } from './active.js';
import { keysFor, mappingOf } from './json-schema.js';
import { isMapping, LATER_STEPS, laterForm, notBuilt } from './not-built.js';
import { type Pre, preProblems } from './pre.js';
import { selectorProblems } from './selectors.js';
import { camelCase, respell } from './spelling.js';
import { toThresholds } from './thresholds.js';
import type { ThresholdsInput } from './types.js';

export type Mapping = Readonly<Record<string, unknown>>;
export type Keys = Readonly<{
  schemas: Readonly<Record<string, JsonSchema>>;
  required?: readonly string[];
}>;

const checkers = new WeakMap<JsonSchema, Checker>();

/** Key by key, because steps share most of their keys and compiling a schema costs more than checking a whole plan. */
function shapeProblems(mapping: Mapping, { schemas, required = [] }: Keys, path: Path): Problem[] {
  const known = Object.keys(mapping).filter((key) => Object.hasOwn(schemas, key));
  if (known.length < Object.keys(mapping).length || required.some((key) => !(key in mapping))) {
    return createChecker(mappingOf(schemas, required))(mapping, path);
  }
  return known.flatMap((key) => {
    const schema = schemas[key]!;
    if (!checkers.has(schema)) checkers.set(schema, createChecker(schema));
    return checkers.get(schema)!(mapping[key], [...path, key]);
  });
}

/** YAML 1.1, which Pointblank reads, has these words for true and false. */
function withFlags(value: unknown, schema: JsonSchema | undefined): unknown {
  if (Array.isArray(value) && schema?.items) return value.map((item) => withFlags(item, schema.items as JsonSchema));
  if (isMapping(value) && (schema?.properties || schema?.additionalProperties)) {
    const inner = (key: string): JsonSchema =>
      ((schema.properties as Mapping | undefined)?.[key] ?? schema.additionalProperties) as JsonSchema;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withFlags(each, inner(key))]));
  }
  return (schema?.type === 'boolean' || schema === ACTIVE) && /^(?:yes|no|on|off)$/i.test(String(value))
    ? /^(?:yes|on)$/i.test(String(value))
    : value;
}

/** Wherever an action may be text, a TypeScript caller may give a function. */
function withoutFunctions(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutFunctions);
  if (!isMapping(value) || 'webhook' in value) return typeof value === 'function' ? '' : value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withoutFunctions(inner)]));
}

/** Checks a mapping whose keys are spelt as in a file, and gives it as a plan holds it. */
export function readKeys(given: Mapping, keys: Keys, path: Path): { value: Mapping; problems: Problem[] } {
  const problems: Problem[] = [];
  const entries = new Map<string, unknown>();
  const exempt = new Set<unknown>();
  for (const [key, value] of Object.entries(given)) {
    const schema = Object.hasOwn(keys.schemas, key) ? keys.schemas[key] : undefined;
    // In Pointblank's plans, `null` stands for a parameter's default.
    if (value === undefined || (value === null && schema !== undefined && !keys.required?.includes(key))) continue;
    const later = laterForm(key, value, [...path, key]);
    if (later !== undefined) {
      problems.push(later);
      exempt.add(key);
    }
    entries.set(key, withFlags(value, schema));
  }
  const mapping = Object.fromEntries(
    [...entries].map(([key, value]) => [key, key.endsWith('actions') ? withoutFunctions(value) : value]),
  );
  problems.push(...shapeProblems(mapping, keys, path).filter((problem) => !exempt.has(problem.path?.[path.length])));
  if (problems.length > 0) return { value: {}, problems };
  const normal = (key: string, value: unknown): unknown => {
    if (key === 'thresholds') return toThresholds(value as ThresholdsInput);
    return keys.schemas[key]!.description === COLUMNS.description
      ? [value].flat()
      : respell(value, keys.schemas[key], camelCase);
  };
  return {
    value: Object.fromEntries([...entries].map(([key, value]) => [camelCase(key), normal(key, value)])),
    problems,
  };
}

function unknownStep(name: string, path: Path): Problem {
  if (LATER_STEPS.includes(name)) return notBuilt(`the step ${name}`, path);
  return {
    code: 'unknown-step',
    path,
    part: 'key',
    cause: `unknown step "${name}"`,
    fix: suggestName(name, STEP_KINDS.keys()),
  };
}

/** One step from its name and its parameters as a file spells them. The step is only of use if there are no problems. */
export function readStep(name: string, given: unknown, path: Path): { step: NamedStep; problems: Problem[] } {
  const kind = STEP_KINDS.get(name);
  const failed = (...problems: Problem[]): ReturnType<typeof readStep> => ({
    step: { type: name } as NamedStep,
    problems,
  });
  if (kind === undefined) return failed(unknownStep(name, path));
  if (given !== null && !isMapping(given)) {
    const keys = (kind.required ?? Object.keys(kind.params)).map((key) => `${key}: …`).join(', ');
    return failed({
      code: 'wrong-type',
      path,
      cause: `the parameters of ${name} must be a mapping`,
      fix: `write them like {${keys}}`,
    });
  }
  const { value, problems } = readKeys(
    given ?? {},
    { schemas: keysFor(name, given ?? {}), required: kind.required },
    path,
  );
  if (problems.length > 0) return failed(...problems);
  const own = [
    ...(kind.problems?.(value) ?? []),
    ...preProblems(value.pre as Pre | undefined),
    ...selectorProblems('columns', value.columns),
    ...selectorProblems('columns_subset', value.columnsSubset),
  ];
  return {
    step: { type: name, ...value } as NamedStep,
    problems: own.map((problem) => ({ ...problem, path: [...path, ...(problem.path ?? [])] })),
  };
}
