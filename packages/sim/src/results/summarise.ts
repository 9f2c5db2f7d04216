import type { Seed } from '@x/rng';
import type { Host } from '../engine/host.js';
import type { FailureCause, Failures } from '../engine/ledger.js';
import type { Model } from '../engine/model.js';
import { TIME_USES } from '../engine/requests.js';
import type { Gauge, Level } from '../measure/gauge.js';
import type { Histogram } from '../measure/histogram.js';
import { durationOf, ramMbOf, warmupOf } from '../scenario/defaults.js';
import type { Latency, Result, ServerResult, Summary } from './types.js';
import { judge } from './verdict.js';
import { gaugesOf, type ServerGauges } from './windows.js';

const HISTOGRAM_BINS = 60;
/** Beyond this many medians, even bins would squeeze most requests into the first few. */
const LONG_TAIL = 12;

function latencyOf(times: Histogram): Latency {
  if (times.count === 0) return { mean: null, sd: null, min: null, max: null, p50: null, p95: null, p99: null };
  const [p50, p95, p99] = times.quantiles([0.5, 0.95, 0.99]) as [number, number, number];
  return { mean: times.mean(), sd: times.sd(), min: times.min, max: times.max, p50, p95, p99 };
}

export function histogramOf(times: Histogram): Result['histogram'] {
  if (times.count === 0) return { scale: 'linear', edges: [], counts: [] };
  const { min, max } = times;
  const scale = min > 0 && max > LONG_TAIL * times.quantiles([0.5])[0]! ? 'log' : 'linear';
  // Bins narrower than the recorded precision would show its buckets and not the data.
  const [low, high] = max - min < 0.25 * max || max === 0 ? [0.75 * min, 1.25 * max || 0.001] : [min, max];
  const edges = Array.from({ length: HISTOGRAM_BINS + 1 }, (_, i) => {
    const share = i / HISTOGRAM_BINS;
    return scale === 'log' ? low * Math.exp(share * Math.log(high / low)) : low + share * (high - low);
  });
  return { scale, edges, counts: times.binned(edges) };
}

function serverResult(host: Host, levelOf: (gauge: Gauge) => Level): ServerResult {
  const { server, arrived, failures, cores, pool } = host;
  const levels = Object.fromEntries(
    Object.entries(gaugesOf(host)).map(([name, gauge]) => [name, levelOf(gauge)]),
  ) as Record<keyof ServerGauges, Level>;
  const utilisation = {
    cpu: levels.cores_in_use.mean / cores.capacity,
    ram: levels.ram_in_use.mean / ramMbOf(server),
    dbPool: pool.capacity === 0 ? null : levelOf(pool.used).mean / pool.capacity,
  };
  return { arrived, failures, ...levels, utilisation };
}

function sumOf(tallies: readonly Failures[]): Failures {
  const sum: Failures = {};
  for (const [cause, count] of tallies.flatMap((tally) => Object.entries(tally) as [FailureCause, number][]))
    sum[cause] = (sum[cause] ?? 0) + count;
  return sum;
}

export function summarise(model: Model, seed: Seed): Summary {
  const { scenario, ledger, hosts, links, balancer } = model;
  const [duration, warmup] = [durationOf(scenario), warmupOf(scenario)];
  const levelOf = (gauge: Gauge): Level => gauge.level(duration - warmup);
  const { generated, completed, failed, inFlight, latency, timeUsed } = ledger;
  const facts: Omit<Summary, 'verdict'> = {
    formatVersion: 1,
    seed,
    duration,
    warmup,
    generated,
    completed,
    failed,
    inFlight: inFlight.value,
    failures: sumOf([...links, ...hosts, ...(balancer ? [balancer] : [])].map(({ failures }) => failures)),
    throughput: latency.count / (duration - warmup),
    latency: latencyOf(latency),
    timeSpent: Object.fromEntries(
      TIME_USES.map((use, i) => [use, timeUsed[i]! / Math.max(1, latency.count)]),
    ) as Summary['timeSpent'],
    concurrency: levelOf(inFlight),
    servers: Object.fromEntries(hosts.map((host) => [host.server.id, serverResult(host, levelOf)])),
    edges: Object.fromEntries(
      links.map(({ edge, entered, failures, connections }) => [
        edge.id,
        { entered, dropped: failures.dropped ?? 0, edge_concurrent_connection: levelOf(connections) },
      ]),
    ),
  };
  return { ...facts, verdict: judge(model, facts) };
}
