import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildModel } from '../dist/engine/model.js';
import { NEXT, SERVER, STAGE } from '../dist/engine/requests.js';
import { endpoint, scenario } from '../dist/index.js';
import { cpu, exponential, io, ram, sum, traced } from './helpers.js';

const DURATION = 8;
const seconds = fc.oneof(fc.constantFrom(0.01, 0.02), fc.constantFrom(0.005, 0.05).map(exponential));
const anyStep = fc.oneof(
  seconds.map((time) => cpu(time)),
  fc.tuple(seconds, fc.constantFrom('io_wait', 'io_db')).map(([time, kind]) => io(time, kind)),
  fc.constantFrom(0.3, 20, 60).map(ram),
);
const anyServer = fc.record({
  stepLists: fc.array(fc.array(anyStep, { maxLength: 4 }), { minLength: 1, maxLength: 3 }),
  resources: fc.record(
    {
      cpuCores: fc.integer({ min: 1, max: 3 }),
      ramMb: fc.constant(256),
      queueLimit: fc.nat(5),
      dbConnectionPool: fc.integer({ min: 1, max: 2 }),
      enforceDbPool: fc.boolean(),
    },
    { requiredKeys: ['ramMb', 'dbConnectionPool'] },
  ),
  mode: fc.constantFrom(undefined, 'drain', 'crash'),
  link: fc.record({ latency: fc.oneof(fc.constant(0), seconds), dropoutRate: fc.constantFrom(0, 0.1) }),
});

/** Some servers behind a balancer, which all hand over to one more. */
const anyScenario = fc
  .record({
    rate: fc.integer({ min: 1, max: 200 }),
    algorithms: fc.constantFrom('round_robin', 'least_connection', 'least_outstanding'),
    servers: fc.array(anyServer, { minLength: 2, maxLength: 4 }),
  })
  .map(({ rate, algorithms, servers }) => {
    const { link } = servers[0];
    let built = scenario()
      .workload({ id: 'load', rate })
      .client('client')
      .loadBalancer('lb', { algorithms })
      .settings({ totalSimulationTime: DURATION });
    built = built.edge('load', 'client', link).edge('client', 'lb', link).edge('s0', 'client', link);
    for (const [i, { stepLists, resources, mode, link: own }] of servers.entries()) {
      built = built.server(
        `s${i}`,
        stepLists.map((steps) => endpoint('/', steps)),
        resources,
      );
      if (i > 0) built = built.edge('lb', `s${i}`, own).edge(`s${i}`, 's0', own);
      if (mode !== undefined) built = built.outage(`down ${i}`, `s${i}`, { from: i + 1, to: i + 2, mode });
    }
    return built;
  });

test('every request is counted once, and the figures agree with the trace', () => {
  fc.assert(
    fc.property(anyScenario, fc.nat(), (built, seed) => {
      const { requests, generated, completed, failed, inFlight, failures, concurrency, latency, timeSpent, series } =
        traced(built, { seed });
      const having = (status) => requests.filter((request) => request.status === status);
      expect(requests.map(({ id }) => id)).toEqual(Array.from({ length: generated }, (_, i) => i + 1));
      expect([having('ok').length, having('in_flight').length, generated - completed - inFlight]).toEqual([
        completed,
        inFlight,
        failed,
      ]);
      for (const [cause, count] of Object.entries(failures)) expect(having(cause)).toHaveLength(count);
      expect([sum(series.arrivals), sum(series.throughput), sum(series.failures)]).toEqual([
        generated,
        completed,
        failed,
      ]);
      expect(concurrency.mean).toBeCloseTo(sum(requests.map(({ start, end = DURATION }) => end - start)) / DURATION, 4);
      expect(sum(Object.values(timeSpent))).toBeCloseTo(latency.mean ?? 0, 9);
    }),
    { numRuns: 60 },
  );
});

test('after every event, cores, connections and RAM are held by exactly the requests that should', () => {
  fc.assert(
    fc.property(anyScenario, fc.nat(), (built, seed) => {
      const { kernel, requests, ledger, hosts, links, actions } = buildModel(built.build(), seed);
      function audit() {
        const all = requests.all();
        const facts = [
          [
            all.length,
            sum(hosts.map(({ present }) => present)) + sum(links.map(({ connections }) => connections.value)),
          ],
          [all.length, ledger.inFlight.value],
        ];
        for (const host of hosts) {
          const { cores, ram: memory, pool, inIo } = host;
          const stages = all
            .filter((request) => requests.data[request + SERVER] === host.process)
            .map((request) => [request, host.stages[requests.data[request + STAGE]]]);
          const queued = new Set();
          for (let request = memory.first; request >= 0; request = requests.data[request + NEXT]) queued.add(request);
          const admitted = stages.filter(([request]) => !queued.has(request)).map(([, stage]) => stage);
          const doing = (activity) => admitted.filter((stage) => stage.activity === activity).length;
          facts.push(
            [memory.used.value, sum(admitted.map((stage) => stage.ram))],
            [
              memory.used.value <= memory.capacity &&
                (queued.size === 0 || !memory.hasRoomFor(host.stageOf(memory.first).ram)),
              true,
            ],
            [cores.used.value, Math.min(cores.capacity, doing('cpu'))],
            [cores.waiting.value, doing('cpu') - cores.used.value],
            [pool.used.value, Math.min(pool.capacity, doing('db'))],
            [inIo.value, doing('io') + pool.used.value],
          );
        }
        if (facts.some(([actual, wanted]) => actual !== wanted))
          expect(facts.map(([actual]) => actual)).toEqual(facts.map(([, wanted]) => wanted));
      }
      for (const { time, run } of [...actions, { time: 6, run: () => {} }]) {
        while (!kernel.runUntil(time, 1)) audit();
        run();
        audit();
      }
    }),
    { numRuns: 25 },
  );
});
