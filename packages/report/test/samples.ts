import type { Chart, Diagram, Figure, Page, Series } from '../src/index.js';

export const range = (count, make = (i) => i): number[] => Array.from({ length: count }, (_, i) => make(i));

/** Evenly spread between 0 and 1, and the same on every run. */
export const noise = (i) => Math.abs(Math.sin(i * 12.9898) * 43758.5453) % 1;

export const figureOf = (series: Series[], panel = {}, figure = {}): Figure => ({
  title: 'Title',
  x: { label: 'Time', unit: 's' },
  panels: [{ y: { label: 'Value' }, series, ...panel }],
  ...figure,
});

export function topology(servers: number): Diagram {
  const ids = range(servers).map((i) => `api-${i + 1}`);
  const node = (id, role, lines = [], tone?) => ({ id, label: id, role, lines, tone });
  return {
    title: 'Topology',
    nodes: [
      node('users', 'generator', ['400 users', '20 requests a minute each']),
      node('browser', 'client'),
      node('front', 'load balancer', ['round robin']),
      ...ids.map((id, i) => node(id, 'server', ['2 cores, 2,048 MB', 'CPU 64% busy'], [undefined, 'warning'][i])),
      node('orders-database', 'server', ['CPU 99% busy'], 'bad'),
    ],
    links: [
      { from: 'users', to: 'browser', label: '3 ms' },
      { from: 'browser', to: 'front', label: '2 ms, 1% lost' },
      ...ids.map((to) => ({ from: 'front', to, label: '2 ms' })),
      { from: ids[0], to: 'orders-database', label: '1 ms' },
      ...[...ids.slice(1), 'orders-database'].map((from) => ({ from, to: 'browser', label: '3 ms', isReturn: true })),
    ],
  };
}

const seconds = range(601);
const days = range(400, (i) => 1_700_000_000 + i * 86_400);
const spans = [
  { from: 0, to: 30, label: 'Warm-up', color: 'neutral' },
  { from: 180, to: 260, label: 'api-1 down', color: 'bad' },
  { from: 220, to: 400, label: 'Spike of 40 ms on front to api-2' },
  { from: 590, to: 700, label: 'api-2 down', color: 'bad' },
];
const wave = (size, seed) => seconds.map((t) => size * (1 + noise(t + seed) / 3 + (t > 180 && t < 260 ? 1.5 : 0)));
const latency = [
  { kind: 'band', name: 'p50 to p95', x: seconds, lower: wave(20, 1), y: wave(45, 2), color: 0 },
  { kind: 'line', name: 'Mean', x: seconds, y: wave(28, 3).map((y, t) => (t > 450 && t < 480 ? NaN : y)), color: 0 },
  { kind: 'line', name: 'Slowest', x: seconds, y: wave(60, 4), isFaint: true },
];
const turns = range(300, (i) => i / 20);

