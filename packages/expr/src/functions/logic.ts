import { BOOL, type CheckedExpression, commonType, type ValueType } from '../types.js';
import { accepts, type Definition, type Definitions, signature, strict, unlessNull } from './definition.js';

type Ordered = number | bigint | string | boolean;

/** UTF-16 order differs from SQL's code-point order only where a surrogate meets U+E000 or above. */
function compareText(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

/** Negative, zero or positive. A bigint and a number of the same size are equal. */
export function compare(a: Ordered, b: Ordered): number {
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (typeof a === 'string' || typeof b === 'string') return Number.NaN;
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

const areComparable = (types: readonly ValueType[]): boolean =>
  types.every((type) => accepts('scalar', type)) && commonType(types) !== undefined;

function comparison(symbol: string, holds: (order: number) => boolean): Definition {
  return {
    usage: `two values of one kind, like age ${symbol} 18`,
    alikeFrom: 0,
    type: (types) => (areComparable(types) ? BOOL : undefined),
    compile: strict((a: Ordered, b: Ordered) => holds(compare(a, b))),
    sql: ([a, b]) => `(${a} ${symbol === '==' ? '=' : symbol} ${b})`,
  };
}

/** `x == null` asks whether x is null. Any other comparison with a missing value has no answer, as in SQL. */
function equality(symbol: string, wantsEqual: boolean): Definition {
  const ofValues = comparison(symbol, (order) => (order === 0) === wantsEqual);
  const besideNull = (args: readonly CheckedExpression[]): number | undefined => {
    const index = args.findIndex((arg) => arg.node === 'literal' && arg.value === null);
    return index < 0 ? undefined : 1 - index;
  };
  return {
    ...ofValues,
    type: (types) => (types.some(({ kind }) => kind === 'null') ? BOOL : ofValues.type(types)),
    compile(operands, args, result) {
      const tested = operands[besideNull(args) ?? -1];
      return tested === undefined
        ? ofValues.compile(operands, args, result)
        : (row) => (tested(row) === null) === wantsEqual;
    },
    sql(operands, args, result) {
      const tested = operands[besideNull(args) ?? -1];
      return tested === undefined
        ? ofValues.sql(operands, args, result)
        : `(${tested} IS ${wantsEqual ? '' : 'NOT '}NULL)`;
    },
  };
}

/** Three-valued: one `decisive` operand settles it, even beside a null. */
function connective(symbol: string, keyword: string, decisive: boolean): Definition {
  return {
    usage: `two conditions, like age > 17 ${symbol} plan == "pro" (use + to join text, and ?? for a default)`,
    type: signature(['bool', 'bool'], BOOL),
    compile:
      ([left, right]) =>
      (row) => {
        const a = left!(row);
        if (a === decisive) return decisive;
        const b = right!(row);
        if (b === decisive) return decisive;
        return a === null || b === null ? null : !decisive;
      },
    sql: ([a, b]) => `(${a} ${keyword} ${b})`,
  };
}

export const LOGIC: Definitions = {
  '==': equality('==', true),
  '!=': equality('!=', false),
  '<': comparison('<', (order) => order < 0),
  '<=': comparison('<=', (order) => order <= 0),
  '>': comparison('>', (order) => order > 0),
  '>=': comparison('>=', (order) => order >= 0),
  '&&': connective('&&', 'AND', false),
  '||': connective('||', 'OR', true),
  '!': {
    usage: 'a condition, like !active',
    type: signature(['bool'], BOOL),
    compile: (operands) => unlessNull(operands, (value: boolean) => !value),
    sql: ([value]) => `(NOT ${value})`,
  },
  '?:': {
    usage: 'a condition and two values of one kind, like age > 17 ? "adult" : "minor"',
    alikeFrom: 1,
    type: ([test, ...branches]) => (accepts('bool', test!) ? commonType(branches) : undefined),
    compile:
      ([test, then, otherwise]) =>
      (row) =>
        test!(row) === true ? then!(row) : otherwise!(row),
    sql: ([test, then, otherwise]) => `(CASE WHEN ${test} THEN ${then} ELSE ${otherwise} END)`,
  },
  coalesce: {
    usage: 'values of one kind, like coalesce(nickname, first_name)',
    alikeFrom: 0,
    type: (types) => (types.length > 0 ? commonType(types) : undefined),
    compile: (operands) => (row) => operands.reduce<unknown>((value, operand) => value ?? operand(row), null),
    sql: (operands) => `coalesce(${operands.join(', ')})`,
  },
};
