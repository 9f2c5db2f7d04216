import { expect, test } from 'vitest';
import { renderJunit, renderMarkdown } from '../src/index.js';

const paragraph = (text) =>
  renderMarkdown({ title: 'T', sections: [{ title: 'S', blocks: [{ kind: 'paragraph', text }] }] }).split('\n')[4];

test.each([
  ['<script>alert(1)</script>', '\\<script\\>alert(1)\\</script\\>'],
  ['![x](y) *a* `b` ~c~ $d$ &amp;', '!\\[x\\](y) \\*a\\* \\`b\\` \\~c\\~ \\$d\\$ \\&amp;'],
  ['a|b\\|c\nd', 'a\\|b\\\\\\|c d'],
  ['_order_id_', '\\_order_id\\_'],
  ['    - 1', '\\- 1'],
  ['1. one', '1\\. one'],
  ['1.5 =1+1', '1.5 =1+1'],
  ['@team fixes #12 for a@b.test', '@&#8203;team fixes \\#&#8203;12 for a@b.test'],
])('Markdown keeps %j as text', (text, expected) => {
  expect(paragraph(text)).toBe(expected);
});

test('JUnit counts each outcome, and holds only characters that XML allows', () => {
  const cases = [
    { name: 'a', outcome: 'passed' },
    { name: 'b "<', outcome: 'failed', message: 'x & y', details: [']]>\0\ud800\uffff'] },
    { name: 'c', outcome: 'error', message: 'gone' },
    { name: 'd', outcome: 'skipped' },
    { name: 'e', outcome: 'passed', message: 'nearly' },
  ];
  expect(renderJunit([{ name: 's', cases }])).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <testsuites tests="5" failures="1" errors="1" skipped="1">
    <testsuite name="s" tests="5" failures="1" errors="1" skipped="1">
    <testcase classname="s" name="a"/>
    <testcase classname="s" name="b &quot;&lt;"><failure message="x &amp; y">x &amp; y
    ]]&gt;���</failure></testcase>
    <testcase classname="s" name="c"><error message="gone">gone</error></testcase>
    <testcase classname="s" name="d"><skipped/></testcase>
    <testcase classname="s" name="e"><system-out>nearly</system-out></testcase>
    </testsuite>
    </testsuites>
    "
  `);
});
