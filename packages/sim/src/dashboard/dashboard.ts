import { type Block, type Chart, formatCount, type Page } from '@x/figures';
import type { Result } from '../results/types.js';
import type { Replications } from '../runs/replicate.js';
import type { Scenario, Server } from '../scenario/types.js';
import * as figures from './charts.js';
import { edgeTable, intervalTable, keyFigures, latencyTable, serverTable, timeTable } from './tables.js';
import { TONES, topologyOf } from './topology.js';

const MOST_SERVERS_DRAWN = 50;

/** Plain data for `@x/report`. The page holds the same chart objects, whose keys are safe as file names. */
export type Dashboard = Readonly<{ page: Page; charts: Readonly<Record<string, Chart>> }>;

/** Past the limit, the busiest. */
function serversToDraw(servers: readonly Server[], result: Result): readonly Server[] {
  const useOf = ({ id }: Server): number => Math.max(...Object.values(result.servers[id]!.utilisation).map(Number));
  return servers.length <= MOST_SERVERS_DRAWN
    ? servers
    : servers.toSorted((a, b) => useOf(b) - useOf(a)).slice(0, MOST_SERVERS_DRAWN);
}

/** Describes a run, or the first of several with the intervals of all, as a page and its charts. */
export function describeRun(
  scenario: Scenario,
  run: Result | Replications,
  { title = 'Simulation' }: Readonly<{ title?: string }> = {},
): Dashboard {
  const result = 'first' in run ? run.first : run;
  const many = 'first' in run && run.runs.length > 1 ? run : undefined;
  const { servers } = scenario.topologyGraph.nodes;
  const drawn = serversToDraw(servers, result);
  const timeline = new figures.Timeline(scenario, result);
  const charts = new Map<string, Chart>();

  function chart(name: string, description: Chart, caption: string): Block[] {
    if ('panels' in description && description.panels.length === 0) return [];
    const stem = name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_-]+/gu, '_')
      .slice(0, 60);
    let unique = stem;
    for (let copy = 2; charts.has(unique); copy++) unique = `${stem}_${copy}`;
    charts.set(unique, description);
    return [{ kind: 'chart', chart: description, caption }];
  }

  const topology =
    drawn === servers
      ? chart(
          'topology',
          topologyOf(scenario, result),
          'Requests go from left to right, and dashed edges bring them back.',
        )
      : [];
  const sections = [
    { title: 'Summary', blocks: [keyFigures(result), ...topology] },
    ...(many ? [{ title: `Across ${formatCount(many.runs.length)} runs`, blocks: [intervalTable(many)] }] : []),
    {
      title: 'Latency',
      blocks: [
        latencyTable(result),
        ...chart(
          'latency_histogram',
          figures.latencyHistogram(result),
          'Lost and unfinished requests have no latency, and are not here.',
        ),
        ...chart(
          'latency_over_time',
          figures.latencyOverTime(timeline, result),
          'A request counts in the window in which it came back.',
        ),
        ...(result.latency.mean
          ? [
              timeTable(result),
              ...chart('time_spent', figures.timeSpent(result), 'The parts add up to the mean latency.'),
            ]
          : []),
      ],
    },
    {
      title: 'Throughput',
      blocks: chart(
        'throughput',
        figures.throughput(timeline, result),
        'Where fewer requests end than arrive, they are piling up.',
      ),
    },
    {
      title: 'Servers',
      blocks: [
        serverTable(result),
        ...drawn.flatMap((server) =>
          chart(
            `server_${server.id}`,
            figures.serverFigure(timeline, server, result),
            `The queues, I/O and memory of ${server.id}.`,
          ),
        ),
      ],
    },
    {
      title: 'Edges',
      blocks: [
        edgeTable(result),
        ...chart('edges', figures.edgeFigure(timeline, result), 'Each request on an edge holds a connection open.'),
      ],
    },
  ];
  const { duration, warmup, seed, verdict } = result;
  const subtitle = `${formatCount(duration)} simulated seconds${warmup > 0 ? `, of which ${warmup} are warm-up` : ''}; seed ${seed}${many ? `, the first of ${formatCount(many.runs.length)} runs` : ''}`;
  const page = {
    title,
    subtitle,
    verdict: { tone: TONES[verdict.state], headline: verdict.headline, details: verdict.details },
    sections,
  };
  return { page, charts: Object.fromEntries(charts) };
}
