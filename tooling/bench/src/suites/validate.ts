import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, rehearse } from '../commands.js';
import { measure } from '../measure.js';
import type { Comparison } from '../suite.js';
import { CHECKS } from './validate/checks.js';
import { writeOrders } from './validate/orders.js';

type Step = Readonly<{ failed: number; samples: readonly unknown[] }>;

export default async function validate(scratch: string): Promise<Comparison[]> {
  const [data, plan] = [join(scratch, 'orders.csv'), join(scratch, 'plan.yaml')];
  writeOrders(data, 1_000_000);
  writeFileSync(plan, JSON.stringify({ tbl: 'orders.csv', steps: CHECKS.map(([step]) => step) }));
  const script = new URL('./validate/fused-sql.js', import.meta.url);
  const { ours, tuned, plain } = await measure(
    {
      ours: rehearse('validate', plan, '--json', '--fail-on', 'never'),
      tuned: node(script, data, 'tuned'),
      plain: node(script, data),
    },
    9,
  );
  const steps: readonly Step[] = JSON.parse(ours.stdout).steps;
  for (const { stdout } of [tuned, plain]) {
    assert.deepEqual(
      steps.map(({ failed }) => failed),
      JSON.parse(stdout),
      'the plan and the SQL count different failures',
    );
  }
  assert.ok(steps.filter(({ samples }) => samples.length > 0).length >= 8, 'too few steps had failing rows to sample');

  const cpu = { name: 'A 20-step plan on a 1M-row CSV, CPU time', unit: 's', value: ours.cpuSeconds };
  const baseline = 'one hand-fused DuckDB query';
  return [
    { ...cpu, baseline, baselineValue: plain.cpuSeconds, target: { atMost: 1.5 } },
    { ...cpu, baseline: 'that query, also told every type', baselineValue: tuned.cpuSeconds, target: { atMost: 1.5 } },
    { name: 'The same, wall time', unit: 's', value: ours.wallSeconds, baseline, baselineValue: plain.wallSeconds },
  ];
}
