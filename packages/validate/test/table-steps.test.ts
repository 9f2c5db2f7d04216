import { expect, test } from 'vitest';
import { validate } from '../src/index.js';
import { failures, fileOf } from './files.js';

const observed = async (plan, options) => (await plan.run(options)).steps.map((step) => step.problem ?? step.observed);

test('coded missing values', async () => {
  const survey = { reasons: { '-99': 'refused', SKIP: 'skipped' }, categories: { silent: ['refused', 'unknown'] } };
  const strict = { ...survey, nullIsMissing: false };
  const start = validate(fileOf('a,b\n1,1\n2,2\n7,3\n-99,-99.0\n,4\nSKIP,-99\n3,5\n4,5\n'), {
    missingSpecs: { survey },
  });
  const plan = start
    .colValsBetween('a', 1, 5, { missing: 'survey' })
    .colValsBetween('a', 1, 5, { missing: strict })
    .colPctMissing('a', 'survey', 0.25)
    .colPctMissing('a', 'survey', 0.25, { category: 'silent' })
    .colPctMissing('a', 'survey', 0.1, { reason: 'skipped' })
    .colMissingCoded('a', 'survey')
    .colMissingOnlyCoded('a', 'survey', { allowed: [7], maxVal: 2 })
    .colMissingConsistent(['a', 'b'], 'survey', 'refused');
  expect(await failures(plan)).toEqual([1, 2, 1, 0, 1, 1, 2, 1]);
  await expect(start.colMissingCoded('a', 'survy').run()).rejects.toThrow('did you mean "survey"');
  await expect(start.colPctMissing('a', 'survey', 0, { reason: 'refuse' }).run()).rejects.toThrow('no reason "refuse"');
});

test('col_schema_match says what differs', async () => {
  const plan = validate(fileOf('id,name,born\n1,Ada,1990-01-02\n'))
    .colSchemaMatch({ columns: [['id', 'BIGINT'], 'name', ['born', ['String', 'Date']]] })
    .colSchemaMatch({ columns: ['name', ['id', 'Float64'], 'age'] })
    .colSchemaMatch(
      { columns: [['ID', 'nt']] },
      { complete: false, caseSensitiveColnames: false, fullMatchDtypes: false },
    );
  expect(await observed(plan)).toEqual([
    null,
    'id as Int64, not Float64; no column age; also born; id before name',
    null,
  ]);
});

test('tbl_match compares values, not their spelling', async () => {
  const others = ['a,b\n1.50,x\nNaN,y\n', 'a,b\n1.5,x\n,z\n', 'b,a\nx,1.5\ny,\n', 'a,b\n1.5,x\n', 'a,b\n1,x\n,y\n'];
  const plan = others.reduce((built, text) => built.tblMatch(fileOf(text)), validate(fileOf('a,b\n1.5,x\n,y\n')));
  expect(await observed(plan)).toEqual([
    null,
    'differences in 1 of 2 rows, first in row 2',
    'column a against b',
    '2 rows against 1',
    'a as Float64 against Int64',
  ]);
});

test('data_freshness, with and without zones', async () => {
  const start = validate(fileOf('wall,zoned,day,none\n2024-01-10 10:00:00,2024-01-10T10:00:00+02:00,2024-01-10,\n'));
  const [referenceTime, timezone] = ['2024-01-10T12:00:00+01:00', 'Asia/Tokyo'];
  const plan = start
    .dataFreshness('wall', '2h', { referenceTime })
    .dataFreshness('zoned', '2.5 hours 29m', { referenceTime })
    .dataFreshness('wall', '1w', { referenceTime, timezone })
    .dataFreshness('zoned', '1s', { referenceTime: '2024-01-10 12:00:00', timezone })
    .dataFreshness('day', '1 day')
    .dataFreshness('none', '1 day');
  const { steps, notes } = await plan.run({ now: new Date('2024-01-11T00:30:00Z') });
  expect(steps.map((step) => [step.failed, step.observed])).toEqual([
    [0, 'one 2h old'],
    [1, 'one 3h old'],
    [0, 'one 10h old'],
    [0, 'one 5h in the future'],
    [1, 'one 1d 30m old'],
    [1, 'no dates'],
  ]);
  expect(notes).toContainEqual(expect.stringContaining('"wall" has no time zone'));
  expect(await observed(start.dataFreshness('day', '1d'))).toEqual([expect.stringContaining('now: new Date()')]);
  expect(() => start.dataFreshness('day', '1 month')).toThrow('is not an age');
});
