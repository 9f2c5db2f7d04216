import type { TestCase, TestSuite } from '@x/figures';
import { type Attributes, element } from './svg/elements.js';
import { escapeText } from './svg/text.js';

const TAGS = { failed: 'failure', error: 'error', skipped: 'skipped' } as const;

function totalsOf(cases: readonly TestCase[]): Attributes {
  const count = (wanted: TestCase['outcome']): number => cases.filter(({ outcome }) => outcome === wanted).length;
  return { tests: cases.length, failures: count('failed'), errors: count('error'), skipped: count('skipped') };
}

function contentOf({ outcome, message, details = [] }: TestCase): string | undefined {
  // Some CI servers show only the attribute, and others only the text.
  const text = [message ?? [], details].flat().map(escapeText).join('\n') || undefined;
  if (outcome !== 'passed') return element(TAGS[outcome], { message }, text);
  return text && element('system-out', {}, text);
}

const lines = (parts: readonly string[]): string => ['', ...parts, ''].join('\n');

/** JUnit XML, for a CI server's page of test results. */
export function renderJunit(suites: readonly TestSuite[]): string {
  const rendered = suites.map(({ name, cases }) => {
    const each = cases.map((test) => element('testcase', { classname: name, name: test.name }, contentOf(test)));
    return element('testsuite', { name, ...totalsOf(cases) }, lines(each));
  });
  const totals = totalsOf(suites.flatMap(({ cases }) => cases));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', totals, lines(rendered))}\n`;
}
