import { expect, test } from 'vitest';
import { readPlan, runPlan, validate } from '../src/index.js';
import { fileOf, folderOf } from './files.js';

const CSV =
  'n,zone,size,day\n5,b,10,2024-01-02\n1,B,9,2024-01-01\n5,,10,2024-01-01\n5,b,9,2024-01-01\n2,B,10,2024-01-01\n';
const counts = async (plan) =>
  (await plan.run()).steps.map(({ segment, units, samples }) => [...segment, units, samples.map(({ row }) => row)]);

test('segments ascend with null last, and rows keep their numbers', async () => {
  expect(await counts(validate(fileOf(CSV)).colValsLt('n', 5, { segments: ['zone', 'size', 'day'] }))).toEqual([
    ['zone', 'B', 2, []],
    ['zone', 'b', 2, [1, 4]],
    ['zone', null, 1, [3]],
    ['size', 9, 2, [4]],
    ['size', 10, 3, [1, 3]],
    ['day', '2024-01-01', 4, [3, 4]],
    ['day', '2024-01-02', 1, [1]],
  ]);
});

test('values are picked or pooled, and order and repeats count within a segment', async () => {
  const plan = validate(fileOf(CSV))
    .rowsDistinct('n', { segments: { zone: ['b', ['B', null], 'z'] } })
    .colValsIncreasing('n', { segments: { zone: 'B' } });
  expect(await counts(plan)).toEqual([
    ['zone', 'b', 2, [1, 4]],
    ['zone', ['B', null], 3, []],
    ['zone', 'z', 0, []],
    ['zone', 'B', 2, []],
  ]);
});

test('no step is dropped, for want of rows or of a column', async () => {
  const { steps } = await validate(fileOf('n,zone\n'))
    .colValsLt('n', 5, { segments: ['zone', 'zome'] })
    .run();
  expect(steps.map(({ units, problem }) => problem ?? units)).toEqual([0, expect.stringContaining('no column "zome"')]);
});

test('briefs and text actions', async () => {
  const actions = { warning: '{LEVEL} {step} {col}<{val} {segment} {time}', default: '{level}!' };
  const { steps, messages } = await validate(fileOf(CSV), {
    brief: true,
    thresholds: [1, 3],
    actions,
    finalActions: 'done {step}',
  })
    .colValsLt('n', 5, { segments: { zone: 'b' } })
    .colValsLt('n', 5, { brief: '{auto} {thresholds} {segment} {constructor}' })
    .colValsLt('n', 5, { brief: false, actions: { default: ['{severity}'], highestOnly: false } })
    .run({ now: new Date(0) });
  expect(steps.map(({ brief }) => brief)).toEqual([
    'Expect that n is below 5, where zone is b.',
    'Expect that n is below 5. warning at 1, error at 3 {segment} {constructor}',
    null,
  ]);
  expect(messages).toEqual([
    'WARNING 1 n<5 zone / b 1970-01-01T00:00:00.000Z',
    'error!',
    'error',
    'warning',
    'done {step}',
  ]);
});

test('the fixed Python forms give the plan that the builder does', async () => {
  const path = folderOf({
    'small_table.csv': CSV,
    'plan.yaml': `
tbl: small_table
reference: {python: 'pb.load_dataset("small_table", tbl_type="polars")'}
missing_specs: {my_codes: {reasons: {9: no_answer}, null_is_missing: no}}
actions: {error: hello, highest_only: false}
steps:
  - col_vals_lt: {columns: n, value: {python: 'pb.col("size")'}, missing: my_codes, segments: {python: '[("zone", pb.seg_group(["b", None])), "size"]'}}
  - col_sum_lt: {columns: n, value: {python: "pb.ref('size')"}}
  - tbl_match: {tbl_compare: {python: 'pl.read_csv("small_table.csv")'}}`,
  });
  const table = path('small_table.csv');
  const { plan } = validate(table, {
    reference: table,
    missingSpecs: { my_codes: { reasons: { 9: 'no_answer' }, nullIsMissing: false } },
    actions: { error: 'hello', highestOnly: false },
  })
    .colValsLt('n', { col: 'size' }, { missing: 'my_codes', segments: [{ zone: [['b', null]] }, 'size'] })
    .colSumLt('n', { ref: 'size' })
    .tblMatch(table);
  expect(readPlan(path('plan.yaml'))).toStrictEqual(plan);
  expect((await runPlan(plan)).steps.map(({ passed }) => passed)).toEqual([3, 2, 3, 1, 1]);
  await expect(validate(path('nycflights')).rowsDistinct().run()).rejects.toThrow('not bundled');
});

test.each(['pl.read_csv("a.csv").head(3)', 'pl.read_csv("a.csv", skip_rows=2)', 'pl.read_csv(name)', 'pl.read_csv("a'])(
  'other Python is refused: %s',
  (code) => {
    expect(() => readPlan(fileOf(`steps:\n- tbl_match: {tbl_compare: {python: '${code}'}}`, 'a.yaml'))).toThrow(
      /:2:\d+: a plan never runs Python/,
    );
  },
);
