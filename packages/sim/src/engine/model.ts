import { createKey, forkKey, type Seed } from '@x/rng';
import type { Gauge } from '../measure/gauge.js';
import type { Trace } from '../measure/trace.js';
import { durationOf, isOutage } from '../scenario/defaults.js';
import type { Scenario, ScenarioEvent } from '../scenario/types.js';
import { Arrivals } from './arrivals.js';
import { Balancer } from './balancer.js';
import { Host } from './host.js';
import { Kernel } from './kernel.js';
import { Ledger } from './ledger.js';
import { Link } from './link.js';
import { Requests } from './requests.js';
import type { Receiver, World } from './world.js';

/** Something that the scenario says happens at a set time. */
export type Action = Readonly<{ time: number; run(): void }>;

/** A checked scenario's parts, wired together and ready to run. */
export type Model = World &
  Readonly<{
    scenario: Scenario;
    hosts: readonly Host[];
    links: readonly Link[];
    balancer: Balancer | undefined;
    gauges: readonly Gauge[];
    actions: readonly Action[];
  }>;

/** At equal times ends come before starts, and then the order is by id. */
function inOrder(events: readonly ScenarioEvent[], act: (event: ScenarioEvent, isStart: boolean) => void): Action[] {
  const byId = events.toSorted((a, b) => (a.eventId < b.eventId ? -1 : 1));
  return [
    ...byId.map((event) => ({ time: event.end.tEnd, run: () => act(event, false) })),
    ...byId.map((event) => ({ time: event.start.tStart, run: () => act(event, true) })),
  ].sort((a, b) => a.time - b.time);
}

export function buildModel(scenario: Scenario, seed: Seed, trace?: Trace): Model {
  const {
    rqsInput,
    topologyGraph: { nodes, edges },
    events = [],
  } = scenario;
  const [kernel, requests, root] = [new Kernel(), new Requests(), createKey(seed)];
  const ledger = new Ledger(kernel, requests, trace);
  const world: World = { kernel, requests, ledger, keyOf: (...name) => name.reduce(forkKey, root) };

  const hosts = new Map(nodes.servers.map((server) => [server.id, new Host(world, server)]));
  const links = new Map(edges.map((edge) => [edge.id, new Link(world, edge)]));
  const linksFrom = (id: string): Link[] => [...links.values()].filter(({ edge }) => edge.source === id);
  const { loadBalancer } = nodes;
  const routes =
    loadBalancer && linksFrom(loadBalancer.id).map((link) => ({ link, host: hosts.get(link.edge.target) }));
  const balancer = routes && new Balancer(ledger, loadBalancer.algorithms ?? 'round_robin', routes);
  const failing = new Set(events.filter(isOutage).map(({ targetId }) => targetId));

  function receiverOf({ edge: { source, target } }: Link): Receiver {
    if (target === nodes.client.id) return source === rqsInput.id ? linksFrom(target)[0]! : ledger;
    const host = hosts.get(target);
    if (host === undefined) return balancer!;
    return failing.has(target) && source !== loadBalancer?.id ? host.unbalanced : host;
  }
  for (const link of links.values()) link.target = receiverOf(link);
  for (const [id, host] of hosts) host.next = linksFrom(id)[0]!;
  new Arrivals(world, rqsInput, durationOf(scenario), linksFrom(rqsInput.id)[0]!).start();

  const actions = inOrder(events, (event, isStart) => {
    const { eventId, targetId, start } = event;
    if (!isOutage(event)) return links.get(targetId)!.setSpike(eventId, isStart ? start.spikeS : undefined);
    const host = hosts.get(targetId)!;
    host.outage = isStart ? (start.mode ?? 'drain') : undefined;
    balancer?.setUp(host, !isStart);
    if (host.outage === 'crash') host.crash();
  });
  const gauges = [
    ledger.inFlight,
    ...[...links.values()].map(({ connections }) => connections),
    ...[...hosts.values()].flatMap(({ cores, ram, pool, inIo }) => [
      inIo,
      ...[cores, ram, pool].flatMap(({ used, waiting }) => [used, waiting]),
    ]),
  ];
  return { ...world, scenario, hosts: [...hosts.values()], links: [...links.values()], balancer, gauges, actions };
}
