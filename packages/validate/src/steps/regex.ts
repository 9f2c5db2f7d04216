import { anyOf } from '../sql/dialect.js';
import { COLUMNS, type Columns, FLAG, NA_PASS, type NaPass, type StepKind } from './kind.js';
import { orMissing } from './words.js';

export type Regex = Columns & NaPass & Readonly<{ pattern: string; inverse?: boolean }>;

export const regex: StepKind<Regex> = {
  params: {
    columns: COLUMNS,
    pattern: { description: 'An RE2 pattern, found anywhere in the cell', type: 'string', examples: ['^[A-Z]{3}$'] },
    inverse: FLAG,
    na_pass: NA_PASS,
  },
  required: ['columns', 'pattern'],
  eachColumn: true,
  describe: ({ columns, pattern, inverse, naPass }) =>
    orMissing(`${columns[0]} ${inverse ? 'does not match' : 'matches'} /${pattern}/`, naPass),
  compile({ columns, pattern, inverse, naPass }, { table, dialect }) {
    const column = table.column(columns[0]!);
    const holds = `${inverse ? 'NOT ' : ''}${dialect.matches(column.as('text'), pattern)}`;
    return { unit: 'row', passes: anyOf([holds, ...(naPass ? [column.isNull()] : [])]), shows: [column.name] };
  },
};
