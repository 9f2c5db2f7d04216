import type { ErrorObject } from 'ajv';
import type { Path, Problem } from './problem.js';
import { nearestName, suggestName } from './suggest.js';

type Failure = Readonly<{ error: ErrorObject; path: Path }>;

const TYPE_WORDS: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  null: 'null',
  number: 'a number',
  object: 'a mapping',
  string: 'text',
};
const COMPARISON_WORDS: Readonly<Record<string, string>> = {
  '>=': 'at least',
  '<=': 'at most',
  '>': 'above',
  '<': 'below',
};

function describeValue(value: unknown): string {
  if (value === null || value === undefined) return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a mapping';
  if (typeof value !== 'string') return typeof value === 'function' ? 'a function' : String(value);
  return `the text ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)}`;
}

function subjectOf(path: Path): string {
  const last = path.at(-1);
  if (last === undefined) return 'the document';
  return typeof last === 'number' ? `item ${last + 1} of ${subjectOf(path.slice(0, -1))}` : `"${last}"`;
}

function exampleFix(schema: ErrorObject['parentSchema'], otherwise: string): string {
  const example: unknown = schema?.examples?.[0];
  return example === undefined ? otherwise : `write it like ${JSON.stringify(example)}`;
}

const knownKeys = (error: ErrorObject): string[] => Object.keys(error.parentSchema?.properties ?? {});

function toProblem({ error, path }: Failure): Problem {
  const { keyword, params, data, parentSchema } = error;
  const mustBe = (code: string, wanted: string, fix = exampleFix(parentSchema, `make it ${wanted}`)): Problem => ({
    code,
    path,
    cause: `${subjectOf(path)} must be ${wanted}, but is ${describeValue(data)}`,
    fix,
  });
  const mustHold = (bound: string, fix: string): Problem => ({
    code: 'wrong-size',
    path,
    cause: `${subjectOf(path)} ${params.limit === 1 && bound === 'at least' ? 'is empty' : `must hold ${bound} ${params.limit} entries`}`,
    fix: exampleFix(parentSchema, fix),
  });
  switch (keyword) {
    case 'additionalProperties': {
      const key: string = params.additionalProperty;
      const fix = suggestName(key, knownKeys(error));
      return { code: 'unknown-key', path: [...path, key], part: 'key', cause: `unknown key "${key}"`, fix };
    }
    case 'required': {
      const key: string = params.missingProperty;
      const example: unknown = parentSchema?.properties?.[key]?.examples?.[0];
      const fix = example === undefined ? `add "${key}"` : `add "${key}", such as ${JSON.stringify(example)}`;
      return { code: 'missing-key', path, cause: `${subjectOf(path)} needs "${key}"`, fix };
    }
    case 'type':
      return mustBe(
        'wrong-type',
        [params.type]
          .flat()
          .map((type: string) => TYPE_WORDS[type])
          .join(' or '),
      );
    case 'enum': {
      const cause = `${subjectOf(path)} cannot be ${typeof data === 'string' ? JSON.stringify(data) : describeValue(data)}`;
      return { code: 'unknown-value', path, cause, fix: suggestName(String(data), params.allowedValues.map(String)) };
    }
    case 'const':
      return mustBe('unknown-value', JSON.stringify(params.allowedValue));
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return mustBe('out-of-range', `${COMPARISON_WORDS[params.comparison]} ${params.limit}`);
    case 'minItems':
    case 'minProperties':
    case 'minLength':
      return mustHold('at least', 'add what is missing');
    case 'maxItems':
    case 'maxProperties':
    case 'maxLength':
      return mustHold('at most', 'remove the rest');
    case 'uniqueItems':
      return {
        code: 'repeated-item',
        path,
        cause: `${subjectOf(path)} lists an entry twice`,
        fix: 'remove the repeat',
      };
    default: {
      const fix = exampleFix(parentSchema, parentSchema?.description ?? 'see the manual for its forms');
      return { code: 'wrong-form', path, cause: `${subjectOf(path)} cannot be ${describeValue(data)}`, fix };
    }
  }
}

/** A misspelt required key would otherwise be reported twice, as unknown and as missing. */
function isMisspelling({ error }: Failure): boolean {
  if (error.keyword !== 'required' || error.parentSchema?.additionalProperties !== false) return false;
  const known = knownKeys(error);
  const unknown = Object.keys(error.data as object).filter((key) => !known.includes(key));
  return unknown.some((key) => nearestName(key, known) === error.params.missingProperty);
}

/** ajv's errors as problems: one for each wrong value, without the echoes from `if` and from `anyOf` branches. */
export function explain(failures: readonly Failure[]): Problem[] {
  const unions = new Set(
    failures.filter(({ error }) => /^(anyOf|oneOf)$/.test(error.keyword)).map(({ error }) => `${error.schemaPath}/`),
  );
  const problems = new Map<string, Problem>();
  for (const failure of failures) {
    const { keyword, schemaPath, params } = failure.error;
    if (keyword === 'if' || isMisspelling(failure) || [...unions].some((union) => schemaPath.startsWith(union)))
      continue;
    const problem = toProblem(failure);
    const place = JSON.stringify([problem.path, params.missingProperty]);
    if (!problems.has(place)) problems.set(place, problem);
  }
  return [...problems.values()];
}
