import { expect, test } from 'vitest';
import { workspace } from './harness.js';

const FILES = {
  'users.csv': 'id,age,plan\n1,34,free\n2,12,<script>alert(1)</script>\n3,40,=1+1\n',
  'plan.yaml': `tbl: users.csv
label: Nightly export
steps:
  - col_vals_not_null: {columns: id}
  - col_vals_gt: {columns: age, value: 17, thresholds: {warning: 1}}
  - col_vals_in_set: {columns: plan, set: [free, pro]}
  - col_avg_lt: {columns: age, value: 20}
  - col_vals_gt: {columns: agee, value: 0}
  - rows_complete: {active: false}
`,
};

test('each report tells the same story, and keeps cells as text', () => {
  const { run, read } = workspace(FILES);
  const flags = '--output-html r.html --output-markdown r.md --junit out/r.xml --output-json r.json --json';
  const { status, stdout } = run(['validate', 'plan.yaml', ...flags.split(' ')]);
  expect([status, read('r.json')]).toEqual([1, stdout]);
  expect(read('r.md')).toMatchInlineSnapshot(`
    "## Nightly export

    ❌ **FAILED: 2 steps failed, 1 could not be run, 1 had failures that are allowed, 1 passed, 1 inactive**

    ### users.csv

    3 rows, 3 columns

    | Result | Step | Rule | Checked | Failing rows | Share |
    | --- | --: | --- | --: | --: | --: |
    | ✅ passed | 1 | id is not null | 3 |  |  |
    | ⚠️ allowed (warning) | 2 | age is above 17 | 3 | 1 | 33.3% |
    | ❌ failed | 3 | plan is one of "free", "pro" | 3 | 2 | 66.7% |
    | ❌ failed | 4 | the mean of age is below 20 — found 28.6666666667 | 1 |  |  |
    | ❌ not run | 5 | agee is above 0 |  |  |  |
    | inactive | 6 | no row has a null |  |  |  |

    ### Failures

    #### Step 2: age is above 17

    1 failing row

    | Row | Line | id | age |
    | --: | --: | --- | --- |
    | 2 | 3 | 2 | 12 |

    #### Step 3: plan is one of "free", "pro"

    2 failing rows

    | Row | Line | id | plan |
    | --: | --: | --- | --- |
    | 2 | 3 | 2 | \\<script\\>alert(1)\\</script\\> |
    | 3 | 4 | 3 | \\=1+1 |

    #### Step 4: the mean of age is below 20

    Found 28.6666666667.

    #### Step 5: agee is above 0

    users.csv has no column "agee"; did you mean "age"?

    ### Scores

    - Health: 60% of checks pass
    - Completeness: 100%
    - Validity: 50%
    - Consistency: 0%
    "
  `);
  expect(read('out/r.xml')).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <testsuites tests="6" failures="2" errors="1" skipped="1">
    <testsuite name="users.csv" tests="6" failures="2" errors="1" skipped="1">
    <testcase classname="users.csv" name="Step 1: id is not null"/>
    <testcase classname="users.csv" name="Step 2: age is above 17"><system-out>1 of 3 rows failed, at the warning level
    row 2, line 3: id = 2, age = 12</system-out></testcase>
    <testcase classname="users.csv" name="Step 3: plan is one of &quot;free&quot;, &quot;pro&quot;"><failure message="2 of 3 rows failed">2 of 3 rows failed
    row 2, line 3: id = 2, plan = &lt;script&gt;alert(1)&lt;/script&gt;
    row 3, line 4: id = 3, plan = =1+1</failure></testcase>
    <testcase classname="users.csv" name="Step 4: the mean of age is below 20"><failure message="found 28.6666666667">found 28.6666666667</failure></testcase>
    <testcase classname="users.csv" name="Step 5: agee is above 0"><error message="users.csv has no column &quot;agee&quot;; did you mean &quot;age&quot;?">users.csv has no column &quot;agee&quot;; did you mean &quot;age&quot;?</error></testcase>
    <testcase classname="users.csv" name="Step 6: no row has a null"><skipped/></testcase>
    </testsuite>
    </testsuites>
    "
  `);

  const html = read('r.html');
  expect(html).toContain('<td>&lt;script&gt;alert(1)&lt;/script&gt;</td>');
  expect(html).not.toContain('<script');
  const [, extract] = /base64,([^"]*)" download="step_03_col_vals_in_set.csv"/.exec(html);
  expect(atob(extract)).toBe("_row_num_,id,age,plan\n2,2,12,<script>alert(1)</script>\n3,3,40,'=1+1\n");
});

test.each([
  ['the data', 'users.csv'],
  ['the plan', 'plan.yaml'],
  ['another report', 'r.md'],
])('a report never replaces %s', (_, path) => {
  const files = { ...FILES, 'plan.yaml': `tbl_name: People\n${FILES['plan.yaml']}`, 'r.md': 'old' };
  const { run, read } = workspace(files);
  expect(run(['validate', 'plan.yaml', '--output-markdown', 'r.md', '--junit', path]).status).toBe(2);
  expect(Object.keys(files).map((name) => read(name))).toEqual(Object.values(files));
});
