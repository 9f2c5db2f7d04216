import { describe, expect, test } from 'vitest';
import { endpoint, scenario } from '../dist/index.js';
import { balanced, cpu, exponential, INSTANT, io, oneServer, ram, run, traced } from './helpers.js';

const labelsBetween = (requests, from, to) =>
  requests.filter(({ start }) => start >= from && start < to).map(({ label }) => label);

describe('a server', () => {
  test("serves one core's queue in order, to the instant", () => {
    const { requests } = traced(oneServer(90, [cpu(0.004), ram(1), cpu(0.006, 'initial_parsing')], {}, 50));
    let free = 0;
    for (const { start, end } of requests.filter(({ status }) => status === 'ok')) {
      // The core is kept across both steps, so they count as one of 10 ms.
      free = Math.max(free, start) + 0.01;
      expect(end).toBeCloseTo(free, 6);
    }
  });

  test('gives up the core for I/O', () => {
    const { verdict, servers } = run(oneServer(100, [cpu(0.001), io(0.5), cpu(0.001)], {}, 100));
    expect([verdict.state, servers.api.utilisation.cpu]).toEqual(['healthy', expect.closeTo(0.2, 1.5)]);
  });

  test('grants RAM strictly in order, except to requests that need none', () => {
    const endpoints = [
      endpoint('big', [io(0.1), ram(900)]),
      endpoint('small', [ram(100), io(0.1), ram(50)]),
      endpoint('none', [io(0.1)]),
    ];
    const built = scenario().workload({ id: 'load', rate: 15 }).client('client').server('api', endpoints);
    const { requests } = traced(
      built
        .edge('load', 'api', INSTANT)
        .edge('client', 'api', INSTANT)
        .edge('api', 'client', INSTANT)
        .settings({ totalSimulationTime: 100 }),
    );
    const done = requests.filter(({ status }) => status === 'ok');
    const ends = done.filter(({ label }) => label !== 'none').map(({ end }) => end);
    expect(ends).toEqual(ends.toSorted((a, b) => a - b));
    expect(done.some(({ label, start, end }) => label === 'small' && end - start > 0.15)).toBe(true);
    for (const { start, end } of done.filter(({ label }) => label === 'none')) expect(end - start).toBeCloseTo(0.1, 6);
  });

  test('counts fractions of an MB exactly', () => {
    expect(run(oneServer(200, [ram(0.1), ram(25.5), io(0.1)], { ramMb: 256 }, 20)).servers.api.ram_in_use.max).toBe(
      256,
    );
  });

  test('lets a long queue of instant requests through without recursion', () => {
    const endpoints = [
      endpoint('hog', [ram(1024), io(4)], { probability: 1 }),
      endpoint('blink', [ram(1)], { probability: 50_000 }),
    ];
    const built = scenario().workload({ id: 'load', rate: 10_000 }).client('client').server('api', endpoints);
    const { servers, completed } = run(
      built
        .edge('load', 'client', INSTANT)
        .edge('client', 'api', INSTANT)
        .edge('api', 'client', INSTANT)
        .settings({ totalSimulationTime: 30 }),
    );
    expect(servers.api.ram_queue_len.max).toBeGreaterThan(30_000);
    expect(completed).toBeGreaterThan(50_000);
  });
});

describe('the balancer', () => {
  const slowAndFast = [[cpu(0.015)], [cpu(0.003)]];

  test('takes turns, and a server that comes back joins at the tail', () => {
    const { requests } = traced(balanced(50, [[], [], []]).outage('deploy', 'a', { from: 10, to: 20 }));
    expect(labelsBetween(requests, 0, 10).join('')).toMatch(/^(abc)+(a|ab)?$/);
    expect(labelsBetween(requests, 10, 20).join('')).toMatch(/^c?(bc)+b?$/);
    expect(labelsBetween(requests, 20, 30).join('')).toMatch(/^(bca){5}|^(cba){5}/);
  });

  test("least_connection sees only its edges, as AsyncFlow's does", () => {
    const link = { latency: exponential(0.002), dropoutRate: 0 };
    const { servers, generated, verdict } = run(balanced(130, slowAndFast, { policy: 'least_connection', link }));
    expect(servers.a.arrived / generated).toBeCloseTo(0.82, 1);
    expect(verdict.headline).toBe('Overloaded: the CPU of a cannot keep up');
  });

  test('least_outstanding spares a slow server', () => {
    const { servers, verdict } = run(balanced(200, slowAndFast, { policy: 'least_outstanding' }));
    expect([servers.a.arrived < servers.b.arrived / 2, verdict.state.startsWith('overloaded')]).toEqual([true, false]);
  });
});

