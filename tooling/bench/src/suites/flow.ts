import assert from 'node:assert/strict';
import { join } from 'node:path';
import { node, rehearse } from '../commands.js';
import { measure } from '../measure.js';
import type { Run } from '../run-once.js';
import type { Comparison } from '../suite.js';
import { writeLog } from './flow/logs.js';

type Printed = Readonly<{ final: Readonly<{ elements: number; L: number; w: number }>; files: readonly string[] }>;

const CHARTS_IN_SAMPLEPATH = 34;
const CHART_SECONDS_AIM = 3;

const printed = ({ stdout }: Run): Printed => JSON.parse(stdout);

export default async function flow(scratch: string): Promise<Comparison[]> {
  const logOf = (items: number): string => writeLog(join(scratch, `${items}.csv`), items);
  const million = logOf(1e6);
  const runs = await measure(
    {
      million: rehearse('flow', million, '--json'),
      tenth: rehearse('flow', logOf(1e5), '--json'),
      plain: node(new URL('./flow/plain.js', import.meta.url), million),
      charts: rehearse('flow', logOf(615), '--json', '--output-dir', join(scratch, 'charts')),
    },
    5,
  );

  assert.deepEqual([printed(runs.million).final.elements, printed(runs.tenth).final.elements], [1e6, 1e5]);
  for (const key of ['L', 'w'] as const) {
    const [ours, theirs] = [printed(runs.million).final[key], printed(runs.plain).final[key]];
    assert.ok(Math.abs(ours / theirs - 1) < 1e-9, `${key} differs from the plain script's`);
  }
  const pictures = printed(runs.charts).files.filter((file) => file.endsWith('.png')).length;
  assert.ok(pictures >= CHARTS_IN_SAMPLEPATH, 'charts are missing');
  return [
    {
      name: '1M items from CSV to --json',
      unit: 'items per CPU second',
      value: 1e6 / runs.million.cpuSeconds,
      baseline: 'a plain script',
      baselineValue: 1e6 / runs.plain.cpuSeconds,
      target: { atLeast: 2.5 },
    },
    {
      name: 'Ten times the items',
      unit: 'CPU seconds',
      value: runs.million.cpuSeconds,
      baseline: '100,000 items',
      baselineValue: runs.tenth.cpuSeconds,
      target: { atMost: 12 },
    },
    {
      name: `615 items: ${pictures} charts as PNG and SVG, and the page`,
      unit: 'seconds',
      value: runs.charts.wallSeconds,
      baseline: 'the aim',
      baselineValue: CHART_SECONDS_AIM,
    },
  ];
}
