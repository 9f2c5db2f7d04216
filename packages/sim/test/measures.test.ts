import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exponentialOf } from '../dist/engine/exponentials.js';
import { Kernel } from '../dist/engine/kernel.js';
import { describeRun, endpoint, replicate, simulate } from '../dist/index.js';
import { Gauge } from '../dist/measure/gauge.js';
import { bucketOf, Histogram } from '../dist/measure/histogram.js';
import { studentT } from '../dist/runs/intervals.js';
import { balanced, cpu, exponential, INSTANT, io, oneServer, run, sum, traced } from './helpers.js';

test('events happen in order of time, then of scheduling', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(5), fc.array(fc.nat(3), { maxLength: 3 })), { maxLength: 400, size: 'max' }),
      (plans) => {
        const kernel = new Kernel();
        const [times, happened] = [[], []];
        const schedule = (time) => kernel.schedule(time, 0, times.push(time) - 1);
        kernel.register({
          wake(event) {
            happened.push(event);
            for (const delay of plans[event]?.[1] ?? []) schedule(kernel.now + delay);
          },
        });
        for (const [time] of plans) schedule(time);
        kernel.runUntil(7, Infinity);
        expect(happened).toEqual(
          [...times.keys()].filter((event) => times[event] < 7).sort((a, b) => times[a] - times[b]),
        );
      },
    ),
    { numRuns: 40 },
  );
});

test('a quantile is within 0.1% of the exact one', () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.integer({ min: -6000, max: 4000 }).map((power) => 10 ** (power / 1000)),
        { minLength: 1, size: 'medium' },
      ),
      (values) => {
        const histogram = new Histogram();
        for (const value of values) histogram.add(value, bucketOf(value));
        const sorted = values.toSorted((a, b) => a - b);
        const shares = [0, 0.5, 0.95, 0.99, 1];
        for (const [i, found] of histogram.quantiles(shares).entries()) {
          const position = shares[i] * (sorted.length - 1);
          const exact =
            sorted[Math.floor(position)] +
            (position % 1) * (sorted[Math.ceil(position)] - sorted[Math.floor(position)]);
          expect(Math.abs(found / exact - 1)).toBeLessThan(0.001);
        }
      },
    ),
  );
});

test('a gauge integrates exactly, and keeps a peak that no sample would see', () => {
  const clock = { now: 0 };
  const gauge = new Gauge(clock);
  const at = (now) => Object.assign(clock, { now }) && gauge;
  at(0.5).change(2);
  at(1).closeWindow(1);
  at(1.25).endWarmup();
  at(1.5).change(100);
  at(1.5).change(-101);
  at(2).closeWindow(1);
  expect(gauge.series).toEqual({ mean: [1, 1.5], max: [2, 102] });
  expect(gauge.level(0.75)).toEqual({ mean: 1 / 0.75, max: 102 });
});

test('the quick logarithm agrees with Math.log', () => {
  const words = [
    0,
    1,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 32 - 2,
    2 ** 32 - 1,
    ...Array.from({ length: 9973 }, (_, i) => i * 430_657),
  ];
  const errors = words.map((word) => Math.abs(exponentialOf(word) + Math.log((word + 1) / 2 ** 32)));
  expect(Math.max(...errors)).toBeLessThan(1e-14);
});

test('the warm-up is left out of latency and levels, but not of counts', () => {
  const built = oneServer(100, [io(0.1)], {}, 20).spike('slow start', 'client-api', { from: 0, to: 5, seconds: 2 });
  const [cold, warm] = [run(built), run(built.settings({ warmup: 8 }))];
  expect([cold.latency.max, warm.latency.max]).toEqual([expect.closeTo(2.1, 6), expect.closeTo(0.1, 6)]);
  expect([warm.generated, warm.edges['client-api'].edge_concurrent_connection.max]).toEqual([cold.generated, 1]);
});

test('series have whole windows, a bounded length, and only the metrics asked for', () => {
  const built = oneServer(0.1, [cpu(1)], {}, 10).settings({ enabledSampleMetrics: ['ram_in_use'] });
  const { series, servers } = run(built, { window: 3 });
  expect([series.times, Object.keys(series.edges['api-client'])]).toEqual([[3, 6, 9], []]);
  expect([
    Object.hasOwn(series.servers.api, 'ram_in_use'),
    Object.hasOwn(series.servers.api, 'ready_queue_len'),
  ]).toEqual([true, false]);
  expect(servers.api.ready_queue_len.mean).toBeGreaterThanOrEqual(0);
  expect(run(built, { window: 0.1 }).series.times).toHaveLength(100);
  expect(run(built.settings({ totalSimulationTime: 1e6 })).series.times).toHaveLength(1000);
});

test('a trace quotes a class that needs it', () => {
  const built = balanced(5, [])
    .server('x', [endpoint('GET /a,"b"', [])])
    .edge('lb', 'x', INSTANT)
    .edge('x', 'client', INSTANT);
  expect(traced(built).text).toMatch(/^id,start_s,end_s,class,status\n1,[\d.]+,[\d.]+,"get \/a,""b""",ok\n/);
});

test('replications are the same on any threads, each repeats by its seed, and the interval is by Student', async () => {
  const built = oneServer(50, [cpu(exponential(0.01))], {}, 100).build();
  const { first, runs, intervals } = await replicate(built, { runs: 6, seed: 3, threads: 3 });
  expect({ first, runs, intervals }).toEqual(await replicate(built, { runs: 6, seed: 3 }));
  expect(simulate(built, { seed: runs[4].seed }).latency).toEqual(runs[4].latency);
  const means = runs.map(({ latency }) => latency.mean);
  const mean = sum(means) / 6;
  const margin = 2.5706 * Math.sqrt(sum(means.map((each) => (each - mean) ** 2)) / 30);
  expect(intervals.latency.mean).toEqual({
    mean,
    low: expect.closeTo(mean - margin, 9),
    high: expect.closeTo(mean + margin, 9),
  });
  expect([8, 30, 1000].map(studentT)).toEqual([2.306, 2.042, 1.962].map((t) => expect.closeTo(t, 3)));
});

test('replications can be stopped', async () => {
  const controller = new AbortController();
  const running = replicate(oneServer(1000, [], {}, 1e6).build(), {
    runs: 2,
    threads: 2,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(running).rejects.toThrow('aborted');
});

test('the dashboard shades events, and gives charts safe and distinct names', () => {
  const withServer = (built, id) =>
    built
      .server(id, [endpoint('/', [])])
      .edge('lb', id, INSTANT)
      .edge(id, 'client', INSTANT);
  const built = ['../A', '/a'].reduce(withServer, balanced(5, [])).outage('deploy', '/a', { from: 10, to: 20 }).build();
  const { charts } = describeRun(built, simulate(built));
  expect(Object.keys(charts)).toEqual([
    'topology',
    'latency_histogram',
    'latency_over_time',
    'throughput',
    'server__a',
    'server__a_2',
    'edges',
  ]);
  expect(charts.throughput.panels[0].spans).toMatchObject([{ from: 10, to: 20, label: '/a down' }]);
});
