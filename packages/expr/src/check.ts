import { RehearseError, suggestName } from '@x/config';
import { expressionError } from './error.js';
import type { Definition } from './functions/definition.js';
import { DEFINITIONS } from './functions/index.js';
import { parseTemporal } from './time/iso.js';
import {
  BOOL,
  type CheckedExpression,
  DATE,
  describeType,
  type Expression,
  FLOAT,
  INT,
  isTemporal,
  type Literal,
  type NamePath,
  NULL,
  TEXT,
  type TemporalKind,
  type ValueType,
} from './types.js';

/** The type of a name. It throws the host's own error for a name that it does not know. */
export type NameTypes = (path: NamePath) => ValueType;

const EXAMPLES: Readonly<Record<TemporalKind, string>> = {
  date: '"2024-01-31"',
  datetime: '"2024-01-31" or "2024-01-31T09:30:00Z"',
  time: '"09:30"',
  duration: '"2h 30m" or "PT2H30M"',
};

function literalType(value: Literal, isFloat: boolean): ValueType {
  if (value === null) return NULL;
  if (typeof value === 'string') return TEXT;
  if (typeof value === 'boolean') return BOOL;
  return isFloat ? FLOAT : INT;
}

/** Quoted text as the date, time or duration that its place calls for. Anything else is left alone. */
function readAs(kind: TemporalKind | undefined, arg: CheckedExpression): CheckedExpression {
  if (kind !== undefined && arg.type.kind === 'unknown') {
    // It would arrive as text, and be taken for a number of seconds.
    const what = arg.node === 'name' ? arg.path.join('.') : 'a value';
    const cause = `${what} has no declared type, so it cannot be used as ${describeType({ kind })}`;
    throw new RehearseError({ code: 'untyped-value', cause, fix: `add "type: ${kind}" to its field` });
  }
  if (kind === undefined || arg.node !== 'literal' || typeof arg.value !== 'string') return arg;
  const isMoment = kind === 'date' || kind === 'datetime';
  const date = isMoment ? parseTemporal('date', arg.value) : undefined;
  if (date !== undefined) return { node: 'literal', value: date, type: DATE };
  const wanted = isMoment ? 'datetime' : kind;
  const seconds = parseTemporal(wanted, arg.value);
  if (seconds !== undefined) return { node: 'literal', value: seconds, type: { kind: wanted } };
  throw expressionError(`"${arg.value}" is not ${describeType({ kind })}`, `write it like ${EXAMPLES[kind]}`);
}

function readLiterals(
  { alikeFrom = Infinity, literals }: Definition,
  args: readonly CheckedExpression[],
): CheckedExpression[] {
  const alike = args
    .slice(alikeFrom)
    .map(({ type }) => type.kind)
    .find(isTemporal);
  return args.map((arg, i) => readAs(i >= alikeFrom ? alike : literals?.[i], arg));
}

function checkCall(name: string, given: readonly CheckedExpression[]): CheckedExpression {
  const definition = DEFINITIONS.get(name);
  const isFunction = /^[\p{L}_$]/u.test(name);
  if (definition === undefined) {
    const functions = [...DEFINITIONS.keys()].filter((each) => /^[a-z]/.test(each)).sort();
    throw expressionError(
      `there is no ${isFunction ? `function "${name}"` : `operator ${name}`}`,
      suggestName(name, ['col', ...functions], `the functions are ${functions.join(', ')}`),
    );
  }
  const args = readLiterals(definition, given);
  const type = definition.type(args.map((arg) => arg.type));
  if (type === undefined) {
    const described = args.map(
      (arg) => `${arg.node === 'name' ? `${arg.path.join('.')}, which is ` : ''}${describeType(arg.type)}`,
    );
    throw expressionError(
      `${name} cannot take ${described.join(', and ') || 'nothing'}`,
      `use it with ${definition.usage}`,
    );
  }
  // Compiling now brings out a bad layout while the host can still say where it stands.
  definition.compile(
    args.map(() => () => null),
    args,
    type,
  );
  return { node: 'call', name, args, type };
}

/** Gives every part its type, or throws an error that says which part does not fit. */
export function checkExpression(expression: Expression, typeOf: NameTypes): CheckedExpression {
  switch (expression.node) {
    case 'literal':
      return {
        node: 'literal',
        value: expression.value,
        type: literalType(expression.value, expression.isFloat === true),
      };
    case 'name':
      return { ...expression, type: typeOf(expression.path) };
    case 'call':
      return checkCall(
        expression.name,
        expression.args.map((arg) => checkExpression(arg, typeOf)),
      );
  }
}
