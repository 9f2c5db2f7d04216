// Compiled strictly and run against the installed package, which must find its own worker.
import assert from 'node:assert/strict';
import { endpoint, replicate, scenario, simulate, step } from '@x/sim';

const link = { latency: 0, dropoutRate: 0 };
const api = scenario()
  .workload({ id: 'users', rate: 10 })
  .client('browser')
  .server('api', [endpoint('/', [step.io({ mean: 0.02, distribution: 'exponential' })])])
  .edge('users', 'browser', link)
  .edge('browser', 'api', link)
  .edge('api', 'browser', link)
  .build();

const p95: number | null = simulate(api, { seed: 1 }).latency.p95;
assert.equal((await replicate(api, { seed: 1, runs: 2, threads: 2 })).first.latency.p95, p95);
