import { existsSync, readFileSync } from 'node:fs';
import { parseDocument } from '@x/config';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { readPlan, runPlan, validate } from '../src/index.js';
import { planJsonSchema } from '../src/plan/json-schema.js';
import { failures, fileOf, folderOf } from './files.js';

const CSV = 'id,zone,Paid_a,paid_b\n1,n,5,1\n2,s,1,2\n3,n,2,9\n4,s,7,\n5,n,3,4\n';

test.each([
  [{ startsWith: 'paid' }, ['Paid_a', 'paid_b']],
  [{ startsWith: 'paid', caseSensitive: true }, ['paid_b']],
  [{ contains: 'i', except: { endsWith: '_B' } }, ['id', 'Paid_a']],
  [{ anyOf: [{ matches: '^z' }, 'id'] }, ['id', 'zone']],
  [{ firstN: 2, offset: 1 }, ['zone', 'Paid_a']],
  [{ lastN: 1, offset: 1 }, ['Paid_a']],
  [{ everything: true, except: ['id', 'zone'] }, ['Paid_a', 'paid_b']],
])('the selector %j', async (selector, names) => {
  const { steps } = await validate(fileOf(CSV)).colExists(selector).rowsComplete(selector).run();
  expect(steps.map(({ column }) => column)).toEqual([...names, names]);
});

test('a selector sees the table after pre, and must choose something', async () => {
  const plan = validate(fileOf(CSV))
    .colValsGt({ startsWith: 'x' }, 0)
    .colValsGt({ startsWith: 'x' }, 2, { pre: { derive: { x1: 'id', x2: 'x1 * 2' } } });
  expect(await failures(plan)).toEqual([expect.stringContaining('chooses no column'), 2, 1]);
  expect(() => plan.colExists({ matches: '(' })).toThrow('pattern is not valid');
});

test('filtered and derived rows keep their place in the file', async () => {
  const pre = [
    { filter: 'zone == "n"' },
    { derive: { total: 'Paid_a + paid_b' } },
    { filter: 'id > 1' },
    { select: ['total', 'id'] },
  ];
  const result = await validate(fileOf(CSV))
    .colValsLt('total', 10, { pre })
    .colValsIncreasing('total', { pre })
    .rowCountMatch(2, { pre })
    .colSumEq('total', 18, { pre })
    .run({ extracts: true, sunder: true });
  expect(result.steps.map(({ units, failed, samples }) => [units, failed, samples])).toEqual([
    [2, 1, [{ row: 3, line: 4, cells: { total: '11' } }]],
    [2, 1, [{ row: 5, line: 6, cells: { total: '7' }, previous: '11' }]],
    [1, 0, []],
    [1, 0, []],
  ]);
  expect(result.extract(1)).toEqual({ columns: ['total', 'id'], rows: [{ row: 3, cells: ['11', '3'] }] });
  expect(result.sundered('fail').rows.map(({ row }) => row)).toEqual([3, 5]);
});

test('groups, other tables, and a pre that cannot be applied', async () => {
  const aggregate = {
    rows: 'count',
    known: { count: 'paid_b' },
    total: { sum: 'Paid_a' },
    top: { max: 'id' },
    kinds: { countDistinct: 'zone' },
  };
  const pre = { groupBy: { by: 'zone', aggregate } };
  const plan = validate(fileOf(CSV))
    .tblMatch(fileOf('zone,rows,known,total,top,kinds\nn,3,3,10,5,1\ns,2,1,8,4,1\n'), { pre })
    .colValsGt('total', 9, { pre })
    .colValsGt('z', 0, { pre: fileOf('z\n0\n') })
    .colSumEq('one', 0, { pre: [{ filter: 'id < 0' }, { derive: { one: '1' } }] })
    .rowsDistinct('one', { pre: { derive: { one: '1' } } })
    .colValsGt('id', 0, { pre: { filter: 'gone > 0' } });
  const { steps, sundered } = await plan.colValsGt('id', 0).run({ sunder: true });
  expect(steps.map(({ failed, problem }) => problem ?? failed)).toEqual([
    0,
    1,
    1,
    expect.stringContaining('too few numbers'),
    5,
    expect.stringContaining('no column "gone"'),
    0,
  ]);
  expect(() => sundered('pass')).toThrow('step 6 could not be evaluated');
});

test('active may depend on the table', async () => {
  const conditions = [
    { hasColumns: 'id' },
    { hasColumns: ['id', 'x'] },
    { hasRows: { min: 6 } },
    { hasRows: { count: 5 } },
    { hasRows: {} },
  ];
  const plan = conditions.reduce((built, active) => built.rowsDistinct('id', { active }), validate(fileOf(CSV)));
  expect(await failures(plan)).toEqual([0, null, null, 0, 0]);
});

