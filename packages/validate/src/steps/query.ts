import { settled } from '../sql/check.js';
import type { StepKind } from './kind.js';
import { showList, showNumber } from './words.js';

export type Query = Readonly<{ query: string }>;

export const query: StepKind<Query> = {
  params: {
    query: {
      description: 'A SELECT on the table "data" that gives what is wrong',
      type: 'string',
      examples: ['SELECT * FROM data WHERE total < 0'],
    },
  },
  required: ['query'],
  describe: ({ query: sql }) => `nothing is found by ${sql.trim().replace(/\s*\n\s*/g, ' ')}`,
  async compile({ query: sql }, context) {
    const found = await context.query(sql);
    if (found.rows === 0) return settled(true);
    const [first] = await found.rowsAt([1]);
    const cells = showList(found.columnNames.map((name, index) => `${name} = ${first!.cells[index]}`));
    return settled(false, `${found.rows === 1 ? '1 row:' : `${showNumber(found.rows)} rows, first`} ${cells}`);
  },
};
