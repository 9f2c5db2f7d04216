import { expect, test } from 'vitest';
import {
  createChecker,
  formatProblem,
  locatedError,
  nearestName,
  originOf,
  parseDocument,
  RehearseError,
  withOrigin,
} from '../src/index.js';

const check = createChecker({
  type: 'object',
  additionalProperties: false,
  required: ['name', 'steps'],
  properties: {
    name: { type: 'string', examples: ['orders'] },
    steps: { type: 'array', minItems: 1, items: { type: 'integer', minimum: 1 } },
    mode: { enum: ['strict', 'repair'] },
    size: { anyOf: [{ type: 'integer' }, { type: 'string', pattern: 'MB$' }], examples: ['5MB'] },
  },
});

test('all problems come at once, from top to bottom, each with its fix', () => {
  const document = parseDocument('size: true\nmode: stirct\nnmae: x\nsteps: [0, two]', 'plan.yaml');
  expect(locatedError(check(document.value), document).message.split('\n')).toEqual([
    'plan.yaml:1:7: "size" cannot be true',
    '  fix: write it like "5MB"',
    'plan.yaml:2:7: "mode" cannot be "stirct"',
    '  fix: did you mean "strict"?',
    'plan.yaml:3:1: unknown key "nmae"',
    '  fix: did you mean "name"?',
    'plan.yaml:4:9: item 1 of "steps" must be at least 1, but is 0',
    '  fix: make it at least 1',
    'plan.yaml:4:12: item 2 of "steps" must be a whole number, but is the text "two"',
    '  fix: make it a whole number',
  ]);
});

test('without a file, the path names the place', () => {
  expect(check({ steps: [] }, ['plans', 2]).map(formatProblem)).toEqual([
    'plans[2]: item 3 of "plans" needs "name"\n  fix: add "name", such as "orders"',
    'plans[2].steps: "steps" is empty\n  fix: add what is missing',
  ]);
});

test('a bigint is an integer, and undefined is absent', () => {
  expect(check({ name: 'x', steps: [2n ** 60n], other: undefined })).toEqual([]);
});

test.each([
  ['emial', 'email'],
  ['firstName', 'first_name'],
  ['integer', 'int'],
  ['zebra', undefined],
  ['x', undefined],
])('the nearest name to %s is %s', (name, nearest) => {
  expect(nearestName(name, ['id', 'int', 'email', 'first_name'])).toBe(nearest);
});

test('an origin does not change what a value equals', () => {
  const document = parseDocument('a: 1', 'a.yaml');
  const value = withOrigin({ a: 1 }, document);
  expect(originOf(value).file).toBe('a.yaml');
  expect(structuredClone(value)).toStrictEqual({ a: 1 });
});

test('an error from another copy of the package is recognised', async () => {
  const other = await import('../dist/index.js');
  expect(other.RehearseError).not.toBe(RehearseError);
  expect(new other.RehearseError({ code: 'x', cause: 'c', fix: 'f' })).toBeInstanceOf(RehearseError);
  expect(new Error('x')).not.toBeInstanceOf(RehearseError);
});
