import type { Summary } from '../results/types.js';

/** The mean over the runs, with its 95% confidence interval. */
export type Interval = Readonly<{ mean: number; low: number; high: number }>;

type Each<Key extends string> = Readonly<Record<Key, Interval | null>>;

/** An interval is null if fewer than two runs had the figure. Those of servers are for time-means. */
export type Intervals = Each<'completed' | 'failed' | 'throughput'> &
  Readonly<{
    latency: Each<'mean' | 'p50' | 'p95' | 'p99'>;
    servers: Readonly<
      Record<string, Each<'ready_queue_len' | 'event_loop_io_sleep' | 'ram_in_use' | 'ram_queue_len' | 'cores_in_use'>>
    >;
  }>;

const T_FOR_FEW = [12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646];

/** Student's t at 97.5%. From eight degrees of freedom on, the Cornish-Fisher series is right to three decimals. */
export function studentT(freedom: number): number {
  return (
    T_FOR_FEW[freedom - 1] ??
    1.959964 + (2.372271 + (2.822499 + (2.55585 + 1.589534 / freedom) / freedom) / freedom) / freedom
  );
}

function intervalOf(figures: readonly (number | null)[]): Interval | null {
  const values = figures.filter((value) => value !== null);
  if (values.length < 2) return null;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) * (value - mean), 0) / (values.length - 1);
  const margin = studentT(values.length - 1) * Math.sqrt(variance / values.length);
  // None of these figures can be negative.
  return { mean, low: Math.max(0, mean - margin), high: mean + margin };
}

export function intervalsOf(runs: readonly Summary[]): Intervals {
  const each = <Key extends string>(keys: readonly Key[], pick: (run: Summary, key: Key) => number | null): Each<Key> =>
    Object.fromEntries(keys.map((key) => [key, intervalOf(runs.map((run) => pick(run, key)))])) as Each<Key>;
  const levels = ['ready_queue_len', 'event_loop_io_sleep', 'ram_in_use', 'ram_queue_len', 'cores_in_use'] as const;
  return {
    ...each(['completed', 'failed', 'throughput'], (run, key) => run[key]),
    latency: each(['mean', 'p50', 'p95', 'p99'], (run, key) => run.latency[key]),
    servers: Object.fromEntries(
      Object.keys(runs[0]!.servers).map((id) => [id, each(levels, (run, key) => run.servers[id]![key].mean)]),
    ),
  };
}
