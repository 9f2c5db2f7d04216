import { analyseFlow, describeReport } from '@x/flowmetrics';
import { renderHtml } from '@x/report';
import { expect, test } from 'vitest';

test.each([
  ['one instant', [{ start: 5, end: 5 }], {}],
  ['one open item', [{ start: 5 }], {}],
  ['nothing finished', [{ start: 0 }, { start: 9 }], {}],
  ['unknown starts', [{ end: 3 }, { start: 1, end: 8 }], {}],
  ['one calendar period', [{ start: new Date('2024-03-02'), end: new Date('2024-03-09') }], { sampling: 'month' }],
])('every flow chart can be drawn for %s', (_, items, options) => {
  const { page, charts } = describeReport(analyseFlow(items, options), { withEventMarks: true, lambdaPercentile: 99 });
  const html = renderHtml(page);
  expect(html.match(/<figure/g)).toHaveLength(Object.keys(charts).length);
  expect(html).not.toMatch(/NaN|Infinity|undefined/);
});
