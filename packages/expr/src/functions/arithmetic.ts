import { DAY } from '../time/calendar.js';
import { DATE, DATETIME, DURATION, FLOAT, INT, isMoment, TEXT, UNKNOWN, type ValueType } from '../types.js';
import { sqlAddDays, sqlAddSeconds, sqlSecondsBetween, withinCalendar } from './dates.js';
import { accepts, type Definition, type Definitions, unlessNull } from './definition.js';
import { exactly, finite, type Numeric, narrow, sqlNumber } from './numbers.js';
import { concat } from './text.js';

/** One meaning of a binary operator. The first whose operands fit is used. */
type Overload = Readonly<{
  fits(a: ValueType, b: ValueType): boolean;
  result: ValueType;
  run(a: never, b: never): unknown;
  sql(a: string, b: string): string;
}>;

const isWhole = ({ kind }: ValueType): boolean => kind === 'int' || kind === 'null';
const areNumbers = (a: ValueType, b: ValueType): boolean => accepts('number', a) && accepts('number', b);

const onInts = (symbol: string, run: (a: Numeric, b: Numeric) => unknown): Overload => ({
  fits: (a, b) => isWhole(a) && isWhole(b),
  result: INT,
  run,
  sql: (a, b) => `(${sqlNumber(a, INT)} ${symbol} ${symbol === '%' ? `nullif(${b}, 0)` : b})`,
});

const onFloats = (symbol: string, run: (a: number, b: number) => number): Overload => ({
  fits: areNumbers,
  result: FLOAT,
  run: (a: Numeric, b: Numeric) => finite(run(Number(a), Number(b))),
  sql: (a, b) => `(${sqlNumber(a, FLOAT)} ${symbol} ${'/%'.includes(symbol) ? `nullif(${b}, 0)` : b})`,
});

const shifts = (sign: 1 | -1): Overload[] => [
  {
    fits: (a, b) => a.kind === 'date' && isWhole(b),
    result: DATE,
    run: (date: number, days: Numeric) => withinCalendar(date + sign * Number(days) * DAY),
    sql: (date, days) => sqlAddDays(date, `${sign} * ${days}`, DATE),
  },
  {
    fits: (a, b) => isMoment(a) && b.kind === 'duration',
    result: DATETIME,
    run: (moment: number, seconds: number) => withinCalendar(moment + sign * seconds),
    sql: (moment, seconds) => sqlAddSeconds(moment, `${sign} * ${seconds}`),
  },
  {
    fits: (a, b) => a.kind === 'duration' && b.kind === 'duration',
    result: DURATION,
    run: (a: number, b: number) => a + sign * b,
    sql: (a, b) => `(${a} + ${sign} * ${b})`,
  },
];

const DIFFERENCES: Overload[] = [
  {
    fits: (a, b) => a.kind === 'date' && b.kind === 'date',
    result: INT,
    run: (a: number, b: number) => (a - b) / DAY,
    sql: (a, b) => `date_diff('day', ${b}, ${a})`,
  },
  {
    fits: (a, b) => (isMoment(a) && isMoment(b)) || (a.kind === 'time' && b.kind === 'time'),
    result: DURATION,
    run: (a: number, b: number) => a - b,
    sql: (a, b) => sqlSecondsBetween(b, a),
  },
];

function operator(usage: string, overloads: readonly Overload[]): Definition {
  const choose = (a: ValueType, b: ValueType): Overload | undefined => overloads.find(({ fits }) => fits(a, b));
  return {
    usage,
    type: ([a, b]) => choose(a!, b!)?.result,
    compile: (operands, [a, b]) => unlessNull(operands, choose(a!.type, b!.type)!.run),
    sql: ([left, right], [a, b]) => choose(a!.type, b!.type)!.sql(left!, right!),
  };
}

const plus = (a: number, b: number): number => a + b;
const minus = (a: number, b: number): number => a - b;
const times = (a: number, b: number): number => a * b;

export const addInts: (a: Numeric, b: Numeric) => Numeric = exactly(plus, (a, b) => a + b);

function remainder(a: Numeric, b: Numeric): Numeric | null {
  if (typeof a === 'number' && typeof b === 'number') return finite(a % b);
  return Number(b) === 0 ? null : narrow(BigInt(a) % BigInt(b));
}

const add = operator('price + tax, placed + 3 (days), or started + duration("2h")', [
  onInts('+', addInts),
  onFloats('+', plus),
  ...shifts(1),
]);

const subtract = operator('price - discount, or shipped - placed', [
  onInts(
    '-',
    exactly(minus, (a, b) => a - b),
  ),
  onFloats('-', minus),
  ...shifts(-1),
  ...DIFFERENCES,
]);

/** Values from faker or from a function show their type only now, so `+` decides for each row. */
const addUnknown = (a: unknown, b: unknown): unknown =>
  typeof a === 'string' || typeof b === 'string' ? `${a}${b}` : finite(Number(a) + Number(b));

function typeOfSum(types: readonly ValueType[]): ValueType | undefined {
  if (!types.every((type) => accepts('scalar', type))) return undefined;
  if (types.length === 1) return accepts('number', types[0]!) ? types[0] : undefined;
  if (types.some(({ kind }) => kind === 'text')) return TEXT;
  return types.some(({ kind }) => kind === 'unknown') && areNumbers(types[0]!, types[1]!) ? UNKNOWN : add.type(types);
}

export const ARITHMETIC: Definitions = {
  '+': {
    usage: add.usage,
    type: typeOfSum,
    compile(operands, args, result) {
      if (operands.length === 1) return operands[0]!;
      if (result.kind === 'unknown') return unlessNull(operands, addUnknown);
      return (result.kind === 'text' ? concat : add).compile(operands, args, result);
    },
    sql: (operands, args, result) =>
      operands.length === 1 ? operands[0]! : (result.kind === 'text' ? concat : add).sql(operands, args, result),
  },
  '-': {
    usage: subtract.usage,
    type: (types) => (types.length === 2 ? subtract.type(types) : subtract.type([INT, types[0]!])),
    compile: (operands, args, result) =>
      operands.length === 2
        ? subtract.compile(operands, args, result)
        : unlessNull(operands, (value: Numeric) => (typeof value === 'bigint' ? -value : 0 - value)),
    sql: (operands, args, result) =>
      operands.length === 2 ? subtract.sql(operands, args, result) : `(-${sqlNumber(operands[0]!, result)})`,
  },
  '*': operator('price * quantity', [
    onInts(
      '*',
      exactly(times, (a, b) => a * b),
    ),
    onFloats('*', times),
  ]),
  '/': operator('total / quantity', [onFloats('/', (a, b) => a / b)]),
  '%': operator('id % 2', [onInts('%', remainder), onFloats('%', (a, b) => a % b)]),
};
