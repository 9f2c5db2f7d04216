import type { Seed } from '@x/rng';
import type { Failures } from '../engine/ledger.js';
import type { TimeUse } from '../engine/requests.js';
import type { Level, LevelSeries } from '../measure/gauge.js';

/** Seconds, over the requests that completed. Each is null if none did. */
export type Latency = Readonly<Record<'mean' | 'sd' | 'min' | 'max' | 'p50' | 'p95' | 'p99', number | null>>;

export type ResourceName = 'cpu' | 'ram' | 'dbPool';

/** AsyncFlow's metrics keep its names. */
export type ServerResult = Readonly<{
  arrived: number;
  failures: Failures;
  /** Requests waiting for a core. */
  ready_queue_len: Level;
  /** Requests inside an I/O step. */
  event_loop_io_sleep: Level;
  /** MB granted. */
  ram_in_use: Level;
  /** Requests waiting for RAM, and for a connection of an enforced pool. */
  ram_queue_len: Level;
  db_pool_queue_len: Level;
  cores_in_use: Level;
  /** The share of each resource that was in use. `dbPool` is null without an enforced pool. */
  utilisation: Readonly<{ cpu: number; ram: number; dbPool: number | null }>;
}>;

export type EdgeResult = Readonly<{ entered: number; dropped: number; edge_concurrent_connection: Level }>;

export type Bottleneck = Readonly<{
  server: string;
  resource: ResourceName;
  /** The work that arrived, as a share of what the resource can do. From 1 up it cannot keep pace. */
  load: number;
  /** The arrivals a second, to the whole system, at which `load` would be 1. */
  saturationRate: number;
}>;

export type Verdict = Readonly<{
  state: 'idle' | 'healthy' | 'near_capacity' | 'overloaded_at_times' | 'overloaded';
  bottleneck: Bottleneck | null;
  headline: string;
  details: readonly string[];
}>;

/** One value for each whole window. A window is named by its end. */
export type Series = Readonly<{
  window: number;
  times: readonly number[];
  /** Requests a second. */
  arrivals: readonly number[];
  throughput: readonly number[];
  failures: readonly number[];
  /** Of the requests that completed in the window, and null if none did. */
  latency: Readonly<Record<'mean' | 'p50' | 'p95' | 'p99' | 'max', readonly (number | null)[]>>;
  /** Without the metrics that `enabledSampleMetrics` leaves out. */
  servers: Readonly<
    Record<string, Partial<Record<Exclude<keyof ServerResult, 'arrived' | 'failures' | 'utilisation'>, LevelSeries>>>
  >;
  edges: Readonly<Record<string, Readonly<{ edge_concurrent_connection?: LevelSeries }>>>;
}>;

/** Counts are for the whole run. Latency, rates and levels leave out the warm-up. */
export type Summary = Readonly<{
  formatVersion: 1;
  seed: Seed;
  duration: number;
  warmup: number;
  /** Always `completed + failed + inFlight`. */
  generated: number;
  completed: number;
  failed: number;
  inFlight: number;
  failures: Failures;
  /** Completed requests a second. */
  throughput: number;
  latency: Latency;
  /** Where a completed request's time goes, in seconds. The parts add up to `latency.mean`. */
  timeSpent: Readonly<Record<TimeUse, number>>;
  /** Requests under way, whatever became of them. */
  concurrency: Level;
  servers: Readonly<Record<string, ServerResult>>;
  edges: Readonly<Record<string, EdgeResult>>;
  verdict: Verdict;
}>;

export type Result = Summary &
  Readonly<{
    series: Series;
    /** Counts between `edges`, which are evenly spaced on the given scale. */
    histogram: Readonly<{ scale: 'linear' | 'log'; edges: readonly number[]; counts: readonly number[] }>;
  }>;
