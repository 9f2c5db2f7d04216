import { COLUMNS, type Columns, NA_PASS, type NaPass, type StepKind } from './kind.js';
import { namesOf, OPERAND, type Operand, orderedOperandProblems, sidesOf, underNaRule } from './operands.js';
import { orMissing, showValue } from './words.js';

export type Compare = Columns & NaPass & Readonly<{ value: Operand }>;

export function comparison(operator: '>' | '>=' | '<' | '<=' | '=' | '<>', words: string): StepKind<Compare> {
  const isOrdered = operator !== '=' && operator !== '<>';
  return {
    params: { columns: COLUMNS, value: OPERAND, na_pass: NA_PASS },
    required: ['columns', 'value'],
    eachColumn: true,
    problems: ({ value }) => (isOrdered ? orderedOperandProblems('value', value) : []),
    describe: ({ columns, value, naPass }) => orMissing(`${columns[0]} ${words} ${showValue(value)}`, naPass),
    compile({ columns, value, naPass }, context) {
      const sides = sidesOf(context.table.column(columns[0]!), value, isOrdered, context);
      return {
        unit: 'row',
        passes: underNaRule(`${sides[0].sql} ${operator} ${sides[1].sql}`, sides, naPass),
        shows: namesOf(sides),
      };
    },
  };
}
