import { COLUMNS, type Columns, type StepKind } from './kind.js';

export const nullness = (wantsNull: boolean): StepKind<Columns> => ({
  params: { columns: COLUMNS },
  required: ['columns'],
  eachColumn: true,
  describe: ({ columns }) => `${columns[0]} is ${wantsNull ? '' : 'not '}null`,
  compile({ columns }, { table }) {
    const column = table.column(columns[0]!);
    return { unit: 'row', passes: `${wantsNull ? '' : 'NOT '}${column.isNull()}`, shows: [column.name] };
  },
});
