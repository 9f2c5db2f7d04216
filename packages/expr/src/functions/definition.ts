import type { CheckedExpression, ValueType } from '../types.js';

/** Gives a value for one row. `Row` is whatever the host uses to tell rows apart. */
export type Evaluator<Row = unknown> = (row: Row) => unknown;

/** One operator or function: its types, its meaning in JavaScript, and the same meaning in DuckDB's SQL. */
export interface Definition {
  /** An example call, offered when the arguments do not fit. */
  readonly usage: string;
  /** The result's type, or undefined if the arguments do not fit. */
  type(types: readonly ValueType[]): ValueType | undefined;
  compile(operands: readonly Evaluator[], args: readonly CheckedExpression[], result: ValueType): Evaluator;
  sql(operands: readonly string[], args: readonly CheckedExpression[], result: ValueType): string;
  /** Which arguments are compared or swapped for one another, so that `'2024-01-31'` beside a date is a date. */
  readonly alikeFrom?: number;
  /** What quoted text means as each argument, where it does not mean text. */
  readonly literals?: readonly ('datetime' | 'duration' | undefined)[];
}

export type Definitions = Readonly<Record<string, Definition>>;

/** The checker has already matched the values to these parameters. */
export type Operation = (...values: never[]) => unknown;

type Accepts = ValueType['kind'] | 'number' | 'moment' | 'scalar';

export function accepts(wanted: Accepts, { kind }: ValueType): boolean {
  if (kind === wanted || kind === 'null' || kind === 'unknown') return true;
  if (wanted === 'number') return kind === 'int' || kind === 'float';
  if (wanted === 'moment') return kind === 'date' || kind === 'datetime';
  return wanted === 'scalar' && kind !== 'list' && kind !== 'object';
}

/** A `type` for fixed parameters, of which the last `optional` may be left out. */
export const signature =
  (
    wanted: readonly Accepts[],
    result: ValueType | ((types: readonly ValueType[]) => ValueType),
    optional = 0,
  ): Definition['type'] =>
  (types) => {
    const counted = types.length <= wanted.length && types.length >= wanted.length - optional;
    if (!counted || !types.every((type, i) => accepts(wanted[i]!, type))) return undefined;
    return typeof result === 'function' ? result(types) : result;
  };

/** Calls `operation` unless an operand is null, which makes the result null, as in SQL. */
export function unlessNull(operands: readonly Evaluator[], operation: Operation): Evaluator {
  const run = operation as (...values: unknown[]) => unknown;
  const [first, second] = operands as [Evaluator, Evaluator];
  if (operands.length === 1) {
    return (row) => {
      const a = first(row);
      return a === null ? null : run(a);
    };
  }
  if (operands.length === 2) {
    return (row) => {
      const a = first(row);
      const b = second(row);
      return a === null || b === null ? null : run(a, b);
    };
  }
  return (row) => {
    const values = operands.map((operand) => operand(row));
    return values.includes(null) ? null : run(...values);
  };
}

export const strict =
  (operation: Operation): Definition['compile'] =>
  (operands) =>
    unlessNull(operands, operation);