test('SQL runs only when allowed, and sees just the table', async () => {
  const path = folderOf({ 'data.csv': CSV, 'other.csv': 'a\n1\n' });
  const plan = validate(path('data.csv'))
    .sql('SELECT id FROM data WHERE paid_b > 3 ORDER BY id; -- large ones')
    .sql("SELECT * FROM data WHERE zone = 's'", { pre: { filter: 'zone == "n"' } })
    .colValsEq('big', 9007199254740993n, { pre: { sql: 'SELECT sum(id) + 9007199254740978 AS big FROM data' } })
    .sql(`SELECT * FROM read_csv('${path('other.csv')}')`)
    .sql(`COPY data TO '${path('copy.csv')}'`)
    .sql('SELECT 1; DROP TABLE data');
  await expect(plan.run()).rejects.toThrow('--allow-sql');
  const { steps } = await plan.run({ allowSql: true });
  expect(steps.map(({ problem, observed, failed }) => problem ?? observed ?? failed)).toEqual([
    '2 rows, first id = 3',
    0,
    0,
    expect.stringContaining('only the table "data"'),
    expect.stringContaining('single SELECT'),
    expect.stringContaining('single SELECT'),
  ]);
  expect(existsSync(path('copy.csv'))).toBe(false);
});

test('a file and the builder give the same plan', async () => {
  const path = folderOf({
    'data.csv': CSV,
    'row.json': '{"required": ["paid_b"], "properties": {"paid_b": {"type": "integer"}}}',
    'plan.yaml': `
tbl: data.csv
dimension_weights: {myOwn: 2}
steps:
  - col_vals_not_null: {columns: {starts_with: paid, except: {last_n: 1}}, step_id: paid, label: Paid, active: 'pb.has_columns("id")'}
  - col_vals_gt: {columns: myRows, value: 2, pre: [{group_by: {by: zone, aggregate: {myRows: {count_distinct: id}}}}]}
  - conjointly: {expressions: [id > 1, paid_b < 9], pre: data.csv}
  - rows_match_json_schema: {json_schema: row.json}
  - col_drift: {columns: {python: 'pb.starts_with("id")'}, max: 0, ref_table: data.csv}
  - sql: {query: FROM data}`,
  });
  const { plan } = validate(path('data.csv'), { dimensionWeights: { myOwn: 2 } })
    .colValsNotNull(
      { startsWith: 'paid', except: { lastN: 1 } },
      { stepId: 'paid', label: 'Paid', active: { hasColumns: ['id'] } },
    )
    .colValsGt('myRows', 2, { pre: [{ groupBy: { by: 'zone', aggregate: { myRows: { countDistinct: 'id' } } } }] })
    .conjointly(['id > 1', 'paid_b < 9'], { pre: path('data.csv') })
    .rowsMatchJsonSchema(path('row.json'))
    .colDrift({ startsWith: 'id' }, 0, { refTable: path('data.csv') })
    .sql('FROM data');
  expect(readPlan(path('plan.yaml'))).toStrictEqual(plan);
  expect((await runPlan(plan, { allowSql: true })).steps.map(({ failed }) => failed)).toEqual([0, 1, 3, 1, 0, 1]);
  const declarative = readFileSync(path('plan.yaml'), 'utf8').replace(/, active: '.*'|\{python.*?\}/g, (form) =>
    form[0] === ',' ? '' : 'id',
  );
  expect(new Ajv({ strict: false }).validate(planJsonSchema, parseDocument(declarative).value)).toBe(true);
});

test.each([
  ['rows_distinct: {pre: "lambda df: df.head(1)"}', 'never runs Python'],
  ['rows_distinct: {pre: [{filter: "a >"}]}', 'cannot read the expression'],
  ['rows_distinct: {pre: [{fliter: a}]}', '"filter"'],
  ['specially: {expr: "lambda df: True"}', 'takes a function'],
  ['col_drift: {columns: a, max: 1}', 'nothing to compare with'],
  ['rows_distinct: {step_id: a}\n- rows_complete: {step_id: a}', 'an earlier step has the id'],
])('%s is refused', (step, message) => {
  expect(() => readPlan(fileOf(`steps:\n- ${step}`, 'a.yaml'))).toThrow(message);
});

test('an empty list has every column, also after a filter', async () => {
  expect(await failures(validate([]).colValsGt('a', 0, { pre: { filter: 'b > 0' }, segments: 'c' }))).toEqual([0]);
});
