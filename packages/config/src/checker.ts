import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import type { Path, Problem } from './problem.js';
import { explain } from './shape-problems.js';

/** A draft-07 JSON Schema. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** Lists every way in which a value departs from a schema. `path` says where the value stands in its document. */
export type Checker = (value: unknown, path?: Path) => Problem[];

let sharedAjv: Ajv | undefined;

/** The schemas are the project's own and tests check them, so start-up skips the meta-schema and the optimiser. */
const createAjv = (): Ajv =>
  new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    strictNumbers: true,
    ownProperties: true,
    meta: false,
    validateSchema: false,
    messages: false,
    code: { optimize: false },
  });

/** ajv knows no bigint, and takes a key that holds `undefined` for present. */
function asJson(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map(asJson);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const present = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.fromEntries(present.map(([key, each]) => [key, asJson(each)]));
}

function pathOf(error: ErrorObject, root: unknown): Path {
  let parent = root;
  return error.instancePath
    .split('/')
    .slice(1)
    .map((escaped) => {
      const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const step = Array.isArray(parent) ? Number(key) : key;
      parent = (parent as Record<string, unknown>)[key];
      return step;
    });
}

/**
 * Compiles the schema on first use. Messages are clearest for schemas that choose with `type` lists and `if`, since
 * a failed `anyOf` cannot say which branch was meant. The first of a schema's `examples` is offered as the fix.
 */
export function createChecker(schema: JsonSchema): Checker {
  let validate: ValidateFunction | undefined;
  return (value, path = []) => {
    sharedAjv ??= createAjv();
    validate ??= sharedAjv.compile(schema);
    const json = asJson(value);
    if (validate(json)) return [];
    return explain(validate.errors!.map((error) => ({ error, path: [...path, ...pathOf(error, json)] })));
  };
}