export const charts: Record<string, Chart> = {
  overTime: {
    title: 'Latency and throughput over time',
    subtitle: 'Ten simulated minutes, seed 1',
    x: { label: 'Simulated time', unit: 's' },
    panels: [
      {
        y: { label: 'Latency', unit: 'ms' },
        series: latency,
        spans,
        rules: [
          { axis: 'y', value: 120, label: 'Target 120 ms', color: 'bad' },
          { axis: 'y', value: 125, label: 'Time-out 125 ms' },
        ],
      },
      {
        title: 'Throughput',
        y: { label: 'Requests', unit: 'per second' },
        rightY: { label: 'Busy', unit: '%', max: 100 },
        series: [
          { kind: 'area', name: 'Completed', x: seconds, y: wave(400, 5), isStacked: true },
          { kind: 'area', name: 'Failed', x: seconds, y: wave(60, 6), isStacked: true, color: 'bad' },
          { kind: 'step', name: 'CPU', x: [0, 180, 260, 600], y: [55, 90, 60, 60], isOnRight: true, isDashed: true },
        ],
        spans,
      },
    ],
  },
  histogram: figureOf(
    [
      {
        kind: 'bars',
        name: 'Requests',
        x: range(61, (i) => 10 ** (i / 20)),
        y: range(60, (i) => Math.round(9000 * Math.exp(-((i - 25) ** 2) / 60))),
      },
    ],
    {
      y: { label: 'Requests' },
      rules: [18, 62, 70, 950].map((value, i) => ({
        axis: 'x',
        value,
        label: `${['p50', 'p95', 'p99', 'max'][i]} ${value} ms`,
      })),
    },
    { title: 'Latency distribution', x: { label: 'Latency', unit: 'ms', kind: 'log' } },
  ),
  sideways: figureOf(
    ['CPU', 'Waiting for a core', 'I/O'].map((name, i) => ({
      kind: 'bars',
      name,
      x: range(3, (k) => 1 + 9 * noise(k + 4 * i)),
      y: [0, 1, 2],
      isStacked: true,
    })),
    {
      y: {
        label: '',
        kind: 'category',
        categories: ['api-1', 'api-2', 'A server whose name is much too long for one line'],
      },
    },
    { title: 'Where the time goes', x: { label: 'Mean time', unit: 'ms' } },
  ),
  grouped: figureOf(
    ['Opened', 'Closed'].map((name, i) => ({
      kind: 'bars',
      name,
      x: range(4),
      y: range(4, (k) => 3e6 * noise(k + 9 * i + 1) - 5e5),
    })),
    {},
    {
      x: {
        label: 'Class',
        kind: 'category',
        categories: ['Bug', 'Story', 'Spike', 'Work that nobody planned for this quarter'],
      },
    },
  ),
  dates: {
    title: 'Sample path: N, Λ, λ*, Θ and ε',
    x: { label: 'Date', kind: 'date', timeZone: 'Europe/Berlin' },
    panels: [
      {
        y: { label: 'N', unit: 'items' },
        series: [
          {
            kind: 'area',
            name: 'N',
            isStepped: true,
            x: days,
            y: range(400, (i) => Math.round(2 + 2 * Math.sin(i / 15) * noise(i >> 2))),
          },
        ],
      },
      {
        y: { label: 'Λ', unit: 'items a day' },
        series: ['Λ', 'Θ'].map((name, k) => ({
          kind: 'line',
          name,
          x: days,
          y: range(400, (i) => 0.004 + (k ? -0.004 : 0.01) / (1 + i / 20)),
        })),
      },
      {
        y: { label: 'Sojourn time', unit: 'days', kind: 'log' },
        series: [{ kind: 'points', name: 'Completed', x: days, y: range(400, (i) => 10 ** (3 * noise(i) - 1)) }],
      },
      {
        y: { label: '', kind: 'category', categories: ['Arrivals', 'Departures'] },
        series: [0, 1].map((k) => ({
          kind: 'points',
          mark: 'tick',
          name: '',
          color: k,
          x: range(90, (i) => days[0] + 3.4e7 * noise(i + 99 * k)),
          y: range(90, () => k),
        })),
      },
    ],
  },
  scatter: figureOf(
    [
      { kind: 'band', name: '±5%', x: [0, 12], lower: [0, 11.4], y: [0, 12.6], color: 'neutral' },
      {
        kind: 'points',
        name: 'Observations',
        x: range(50_000, (i) => 2 + 4 * (noise(i) + noise(i + 0.5))),
        y: range(50_000, (i) =>
          i === 7 ? 12 : 4 * (noise(i) + noise(i + 0.5)) + 2 * (noise(i + 0.2) + noise(i + 0.7)),
        ),
      },
    ],
    { y: { label: 'Λ·w', unit: 'items' }, diagonal: 'L = Λ·w' },
    { title: 'Little’s Law', x: { label: 'L', unit: 'items' } },
  ),
  bare: figureOf(
    [
      { kind: 'line', name: '', color: 'neutral', x: [0, 0, 0, 2, 0, -2], y: [0, 2, 0, -1, 0, -1] },
      {
        kind: 'line',
        name: 'Path',
        x: turns.map((t) => (Math.cos(t) * t) / 10),
        y: turns.map((t) => (Math.sin(t) * t) / 10),
      },
    ],
    {
      notes: [
        { x: 0, y: 2.15, text: 'ln L' },
        { x: 2.1, y: -1.15, text: 'ln Λ' },
        { x: -2.1, y: -1.15, text: 'ln w' },
      ],
    },
    { isBare: true },
  ),
  crowded: figureOf(
    range(20).map((k) => ({
      kind: 'line',
      name: `server-with-a-long-name-${k}`,
      x: range(30),
      y: range(30, (i) => k + noise(i + k)),
    })),
    { y: { label: 'A label for the y axis that is a good deal longer than the axis itself is', unit: 'MB' } },
    {
      title: 'A very long title, which has to wrap. '.repeat(4),
      subtitle: `<script>alert("x")</script> {a|b} \u0000 ${'W'.repeat(90)}`,
    },
  ),
  degenerate: {
    title: 'Empty, constant, one point and all gaps',
    x: { label: 'Time', unit: 's' },
    panels: [[], [5, 5, 5], [0.25], [NaN, NaN]].map((y) => ({
      y: { label: 'Value' },
      series: [{ kind: 'line', name: 'Value', x: range(y.length), y }],
    })),
  },
  topology: topology(3),
  wideTopology: topology(20),
};

export const page: Page = {
  title: 'Checkout under load',
  subtitle: 'Ten simulated minutes, seed 1',
  verdict: {
    tone: 'bad',
    headline: 'Overloaded: orders-database has no CPU to spare',
    details: ['Its queue grows by 12 requests a second.', 'W'.repeat(90)],
  },
  sections: [
    {
      title: 'Summary',
      blocks: [
        {
          kind: 'keyFigures',
          items: [
            { label: 'Completed', value: '79,812', detail: '133 a second' },
            { label: 'Failed', value: '1.2%', tone: 'warning' },
            { label: 'p95 latency', value: '62.4 ms', tone: 'good' },
          ],
        },
        { kind: 'paragraph', text: '<script>alert("x")</script> <img src="missing.png"> & more' },
        { kind: 'list', items: ['One', 'Two'] },
        {
          kind: 'table',
          caption: 'Servers',
          columns: [
            { label: 'Server' },
            ...['CPU', 'Mean queue', 'Longest queue', 'RAM', 'Requests'].map((label) => ({ label, isNumeric: true })),
          ],
          rows: [
            ['api-1', '64%', '0.4', '12', '1,204 MB', '39,906'],
            ['orders-database', '99%', '310.2', '7,200', '2,048 MB', '39,906'],
          ],
        },
      ],
    },
    ...Object.entries(charts).map(([title, chart]) => ({
      title,
      blocks: [{ kind: 'chart', chart, caption: 'One sentence that says how to read it.' }],
    })),
  ],
};
