import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { validate } from '../src/index.js';
import * as matchers from '../src/vitest.js';

const ROWS = [
  { n: 1, k: 'a' },
  { n: 2, k: 'private' },
  { n: 3, k: 'a' },
  { n: null, k: 'private' },
];

test('accessors, assertions and scores', async () => {
  const result = await validate(ROWS, { thresholds: [1, 2], dimensionWeights: { completeness: 3 } })
    .colValsNotNull(['n', 'k'], { stepId: 'filled', label: 'Filled in' })
    .colValsGt('n', 2, { dimension: 'size' })
    .rowsDistinct('k', { active: false })
    .run();
  expect(result.steps[1]).toMatchObject({ id: 'filled', label: 'Filled in', dimension: 'completeness' });
  expect([result.n(1), result.nPassed('filled'), result.nFailed([1, 3]), result.fPassed(3)]).toEqual([
    4,
    { 1: 3, 2: 4 },
    { 1: 1, 3: 3 },
    0.25,
  ]);
  expect(result.fFailed()).toEqual({ 1: 0.25, 2: 0, 3: 0.75, 4: null });
  expect([result.warning(1), result.error(1), result.critical(1)]).toEqual([true, false, null]);
  expect([result.aboveThreshold(), result.aboveThreshold('error', 'filled')]).toEqual([true, false]);
  expect(() => result.assertBelowThreshold('error', 'filled')).not.toThrow();
  expect(() => result.assertBelowThreshold('error', undefined, 'too many')).toThrow(/^too many\n {2}step 3/);
  expect(() => result.n('filed')).toThrow('did you mean "filled"');
  expect(() => result.extract(1)).toThrow('extracts: true');
  expect([result.state, result.scores]).toEqual([
    'error',
    { health: 78.57, dimensions: { completeness: 87.5, size: 25, uniqueness: null } },
  ]);
});

test('extracts are capped, copies sit together, and repeats do not sunder', async () => {
  const result = await validate(ROWS)
    .rowsDistinct('k')
    .colValsGt('n', 1, { segments: 'k' })
    .colExists('x')
    .run({ extracts: { limit: 3 }, sunder: true });
  const numbers = (extract) => extract?.rows.map(({ row }) => row);
  expect([1, 2, 3, 4].map((step) => numbers(result.extract(step)))).toEqual([[1, 3, 2], [1], [4], undefined]);
  expect(result.extract(1).columns).toEqual(['k']);
  expect(result.extract(3)).toEqual({ columns: ['n', 'k'], rows: [{ row: 4, cells: [null, 'private'] }] });
  expect([numbers(result.sundered('pass')), numbers(result.sundered('fail'))]).toEqual([
    [2, 3],
    [1, 4],
  ]);
});

test('functions and webhooks fire in order, and a webhook gets no cells', async () => {
  const calls = [];
  const server = createServer(async (request, response) => {
    calls.push(await json(request));
    response.writeHead(request.url === '/ok' ? 204 : 500).end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const broken = { webhook: `http://${host}/secret`, text: 'lost' };
  const { notes } = await validate(ROWS, {
    thresholds: 1,
    actions: {
      warning: [
        (step, level) => calls.push(`${level} ${step.failed}`),
        { webhook: `http://${host}/ok`, text: '{LEVEL} {col}' },
        broken,
      ],
    },
    finalActions: [broken, { webhook: `http://${host}/ok` }, ({ state }) => calls.push(state)],
  })
    .colValsEq('k', 'a')
    .run();
  expect(calls.map((call) => call.text ?? call)).toEqual([
    'warning 2',
    'WARNING k',
    'lost',
    'Validation passed: warning',
    'warning',
  ]);
  expect(calls[1]).toMatchObject({ formatVersion: 1, level: 'warning', step: { failed: 2 } });
  expect(JSON.stringify(calls)).not.toContain('private');
  expect(notes).toEqual([`the webhook at ${host} was not delivered: it answered with status 500`]);
});

test('the matcher', async () => {
  expect(Object.keys(matchers)).toEqual(['toPassValidation']);
  expect.extend({ ...matchers });
  await expect(ROWS).toPassValidation(validate([]).colValsNotNull('k').plan);
  await expect(ROWS).not.toPassValidation((data) => data.colValsNotNull('n'));
  await expect(expect(ROWS).toPassValidation((data) => data.colValsNotNull('n'))).rejects.toThrow(
    '1 of 4 rows failed, first row 4',
  );
  await expect(expect(ROWS).not.toPassValidation((data) => data.colValsNotNull('m'))).rejects.toThrow(
    'could not be evaluated',
  );
});
