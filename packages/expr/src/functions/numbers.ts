import { FLOAT, INT, type ValueType } from '../types.js';
import { type Definition, type Definitions, signature, strict, unlessNull } from './definition.js';

export type Numeric = number | bigint;

/** Division by zero, the root of a negative number and overflow all give null, which every format can write. */
export const finite = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);
export const narrow = (value: bigint): Numeric => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

/** Whole numbers stay exact: the fast sum or product is redone in bigints only when it leaves the safe range. */
export const exactly =
  (fast: (a: number, b: number) => number, exact: (a: bigint, b: bigint) => bigint) =>
  (a: Numeric, b: Numeric): Numeric => {
    if (typeof a === 'number' && typeof b === 'number') {
      const result = fast(a, b);
      if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) return result + 0;
    }
    return narrow(exact(BigInt(a), BigInt(b)));
  };

export const sqlNumber = (sql: string, { kind }: ValueType): string =>
  `CAST(${sql} AS ${kind === 'int' ? 'HUGEINT' : 'DOUBLE'})`;
const sqlFinite = (sql: string): string =>
  `nullif(nullif(nullif(TRY(${sql}), 'inf'::DOUBLE), '-inf'::DOUBLE), 'nan'::DOUBLE)`;

const POWERS_OF_TEN = Array.from({ length: 309 }, (_, exponent) => Number(`1e${exponent}`));
const halfAwayFromZero = (value: number): number => (value < 0 ? -Math.round(-value) : Math.round(value));

/** The same steps as DuckDB takes, so that a generated total and a checked one agree even on a tie. */
function roundTo(value: number, digits: number): number {
  const scale = POWERS_OF_TEN[Math.abs(digits)] ?? Infinity;
  const rounded = digits < 0 ? halfAwayFromZero(value / scale) * scale : halfAwayFromZero(value * scale) / scale;
  if (Number.isFinite(rounded)) return rounded + 0;
  return digits < 0 ? 0 : value;
}

function toWhole(name: string, operation: (value: number) => number): Definition {
  return {
    usage: `${name}(price)`,
    type: signature(['number'], INT),
    compile: strict((value: Numeric) => {
      const whole = typeof value === 'bigint' ? value : operation(Number(value)) + 0;
      return typeof whole === 'number' && !Number.isSafeInteger(whole) && Number.isFinite(whole)
        ? BigInt(whole)
        : whole;
    }),
    sql: ([value], [arg]) =>
      arg!.type.kind === 'int' ? value! : `TRY_CAST(${name}(${sqlNumber(value!, FLOAT)}) AS HUGEINT)`,
  };
}

function real(name: string, operation: (value: number) => number): Definition {
  return {
    usage: `${name}(area)`,
    type: signature(['number'], FLOAT),
    compile: strict((value: Numeric) => finite(operation(Number(value)))),
    sql: ([value]) => sqlFinite(`${name}(${sqlNumber(value!, FLOAT)})`),
  };
}

const roundWhole = toWhole('round', halfAwayFromZero);
const DECIMAL_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;

export const NUMBER_FUNCTIONS: Definitions = {
  abs: {
    usage: 'abs(balance)',
    type: signature(['number'], ([type]) => (type!.kind === 'int' ? INT : FLOAT)),
    compile: strict((value: Numeric) => (value < 0 ? -value : value)),
    sql: ([value], _, result) => `abs(${sqlNumber(value!, result)})`,
  },
  round: {
    usage: 'round(price, 2)',
    type: signature(['number', 'int'], (types) => (types.length === 1 ? INT : FLOAT), 1),
    compile: (operands, args, result) =>
      operands.length === 1
        ? roundWhole.compile(operands, args, result)
        : unlessNull(operands, (value: Numeric, digits: Numeric) => roundTo(Number(value), Number(digits))),
    sql: (operands, args, result) =>
      operands.length === 1
        ? roundWhole.sql(operands, args, result)
        : `round(${sqlNumber(operands[0]!, FLOAT)}, TRY_CAST(${operands[1]} AS INTEGER))`,
  },
  floor: toWhole('floor', Math.floor),
  ceil: toWhole('ceil', Math.ceil),
  sqrt: real('sqrt', Math.sqrt),
  exp: real('exp', Math.exp),
  ln: real('ln', Math.log),
  pow: {
    usage: 'pow(side, 2)',
    type: signature(['number', 'number'], FLOAT),
    compile: strict((base: Numeric, exponent: Numeric) => finite(Number(base) ** Number(exponent))),
    sql: ([base, exponent]) => sqlFinite(`pow(${sqlNumber(base!, FLOAT)}, ${sqlNumber(exponent!, FLOAT)})`),
  },
  number: {
    usage: 'number(postcode)',
    type: (types) =>
      signature(['text'], FLOAT)(types) ?? signature(['number'], FLOAT)(types) ?? signature(['bool'], FLOAT)(types),
    compile: strict((value: unknown) =>
      typeof value === 'string' && !DECIMAL_NUMBER.test(value) ? null : finite(Number(value)),
    ),
    sql: ([value], [arg]) =>
      arg!.type.kind === 'text'
        ? sqlFinite(`CAST(regexp_extract(${value}, '${DECIMAL_NUMBER.source}') AS DOUBLE)`)
        : sqlNumber(value!, FLOAT),
  },
};
