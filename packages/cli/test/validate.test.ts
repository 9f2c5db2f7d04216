import { expect, test } from 'vitest';
import { workspace } from './harness.js';

const FILES = {
  'users.csv': 'id,age,plan\n1,34,free\n2,12,"pro "\n3,n/a,\x1b[2Jpro\n',
  'plan.yaml': `tbl: users.csv
label: Nightly export
steps:
  - col_vals_not_null: {columns: id}
  - col_vals_gt: {columns: age, value: 17}
  - col_vals_in_set: {columns: plan, set: [free, pro], thresholds: {warning: 1}}
  - col_avg_lt: {columns: age, value: 30}
  - col_vals_gt: {columns: agee, value: 0}
  - rows_complete: {active: false}
`,
};

test('the report', () => {
  const { status, stdout } = workspace(FILES).run(['validate', 'plan.yaml'], { env: { COLUMNS: '80' } });
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "Nightly export
    users.csv  3 rows, 3 columns

       #  Rule                                    Failing rows  Share  Level
    ─  ─  ──────────────────────────────────────  ────────────  ─────  ────────
    ✓  1  id is not null
    ✗  2  age is above 17                                    2  66.7%
    !  3  plan is one of "free", "pro"                       2  66.7%  warning
    ✓  4  the mean of age is below 30 — found 23
    ✗  5  agee is above 0                                              not run
    -  6  no row has a null                                            inactive

    ✗ Step 2: age is above 17
        row  line  id  age
          2     3  2   12
          3     4  3   n/a

    ! Step 3: plan is one of "free", "pro"
        row  line  id  plan
          2     3  2   "pro "
          3     4  3   \\u001b[2Jpro

    ✗ Step 5: agee is above 0
      users.csv has no column "agee"; did you mean "age"?

    Notes
    • "n/a" in column "age" (line 4) is not a number. Such cells fail comparisons
      and are left out of aggregates; --null-values declares them missing

    ✗ FAILED: 1 step failed, 1 could not be run, 1 had failures that are allowed, 2
      passed, 1 inactive
    "
  `);
});

test('--json is one document, and --data may be standard input', () => {
  const { status, stdout } = workspace(FILES).run(['validate', 'plan.yaml', '--data', '-', '--json'], {
    input: 'id;age;agee;plan\n1;20,5;1;pro\n',
  });
  const { ok, steps, notes } = JSON.parse(stdout);
  expect([status, ok, notes.length]).toEqual([0, true, 2]);
  expect(steps[1]).toMatchObject({
    step: 2,
    type: 'col_vals_gt',
    table: 'standard input',
    column: 'age',
    segment: null,
    units: 1,
    passed: 1,
    failed: 0,
    warning: null,
    problem: null,
  });
});

test.each([
  ['', [0]],
  [
    '--check col-vals-ge --check rows-complete --check col-vals-in-set --column #2 --column id --value 12 --set 1,2,3',
    [1, 0, 0],
  ],
  ['--check col-vals-not-null --check col-vals-lt --column age --value 20 --null-values n/a', [1, 2]],
])('quick checks: %s', (flags, failed) => {
  const { status, stdout } = workspace(FILES).run([
    'validate',
    'users.csv',
    '--json',
    '--fail-on',
    'never',
    ...flags.split(' ').filter(Boolean),
  ]);
  expect([status, JSON.parse(stdout).steps.map((step) => step.failed)]).toEqual([0, failed]);
});

test.each([
  ['', 'there is no data to check'],
  ['user.csv', 'did you mean "users.csv"?'],
  ['users.csv --check col-vals-gt --column age', 'needs --value'],
  ['users.csv --check rows-distint', 'did you mean "rows-distinct"?'],
  ['users.csv --check col-vals-gt --column age --value x', 'neither a number nor a date'],
  ['users.csv --column age', 'takes no --column'],
  ['plan.yaml --check rows-distinct', 'cannot be used together'],
  ['plan.yaml --day-first --month-first', 'cannot be used with'],
])('bad usage exits with 2: %s', (args, message) => {
  const { status, stdout, stderr } = workspace(FILES).run(['validate', ...args.split(' ').filter(Boolean)]);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

const ORDERS = {
  'orders.csv': 'id,zone,note\n-1,n,=1+1\n2,s,"a,""b"""\n3,s,\n4,s,x\n',
  'plan.yaml': `tbl: orders.csv
thresholds: {error: 1}
actions: {error: "{LEVEL} in {segment}"}
steps:
  - col_vals_gt: {columns: id, value: 9, segments: zone, label: Large, brief: "Ask {segment_value}"}
`,
};

test('segments, labels, briefs and actions are in the report, and extracts in files', () => {
  const { run, read } = workspace(ORDERS);
  const { status, stdout } = run(['validate', 'plan.yaml', '--show-extract', '--write-extract', 'out', '--limit', 2]);
  expect(status).toBe(1);
  for (const text of [
    'Large: id is above 9 [zone = s]',
    'Ask s',
    'ERROR in zone / n',
    '(2 of 3 failing rows)',
    'a,"b"',
  ])
    expect(stdout).toContain(text);
  expect(read('out/step_01_col_vals_gt.csv')).toBe("_row_num_,id,zone,note\n1,-1,n,'=1+1\n");
  expect(read('out/step_02_col_vals_gt.csv')).toBe('_row_num_,id,zone,note\n2,2,s,"a,""b"""\n3,3,s,\n');
});

test('SQL needs --allow-sql, and freshness is measured from now', () => {
  const { run } = workspace({
    'days.csv': 'day\n2020-01-01\n',
    'plan.yaml':
      'tbl: days.csv\nsteps:\n- sql: {query: FROM data WHERE day IS NULL}\n- data_freshness: {column: day, max_age: 1w}',
  });
  expect(run(['validate', 'plan.yaml'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/plan.yaml:3.*--allow-sql/s),
  });
  expect(
    JSON.parse(run(['validate', 'plan.yaml', '--allow-sql', '--json']).stdout).steps.map(({ failed }) => failed),
  ).toEqual([0, 1]);
});
