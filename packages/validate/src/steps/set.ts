import { anyOf, type Scalar } from '../sql/dialect.js';
import type { Column, ReadType } from '../sql/table.js';
import { COLUMNS, type Columns, type Context, type StepKind } from './kind.js';
import { literalAs, typeAgainst } from './operands.js';
import { showList, showValue } from './words.js';

export type InSet = Columns & Readonly<{ set: readonly (Scalar | null)[] }>;

/** Whether the cell is listed: true or false, or null if it cannot be compared with some of the members. */
export function isListed(column: Column, set: InSet['set'], context: Context): string {
  const members = set.filter((member) => member !== null);
  // In a set such as [1, 2, many], the numbers are just how YAML reads some of the labels.
  const areLabels = column.type === 'text' && members.some((member) => typeof member === 'string');
  const byType = new Map<ReadType, string[]>();
  for (const member of areLabels ? members.map(String) : members) {
    const type = typeAgainst(column, member, false);
    if (!byType.has(type)) byType.set(type, []);
    // A fraction equals no whole number, and in the list it would make the engine round long ones.
    const isFraction = type === 'integer' && typeof member === 'number' && !Number.isInteger(member);
    if (!isFraction) byType.get(type)!.push(literalAs(member, type, context));
  }
  const isAmong = (value: string, literals: readonly string[]): string =>
    literals.length === 0 ? `${value} <> ${value}` : `${value} IN (${literals.join(', ')})`;
  return anyOf([...byType].map(([type, literals]) => isAmong(column.as(type), literals)));
}

/** `--set 1,2` lists each member both as a number and as text, which would read as a repeat. */
const showSet = (set: InSet['set']): string =>
  showList([...new Map(set.map((member) => [String(member), showValue(member)])).values()]);

const setOf = (...types: string[]): StepKind<InSet>['params'] => ({
  columns: COLUMNS,
  set: { type: 'array', items: { type: types }, examples: [['free', 'pro']] },
});

export const inSet: StepKind<InSet> = {
  params: setOf('string', 'number', 'boolean', 'null'),
  required: ['columns', 'set'],
  eachColumn: true,
  describe: ({ columns, set }) => `${columns[0]} is one of ${showSet(set)}`,
  compile({ columns, set }, context) {
    const column = context.table.column(columns[0]!);
    return {
      unit: 'row',
      passes: anyOf([isListed(column, set, context), ...(set.includes(null) ? [column.isNull()] : [])]),
      shows: [column.name],
    };
  },
};

export const notInSet: StepKind<InSet> = {
  ...inSet,
  params: setOf('string', 'number'),
  describe: ({ columns, set }) => `${columns[0]} is none of ${showSet(set)}`,
  compile({ columns, set }, context) {
    const column = context.table.column(columns[0]!);
    const isMissing = set.some((member) => typeof member === 'string') ? column.isNull() : column.isMissing();
    return { unit: 'row', passes: anyOf([isMissing, `NOT ${isListed(column, set, context)}`]), shows: [column.name] };
  },
};
