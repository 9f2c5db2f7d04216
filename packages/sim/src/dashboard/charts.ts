import {
  type Axis,
  type Figure,
  formatCount,
  formatNumber,
  formatSeconds,
  formatShare,
  type Panel,
  type Series,
  type Span,
} from '@x/figures';
import type { TimeUse } from '../engine/requests.js';
import type { LevelSeries } from '../measure/gauge.js';
import type { Result } from '../results/types.js';
import { TIME_USE_WORDS } from '../results/words.js';
import { isOutage, poolOf, ramMbOf } from '../scenario/defaults.js';
import type { Scenario, Server } from '../scenario/types.js';

const MOST_EDGES_DRAWN = 8;
const PERCENTILES = ['p50', 'p95', 'p99'] as const;

type Unit = Readonly<{ unit: string; seconds: number }>;

const unitFor = (seconds: number | null): Unit =>
  (seconds ?? 0) >= 1 ? { unit: 's', seconds: 1 } : { unit: 'ms', seconds: 0.001 };

/** What the charts over time share. */
export class Timeline {
  readonly axis: Axis;
  readonly spans: readonly Span[];
  readonly subtitle: string;
  private readonly x: readonly number[];

  constructor({ events = [] }: Scenario, { series, duration, warmup }: Result) {
    const [unit, seconds] = duration > 4 * 3600 ? ['h', 3600] : duration > 1200 ? ['min', 60] : ['s', 1];
    this.axis = { label: 'Simulated time', unit, min: 0, max: duration / seconds };
    this.x = series.times.map((time) => time / seconds);
    this.subtitle = `Each point covers the ${formatNumber(series.window)} s before it`;
    const eventSpans = events.map((event): Span => {
      const { targetId, start, end } = event;
      const label = isOutage(event)
        ? `${targetId} ${start.mode === 'crash' ? 'crashed' : 'down'}`
        : `${targetId} +${formatSeconds(start.spikeS!)}`;
      return {
        from: start.tStart / seconds,
        to: end.tEnd / seconds,
        label,
        color: isOutage(event) ? 'bad' : 'warning',
      };
    });
    this.spans = [
      ...(warmup > 0 ? [{ from: 0, to: warmup / seconds, label: 'warm-up', color: 'neutral' } as const] : []),
      ...eventSpans,
    ];
  }

  line(name: string, y: readonly number[], more: Pick<Series, 'color' | 'isFaint'> = {}): Series {
    return { kind: 'line', name, x: this.x, y, ...more };
  }

  /** The peak is drawn too, since a mean over a window hides a short burst. */
  level(name: string, { mean, max }: LevelSeries, color: number): Series[] {
    return [this.line(`${name}, peak`, max, { color, isFaint: true }), this.line(`${name}, mean`, mean, { color })];
  }

  figure(title: string, panels: readonly Panel[]): Figure {
    return {
      title,
      subtitle: this.subtitle,
      x: this.axis,
      panels: panels.map((panel) => ({ ...panel, spans: this.spans })),
    };
  }
}

export function latencyHistogram({ histogram, latency }: Result): Figure {
  const { unit, seconds } = unitFor(latency.p50);
  const count = histogram.counts.reduce((sum, each) => sum + each, 0);
  const bars: Series = {
    kind: 'bars',
    name: '',
    x: histogram.edges.map((edge) => edge / seconds),
    y: histogram.counts,
  };
  const rules = PERCENTILES.flatMap((name) => {
    const value = latency[name];
    return value === null
      ? []
      : [{ axis: 'x', value: value / seconds, label: `${name} ${formatNumber(value / seconds)} ${unit}` } as const];
  });
  return {
    title: 'Latency distribution',
    subtitle: `${formatCount(count)} completed requests`,
    x: { label: 'Latency', unit, kind: histogram.scale },
    panels: [{ y: { label: 'Requests' }, series: count === 0 ? [] : [bars], rules }],
  };
}

export function latencyOverTime(timeline: Timeline, { series, latency }: Result): Figure {
  const { unit, seconds } = unitFor(latency.p99);
  const lines = PERCENTILES.map((name, color) =>
    timeline.line(
      name,
      series.latency[name].map((value) => (value ?? Number.NaN) / seconds),
      { color },
    ),
  );
  return timeline.figure('Latency over time', [{ y: { label: 'Latency', unit }, series: lines.reverse() }]);
}

