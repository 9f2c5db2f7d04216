import { parseTemporal } from '@x/expr';
import { badParam, COLUMNS, type Columns, FLAG, NA_PASS, type NaPass, type StepKind } from './kind.js';
import {
  ifAllKnown,
  namesOf,
  OPERAND,
  type Operand,
  orderedOperandProblems,
  sidesOf,
  underNaRule,
} from './operands.js';
import { orMissing, showValue } from './words.js';

export type Range = Columns &
  NaPass &
  Readonly<{ left: Operand; right: Operand; inclusive?: readonly [boolean, boolean] }>;

const magnitude = (bound: Operand): number =>
  typeof bound === 'string' ? (parseTemporal('datetime', bound) ?? Number.NaN) : Number(bound);

export const range = (isInside: boolean): StepKind<Range> => ({
  params: {
    columns: COLUMNS,
    left: OPERAND,
    right: OPERAND,
    inclusive: {
      description: 'Whether each end belongs to the range',
      type: 'array',
      items: FLAG,
      minItems: 2,
      maxItems: 2,
      examples: [[true, false]],
    },
    na_pass: NA_PASS,
  },
  required: ['columns', 'left', 'right'],
  eachColumn: true,
  problems: ({ left, right }) => [
    ...orderedOperandProblems('left', left),
    ...orderedOperandProblems('right', right),
    ...(typeof left === typeof right && magnitude(left) > magnitude(right)
      ? [badParam('left', `the range is empty: ${left} is above ${right}`, 'swap "left" and "right"')]
      : []),
  ],
  describe({ columns, left, right, inclusive = [true, true], naPass }) {
    const [low, high] = [left, right].map((bound, end) => `${showValue(bound)}${inclusive[end] ? '' : ' (excluded)'}`);
    return orMissing(`${columns[0]} is ${isInside ? `between ${low} and` : `outside ${low} to`} ${high}`, naPass);
  },
  compile({ columns, left, right, inclusive = [true, true], naPass }, context) {
    const column = context.table.column(columns[0]!);
    const [low, high] = [sidesOf(column, left, true, context), sidesOf(column, right, true, context)];
    const inside = `(${low[0].sql} ${inclusive[0] ? '>=' : '>'} ${low[1].sql} AND ${high[0].sql} ${inclusive[1] ? '<=' : '<'} ${high[1].sql})`;
    const sides = [...low, ...high];
    return {
      unit: 'row',
      passes: underNaRule(isInside ? inside : ifAllKnown(`NOT ${inside}`, sides), sides, naPass),
      shows: namesOf(sides),
    };
  },
});
