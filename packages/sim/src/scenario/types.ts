// A scenario is AsyncFlow's document with its keys in camelCase. Times are in seconds and memory in MB.

export type DistributionName = 'poisson' | 'normal' | 'log_normal' | 'exponential' | 'uniform';

export type RandomVariable = Readonly<{
  mean: number;
  /** The default is `poisson`. */
  distribution?: DistributionName;
  /** For `normal` and `log_normal`. The default is the mean. */
  sd?: number;
  /** AsyncFlow's name for `sd`: despite the name, a standard deviation. */
  variance?: number;
}>;

export type Duration = number | RandomVariable;

export type Workload = Readonly<{ id: string }> &
  (
    | Readonly<{
        /** Poisson arrivals a second. */
        rate: number;
      }>
    | Readonly<{
        rate?: undefined;
        avgActiveUsers: RandomVariable;
        avgRequestPerMinutePerUser: RandomVariable;
        /** How often the number of users is drawn again. The default is 60. */
        userSamplingWindow?: number;
      }>
  );

export type CpuKind = 'initial_parsing' | 'cpu_bound_operation';
export type IoKind = 'io_wait' | 'io_db' | 'io_cache' | 'io_llm' | 'io_task_spawn';

export type Step =
  | Readonly<{ kind: CpuKind; stepOperation: Readonly<{ cpuTime: Duration }> }>
  | Readonly<{ kind: IoKind; stepOperation: Readonly<{ ioWaitingTime: Duration }> }>
  | Readonly<{ kind: 'ram'; stepOperation: Readonly<{ necessaryRam: number }> }>;

export type Endpoint = Readonly<{
  endpointName: string;
  /** Its weight among the server's endpoints. The default is 1. */
  probability?: number;
  steps: readonly Step[];
}>;

export type ServerResources = Readonly<{
  /** The default is 1. */
  cpuCores?: number;
  /** The default is 1024. */
  ramMb?: number;
  /** The most requests that may wait for a core. */
  queueLimit?: number;
  /** It limits `io_db` steps only with `enforceDbPool`. */
  dbConnectionPool?: number;
  enforceDbPool?: boolean;
}>;

export type Server = Readonly<{ id: string; serverResources?: ServerResources; endpoints: readonly Endpoint[] }>;

export type Policy = 'round_robin' | 'least_connection' | 'least_outstanding';

export type LoadBalancer = Readonly<{
  id: string;
  /** The default is `round_robin`. */
  algorithms?: Policy;
  /** Only checked: the edges decide where requests go. */
  serverCovered?: readonly string[];
}>;

export type Edge = Readonly<{
  id: string;
  source: string;
  target: string;
  latency: Duration;
  /** The share of requests that are lost. The default is 0.01. */
  dropoutRate?: number;
}>;

export type OutageMode = 'drain' | 'crash';

export type ScenarioEvent = Readonly<{
  eventId: string;
  targetId: string;
  start: Readonly<{ kind: 'server_down' | 'network_spike_start'; tStart: number; spikeS?: number; mode?: OutageMode }>;
  end: Readonly<{ kind: 'server_up' | 'network_spike_end'; tEnd: number }>;
}>;

export type SampledMetric = 'ready_queue_len' | 'event_loop_io_sleep' | 'ram_in_use' | 'edge_concurrent_connection';

export type SimSettings = Readonly<{
  /** The default is 3600. */
  totalSimulationTime?: number;
  /** Seconds that are left out of latency and time-means. */
  warmup?: number;
  /** Without effect, since measures are exact and not sampled. */
  samplePeriodS?: number;
  /** The metrics that get a series. The default is all. */
  enabledSampleMetrics?: readonly SampledMetric[];
  enabledEventMetrics?: readonly ('rqs_clock' | 'llm_cost')[];
}>;

export type Scenario = Readonly<{
  rqsInput: Workload;
  topologyGraph: Readonly<{
    nodes: Readonly<{ client: Readonly<{ id: string }>; loadBalancer?: LoadBalancer; servers: readonly Server[] }>;
    edges: readonly Edge[];
  }>;
  simSettings?: SimSettings;
  events?: readonly ScenarioEvent[];
}>;