describe('events', () => {
  test('spikes add up, and touch only requests that enter while they last', () => {
    const built = oneServer(100, [], {}, 10)
      .spike('one', 'client-api', { from: 2, to: 6, seconds: 0.1 })
      .spike('two', 'client-api', { from: 4, to: 8, seconds: 0.7 });
    for (const { start, end } of traced(built).requests) {
      expect(end - start).toBeCloseTo([0, 0.1, 0.8, 0.7, 0][Math.floor(start / 2)], 6);
    }
  });

  test('an outage drains, and a crash loses the work inside and on the way', () => {
    const built = (mode) =>
      balanced(100, [[cpu(0.01), io(1)], [io(1)]], { link: { latency: 0.5, dropoutRate: 0 } }).outage('down', 'a', {
        from: 50,
        to: 60,
        mode,
      });
    expect(run(built('drain')).failures).toEqual({});
    const { requests, servers, series } = traced(built('crash'));
    const failed = requests.filter(({ status }) => status.startsWith('server'));
    expect(failed.filter(({ status }) => status === 'server_crashed').every(({ end }) => end === 50)).toBe(true);
    expect([Math.min(...failed.map(({ start }) => start)), Math.max(...failed.map(({ start }) => start))]).toEqual([
      expect.closeTo(48.5, 0.7),
      expect.closeTo(50, 0.7),
    ]);
    expect(Object.keys(servers.a.failures)).toEqual(['server_crashed', 'server_down']);
    expect(series.servers.a.event_loop_io_sleep.max[55]).toBe(0);
  });

  test('requests fail at a down server that no balancer feeds, and at an empty balancer', () => {
    const chain = scenario()
      .workload({ id: 'load', rate: 100 })
      .client('client')
      .loadBalancer('lb')
      .server('api', [endpoint('/', [])])
      .server('db', [endpoint('/', [])])
      .settings({ totalSimulationTime: 30 });
    const wired = [
      ['load', 'client'],
      ['client', 'lb'],
      ['lb', 'api'],
      ['api', 'db'],
      ['db', 'client'],
    ].reduce((built, [from, to]) => built.edge(from, to, INSTANT), chain);
    const { requests } = traced(
      wired.outage('first', 'api', { from: 5, to: 10 }).outage('second', 'db', { from: 10, to: 15 }),
    );
    for (const { start, status } of requests)
      expect(status).toBe(['ok', 'no_server', 'server_down'][Math.floor(start / 5)] ?? 'ok');
  });

  test('outages that touch keep the server down, and parallel edges all close', () => {
    const built = balanced(50, [[], []]).edge('lb', 'a', { ...INSTANT, id: 'a' });
    const { requests, edges } = traced(
      built.outage('z-first', 'a', { from: 10, to: 20 }).outage('a-second', 'a', { from: 20, to: 30 }),
    );
    expect(new Set(labelsBetween(requests, 10, 30))).toEqual(new Set(['b']));
    // Each of the two periods in which the server is up may end in the middle of a round.
    expect(Math.abs(edges.a.entered - edges['lb-a'].entered)).toBeLessThanOrEqual(2);
  });
});

describe('randomness', () => {
  const built = (seconds) =>
    balanced(80, [[cpu(exponential(seconds))], [io(exponential(0.01))]], { link: { latency: exponential(0.01) } });

  test('a seed repeats, and another differs', () => {
    expect(run(built(0.01))).toEqual(run(built(0.01)));
    expect(run(built(0.01), { seed: 2 }).latency).not.toEqual(run(built(0.01)).latency);
  });

  test("changing one server leaves the other's requests exactly as they were", () => {
    const ofB = (seconds) => traced(built(seconds)).requests.filter(({ label }) => label === 'b');
    expect(ofB(0.02)).toEqual(ofB(0.001));
  });
});

describe('the verdict', () => {
  test('names the CPU when it is the cause, though RAM fills up behind it', () => {
    const { verdict, servers } = run(oneServer(120, [ram(100), cpu(0.01)], {}, 100));
    expect(servers.api.utilisation.ram).toBeGreaterThan(0.9);
    expect(verdict).toMatchObject({ state: 'overloaded', headline: 'Overloaded: the CPU of api cannot keep up' });
  });

  test('sees an overload that no single resource explains', () => {
    // Two requests fit in RAM, and often both want the one core.
    const { verdict } = run(oneServer(92, [ram(500), cpu(exponential(0.01)), io(exponential(0.01))], {}, 300));
    expect([verdict.state, verdict.bottleneck.load < 1]).toEqual(['overloaded', true]);
  });

  test('tells a passing overload from a busy queue', () => {
    const twoServers = balanced(140, [[cpu(0.01)], [cpu(0.01)]], { duration: 300 });
    expect(run(twoServers.outage('deploy', 'b', { from: 100, to: 130 })).verdict.details[0]).toMatch(
      /^From (99|100).* at 130 s/,
    );
    expect(run(oneServer(92, [cpu(exponential(0.01))], {}, 3000)).verdict.state).toBe('near_capacity');
  });

  test('has words for a run without requests or without completions', () => {
    expect(run(oneServer(0, [])).verdict.state).toBe('idle');
    const { latency, verdict } = run(oneServer(1, [io(99)], {}, 10));
    expect([latency.p95, verdict.details]).toEqual([null, ['No request completed.']]);
  });

  test('a queue without bound stops the run with its cause', () => {
    expect(() => run(oneServer(100_000, [cpu(0.01)], {}, 36_000))).toThrow(
      /the queue for the CPU of api grows without bound.*can serve 100\n {2}fix: add cores/,
    );
  });
});