export function throughput(timeline: Timeline, { series, failed }: Result): Figure {
  const lines = [
    timeline.line('Arrived', series.arrivals, { color: 'neutral', isFaint: true }),
    timeline.line('Completed', series.throughput, { color: 0 }),
    ...(failed > 0 ? [timeline.line('Failed', series.failures, { color: 'bad' })] : []),
  ];
  return timeline.figure('Throughput over time', [{ y: { label: 'Requests', unit: 'per second' }, series: lines }]);
}

/** The uses of time that took any, in words, the largest first. */
export const timeUses = ({ timeSpent }: Result): (readonly [words: string, seconds: number])[] =>
  Object.entries(timeSpent)
    .filter(([, seconds]) => seconds > 0)
    .map(
      ([use, seconds]) =>
        [TIME_USE_WORDS[use as TimeUse].replace(/^./, (first) => first.toUpperCase()), seconds] as const,
    )
    .sort(([, a], [, b]) => b - a);

export function timeSpent(result: Result): Figure {
  const { mean } = result.latency;
  const { unit, seconds } = unitFor(mean);
  const uses = timeUses(result);
  const categories = uses.map(([words, time]) => `${words} (${formatShare(time / mean!)})`);
  const bars: Series = { kind: 'bars', name: '', x: uses.map(([, time]) => time / seconds), y: uses.map((_, i) => i) };
  return {
    title: "Where a request's time goes",
    subtitle: `Mean latency ${formatSeconds(mean)}`,
    x: { label: 'Mean time for a completed request', unit },
    panels: [{ y: { label: '', kind: 'category', categories }, series: [bars] }],
  };
}

export function serverFigure(timeline: Timeline, server: Server, { series, servers }: Result): Figure {
  const own = series.servers[server.id]!;
  const { ram_queue_len: ramQueue, ram_in_use: ram } = servers[server.id]!;
  const level = (name: string, values: LevelSeries | undefined, color: number): Series[] =>
    values ? timeline.level(name, values, color) : [];
  const queues = [
    ...level('For a core', own.ready_queue_len, 0),
    ...level('For RAM', ramQueue.max > 0 ? own.ram_queue_len : undefined, 1),
    ...level('For a connection', poolOf(server) === undefined ? undefined : own.db_pool_queue_len, 3),
  ];
  // Far above what is used, the capacity would flatten the line against the axis.
  const capacity =
    ram.max >= ramMbOf(server) / 3
      ? [{ axis: 'y', value: ramMbOf(server), label: `${formatCount(ramMbOf(server))} MB installed` } as const]
      : [];
  const panels: Panel[] = [
    { title: 'Waiting', y: { label: 'Requests' }, series: queues },
    { title: 'In I/O', y: { label: 'Requests' }, series: level('In I/O', own.event_loop_io_sleep, 2) },
    { title: 'RAM in use', y: { label: 'RAM', unit: 'MB' }, series: level('RAM', own.ram_in_use, 1), rules: capacity },
  ];
  return timeline.figure(
    `Server ${server.id}`,
    panels.filter((panel) => panel.series.length > 0),
  );
}

export function edgeFigure(timeline: Timeline, { series, edges }: Result): Figure {
  const peakOf = (id: string): number => edges[id]!.edge_concurrent_connection.max;
  const busiest = Object.keys(edges)
    .sort((a, b) => peakOf(b) - peakOf(a))
    .slice(0, MOST_EDGES_DRAWN);
  const lines = busiest.flatMap((id) => {
    const connections = series.edges[id]!.edge_concurrent_connection;
    return connections ? [timeline.line(id, connections.mean)] : [];
  });
  const title = `Requests on ${busiest.length < Object.keys(edges).length ? `the ${busiest.length} busiest edges` : 'each edge'}`;
  return timeline.figure(
    title,
    lines.length === 0 ? [] : [{ y: { label: 'Requests on the way', unit: 'mean' }, series: lines }],
  );
}
