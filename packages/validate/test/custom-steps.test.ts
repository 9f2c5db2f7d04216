import { expect, test } from 'vitest';
import { validate } from '../src/index.js';
import { failures, fileOf } from './files.js';

test('specially sees typed rows, and judges them or the table', async () => {
  let seen = [];
  const plan = validate(fileOf('n,ok,day\n9007199254740993,true,2024-01-02\n2,,\n'))
    .specially((rows) => {
      seen = rows;
      return false;
    })
    .specially(async (rows) => rows.map(({ n }) => n > 2))
    .specially(() => [true])
    .specially((rows) => rows[9].n);
  const { steps } = await plan.run();
  expect(seen).toEqual([
    { n: 9007199254740993n, ok: true, day: '2024-01-02' },
    { n: 2, ok: null, day: null },
  ]);
  expect(steps.map(({ problem, units, failed, samples }) => problem ?? [units, failed, samples[0]?.row])).toEqual([
    [1, 1, undefined],
    [2, 1, 2],
    expect.stringContaining('no verdict'),
    expect.stringContaining('threw TypeError'),
  ]);
});

test('a JSON Schema judges each row', async () => {
  const schema = {
    required: ['zip', 'age'],
    properties: {
      zip: { type: 'string', minLength: 5 },
      age: { type: ['integer', 'null'], minimum: 0 },
      mail: { type: 'string', format: 'email', maxLenght: 1 },
      tags: { type: 'array', items: { type: 'string' } },
    },
  };
  const file = fileOf(
    'zip,age,mail,tags\n12345,3,a@example.org,"[""a""]"\n12345,,,\n,3,,\n12345,n/a,,\n12345,3,nope,\n12345,3,,[1]\n',
  );
  const { steps, notes } = await validate(file).rowsMatchJsonSchema(schema).rowsMatchJsonSchema({ type: 'nope' }).run();
  expect(steps[0].samples.map(({ row }) => row)).toEqual([3, 4, 5, 6]);
  expect(steps[1].problem).toContain('cannot be used');
  expect(notes).toContainEqual(expect.stringContaining('maxLenght'));
  expect(await failures(validate([]).rowsMatchJsonSchema(schema))).toEqual([0]);
});

test('drift agrees with the formulas', async () => {
  const rows = (from) =>
    Array.from({ length: 100 }, (_, index) => ({ n: from + index, kind: from + index < 50 ? 'a' : 'b', none: null }));
  const { steps } = await validate(rows(30), { reference: rows(0) })
    .colDrift('n', 0.3, { method: 'ks' })
    .colDrift(['n', 'kind', 'none'], 0.5)
    .run();
  const term = (p, q) => (p - q) * Math.log(p / q);
  const expected = [0.3, 3 * term(0.0001, 0.1) + term(0.4, 0.1), term(0.2, 0.5) + term(0.8, 0.5)];
  expect(steps.slice(0, 3).map(({ observed }) => Number(observed))).toEqual(
    expected.map((value) => expect.closeTo(value, 3)),
  );
  expect(steps.map(({ failed, problem }) => problem ?? failed)).toEqual([
    0,
    1,
    0,
    expect.stringContaining('no values'),
  ]);
});
