import type { Host } from '../engine/host.js';
import type { Model } from '../engine/model.js';
import type { Gauge } from '../measure/gauge.js';
import type { SampledMetric } from '../scenario/types.js';
import type { Series } from './types.js';

const MOST_DEFAULT_WINDOWS = 1200;
const SAMPLED: readonly string[] = [
  'ready_queue_len',
  'event_loop_io_sleep',
  'ram_in_use',
  'edge_concurrent_connection',
];

/** One second, or for a long run the least round width that keeps the series short. */
export function defaultWindow(duration: number): number {
  for (let scale = 1; ; scale *= 10) {
    const width = [1, 2, 5].map((each) => each * scale).find((each) => duration / each <= MOST_DEFAULT_WINDOWS);
    if (width !== undefined) return width;
  }
}

export type ServerGauges = Readonly<Record<keyof Series['servers'][string], Gauge>>;

export const gaugesOf = ({ cores, ram, pool, inIo }: Host): ServerGauges => ({
  ready_queue_len: cores.waiting,
  event_loop_io_sleep: inIo,
  ram_in_use: ram.used,
  ram_queue_len: ram.waiting,
  db_pool_queue_len: pool.waiting,
  cores_in_use: cores.used,
});

/** Collects the series, one window at a time. */
export class Windows {
  readonly width: number;
  private readonly model: Model;
  private readonly times: number[] = [];
  private readonly rates = { generated: [] as number[], completed: [] as number[], failed: [] as number[] };
  private readonly before = { generated: 0, completed: 0, failed: 0 };
  private readonly latency: Record<keyof Series['latency'], (number | null)[]> = {
    mean: [],
    p50: [],
    p95: [],
    p99: [],
    max: [],
  };

  constructor(model: Model, width: number) {
    this.model = model;
    this.width = width;
  }

  /** Rounded, so that thirty windows of 0.1 s end at 3 and not just past it. */
  get nextEnd(): number {
    return Number(((this.times.length + 1) * this.width).toPrecision(15));
  }

  close(): void {
    const { ledger, gauges, kernel } = this.model;
    this.times.push(kernel.now);
    for (const gauge of gauges) gauge.closeWindow(this.width);
    for (const key of ['generated', 'completed', 'failed'] as const) {
      this.rates[key].push((ledger[key] - this.before[key]) / this.width);
      this.before[key] = ledger[key];
    }
    const times = ledger.windowLatency;
    const values = times.count === 0 ? [] : [times.mean(), ...times.quantiles([0.5, 0.95, 0.99]), times.max];
    for (const [i, series] of Object.values(this.latency).entries()) series.push(values[i] ?? null);
    times.clear();
  }

  series(): Series {
    const { hosts, links, scenario } = this.model;
    const enabled = scenario.simSettings?.enabledSampleMetrics;
    const seriesOf = (gauges: Readonly<Record<string, Gauge>>): object => {
      const isWanted = (name: string): boolean =>
        !SAMPLED.includes(name) || (enabled?.includes(name as SampledMetric) ?? true);
      return Object.fromEntries(
        Object.entries(gauges).flatMap(([name, { series }]) => (isWanted(name) ? [[name, series]] : [])),
      );
    };
    return {
      window: this.width,
      times: this.times,
      arrivals: this.rates.generated,
      throughput: this.rates.completed,
      failures: this.rates.failed,
      latency: this.latency,
      servers: Object.fromEntries(hosts.map((host) => [host.server.id, seriesOf(gaugesOf(host))])),
      edges: Object.fromEntries(
        links.map(({ edge, connections }) => [edge.id, seriesOf({ edge_concurrent_connection: connections })]),
      ),
    };
  }
}
