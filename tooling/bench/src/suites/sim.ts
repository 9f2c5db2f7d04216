import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rehearse } from '../commands.js';
import { measure } from '../measure.js';
import type { Command, Run } from '../run-once.js';
import type { Comparison } from '../suite.js';

type Printed = Readonly<{ completed: number; latency: Readonly<{ mean: number }> }>;

const HOUR = 3600;
/** SimPy's speed does not depend on the length, and ten hours would take it minutes. */
const SIMPY_SECONDS = 1200;

const sourceFile = (name: string): string => fileURLToPath(new URL(`../../src/suites/sim/${name}`, import.meta.url));

function findPython(): string {
  const python = ['/usr/bin/python3', 'python3'].find((each) => spawnSync(each, ['-c', 'import simpy']).status === 0);
  if (python === undefined) throw new Error('the sim suite needs SimPy; on Debian, install python3-simpy3');
  return python;
}

export default async function sim(scratch: string): Promise<Comparison[]> {
  function ours(seconds: number): Command {
    const file = join(scratch, `${seconds}.yaml`);
    writeFileSync(
      file,
      `${readFileSync(sourceFile('scenario.yaml'), 'utf8')}sim_settings: {total_simulation_time: ${seconds}}\n`,
    );
    return rehearse('sim', file, '--seed', '1', '--json');
  }
  const simpy = { argv: [findPython(), sourceFile('two_servers.py'), String(SIMPY_SECONDS)] };
  const runs = await measure({ long: ours(10 * HOUR), short: ours(HOUR), simpy }, 5);

  const printed = ({ stdout }: Run): Printed => JSON.parse(stdout);
  assert.ok(
    Math.abs(printed(runs.long).latency.mean / printed(runs.simpy).latency.mean - 1) < 0.01,
    'the two models differ in latency',
  );
  const speed = (run: Run): number => printed(run).completed / run.cpuSeconds;
  return [
    {
      name: 'Two servers, ten simulated hours',
      unit: 'requests per CPU second',
      value: speed(runs.long),
      baseline: 'a plain SimPy model',
      baselineValue: speed(runs.simpy),
      target: { atLeast: 25 },
    },
    {
      name: 'Peak memory at ten hours',
      unit: 'MB',
      value: runs.long.peakMegabytes,
      baseline: 'at one hour',
      baselineValue: runs.short.peakMegabytes,
      target: { atMost: 1.2 },
    },
  ];
}
