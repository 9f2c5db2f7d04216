import { expect, test } from 'vitest';
import { testTotals } from '../src/test-totals.js';

const report = (status, ...tests) => ({
  testResults: [{ status, assertionResults: tests.map((status) => ({ status })) }],
});
const good = report('passed', 'passed', 'passed', 'skipped', 'todo');

test('adds up all packages', () => {
  const bad = report('failed', 'passed', 'failed', 'failed');
  expect(testTotals([good, good], true)).toEqual({ passed: 4, failed: 0, skipped: 4 });
  expect(testTotals([good, bad], false)).toEqual({ passed: 3, failed: 2, skipped: 2 });
});

test.each([
  ['a package that wrote no report', [good, undefined], true],
  ['a package without tests', [good, { testResults: [] }], true],
  ['a file that did not load', [good, report('failed')], true],
  ['an error outside any test', [good], false],
])('%s is a failure', (_, reports, exitedCleanly) => {
  expect(testTotals(reports, exitedCleanly)).toEqual({ passed: 2, failed: 1, skipped: 2 });
});
