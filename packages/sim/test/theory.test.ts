import { describe, expect, test } from 'vitest';
import { endpoint, scenario } from '../dist/index.js';
import { cpu, exponential, INSTANT, io, oneServer, ram, run, sum } from './helpers.js';

const expectWithin = (actual, expected, share) =>
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(share);

describe('queueing theory', () => {
  test('M/M/1 has an exponential latency, and its queue length', () => {
    const { latency, servers, verdict } = run(oneServer(70, [cpu(exponential(0.01))], {}, 6000));
    expectWithin(latency.mean, 1 / 30, 0.03);
    expectWithin(latency.sd, 1 / 30, 0.05);
    expectWithin(latency.p95, Math.log(20) / 30, 0.04);
    expectWithin(servers.api.ready_queue_len.mean, 0.49 / 0.3, 0.05);
    expectWithin(servers.api.utilisation.cpu, 0.7, 0.01);
    expect(verdict).toMatchObject({
      state: 'healthy',
      bottleneck: { server: 'api', resource: 'cpu', saturationRate: expect.closeTo(100, 1) },
    });
  });

  test('M/D/1 waits half as long', () => {
    expectWithin(run(oneServer(70, [cpu(0.01)], {}, 4000)).timeSpent.coreWait, 0.7 / (2 * 30), 0.03);
  });

  // Erlang C for two servers at a load of 1.2 is 0.45, so the wait is 0.45 / (200 - 120).
  test.each([
    ['cores', [cpu(exponential(0.01))], { cpuCores: 2 }, 'coreWait', 'cpu'],
    ['slots of RAM', [ram(400), io(exponential(0.01))], {}, 'ramWait', 'ram'],
    [
      'connections',
      [io(exponential(0.01), 'io_db')],
      { dbConnectionPool: 2, enforceDbPool: true },
      'poolWait',
      'dbPool',
    ],
  ])('M/M/2 with two %s', (_, steps, resources, wait, resource) => {
    const { timeSpent, verdict } = run(oneServer(120, steps, resources, 3000));
    expectWithin(timeSpent[wait], 0.45 / 80, 0.04);
    expect(verdict.bottleneck).toMatchObject({ resource, load: expect.closeTo(0.6, 1.7) });
  });

  test('M/M/1/3 turns away its share', () => {
    const { failures, generated } = run(oneServer(100, [cpu(exponential(0.01))], { queueLimit: 2 }));
    expectWithin(failures.queue_full / generated, 1 / 4, 0.02);
  });

  test('I/O has no limit, and a pool has none until it is enforced', () => {
    const { servers, latency } = run(oneServer(500, [io(0.2, 'io_db')], { dbConnectionPool: 1 }, 200));
    expectWithin(servers.api.event_loop_io_sleep.mean, 100, 0.01);
    expectWithin(latency.max, 0.2, 1e-9);
  });
});

describe('distributions', () => {
  test.each([
    [exponential(0.02), 0.02, 0.02],
    [{ mean: 0.02, distribution: 'normal', variance: 0.004 }, 0.02, 0.004],
    [{ mean: 0.02, distribution: 'normal' }, 0.02 * 1.0833, 0.02 * 0.8667],
    [{ mean: 0.02, distribution: 'log_normal', sd: 0.01 }, 0.02, 0.01],
    [{ mean: 0.02, distribution: 'uniform' }, 0.02, 0.04 / Math.sqrt(12)],
    [{ mean: 0.5 }, 0.5, Math.sqrt(0.5)],
  ])('%j', (variable, mean, sd) => {
    const { latency } = run(oneServer(100, [io(variable)], {}, 1000));
    expectWithin(latency.mean, mean, 0.015);
    expectWithin(latency.sd, sd, 0.02);
  });
});

describe('arrivals', () => {
  const users = (avgActiveUsers, perMinute, userSamplingWindow, duration) =>
    oneServer(0, [], {}, duration).workload({
      id: 'load',
      avgActiveUsers,
      avgRequestPerMinutePerUser: { mean: perMinute },
      userSamplingWindow,
    });

  test('short, quiet windows lose no time, so traffic lasts to the end', () => {
    const { series } = run(users({ mean: 1 }, 60, 1, 20_000), { window: 5000 });
    for (const rate of series.arrivals) expectWithin(rate, 1, 0.08);
  });

  test('the users of a window are drawn once, with `variance` as their standard deviation', () => {
    const rates = run(users({ mean: 100, distribution: 'normal', variance: 20 }, 60, 10, 6000), { window: 10 }).series
      .arrivals;
    const mean = sum(rates) / rates.length;
    expectWithin(mean, 100, 0.03);
    // The users' variance of 400, and 10 more from counting Poisson arrivals for ten seconds.
    expectWithin(Math.sqrt(sum(rates.map((rate) => (rate - mean) ** 2)) / rates.length), Math.sqrt(410), 0.1);
  });
});

test('each edge loses 1% unless told otherwise, and endpoints follow their weights', () => {
  const built = scenario()
    .workload({ id: 'load', rate: 1000 })
    .client('client')
    .server('api', [endpoint('/a', [io(1)], { probability: 3 }), endpoint('/b', [], { probability: 1 })], {})
    .edge('load', 'client', { latency: 0 })
    .edge('client', 'api', { latency: 0, dropoutRate: 0.2 })
    .edge('api', 'client', INSTANT)
    .settings({ totalSimulationTime: 300 });
  const { edges, latency } = run(built);
  expectWithin(edges['load-client'].dropped / edges['load-client'].entered, 0.01, 0.06);
  expectWithin(edges['client-api'].dropped / edges['client-api'].entered, 0.2, 0.02);
  expectWithin(latency.mean, 0.75, 0.01);
});
