import { checkScenario, type ReadOptions } from './read.js';
import type * as Types from './types.js';

type Period = Readonly<{ from: number; to: number }>;

/** Each call gives a new builder, so one scenario can be the base of several. */
export interface ScenarioBuilder {
  workload(workload: Types.Workload): ScenarioBuilder;
  client(id: string): ScenarioBuilder;
  loadBalancer(id: string, options?: Omit<Types.LoadBalancer, 'id'>): ScenarioBuilder;
  server(id: string, endpoints: readonly Types.Endpoint[], resources?: Types.ServerResources): ScenarioBuilder;
  /** Without an `id`, the edge is called `source-target`. */
  edge(
    source: string,
    target: string,
    options: Omit<Types.Edge, 'id' | 'source' | 'target'> & Readonly<{ id?: string }>,
  ): ScenarioBuilder;
  outage(id: string, server: string, options: Period & Readonly<{ mode?: Types.OutageMode }>): ScenarioBuilder;
  spike(id: string, edge: string, options: Period & Readonly<{ seconds: number }>): ScenarioBuilder;
  settings(settings: Types.SimSettings): ScenarioBuilder;
  /** The same value as the file would give, or an error that lists every problem. */
  build(options?: ReadOptions): Types.Scenario;
}

type Parts = Partial<Omit<Types.Scenario, 'topologyGraph'>> &
  Partial<Types.Scenario['topologyGraph']['nodes']> &
  Readonly<{ servers: readonly Types.Server[]; edges: readonly Types.Edge[] }>;

function builderOf(parts: Parts): ScenarioBuilder {
  const extended = (more: Partial<Parts>): ScenarioBuilder => builderOf({ ...parts, ...more });
  const withEvent = (event: Types.ScenarioEvent): ScenarioBuilder =>
    extended({ events: [...(parts.events ?? []), event] });
  return {
    workload: (rqsInput) => extended({ rqsInput }),
    client: (id) => extended({ client: { id } }),
    loadBalancer: (id, options) => extended({ loadBalancer: { id, ...options } }),
    server: (id, endpoints, serverResources) =>
      extended({ servers: [...parts.servers, { id, serverResources, endpoints }] }),
    edge: (source, target, { id = `${source}-${target}`, ...options }) =>
      extended({ edges: [...parts.edges, { id, source, target, ...options }] }),
    outage: (eventId, targetId, { from, to, ...options }) =>
      withEvent({
        eventId,
        targetId,
        start: { kind: 'server_down', tStart: from, ...options },
        end: { kind: 'server_up', tEnd: to },
      }),
    spike: (eventId, targetId, { from, to, seconds }) =>
      withEvent({
        eventId,
        targetId,
        start: { kind: 'network_spike_start', tStart: from, spikeS: seconds },
        end: { kind: 'network_spike_end', tEnd: to },
      }),
    settings: (settings) => extended({ simSettings: { ...parts.simSettings, ...settings } }),
    build(options) {
      const { client, loadBalancer, servers, edges, ...rest } = parts;
      return checkScenario({ ...rest, topologyGraph: { nodes: { client, loadBalancer, servers }, edges } }, options);
    },
  };
}

export const scenario = (): ScenarioBuilder => builderOf({ servers: [], edges: [] });

export const endpoint = (
  endpointName: string,
  steps: readonly Types.Step[],
  options?: Pick<Types.Endpoint, 'probability'>,
): Types.Endpoint => ({
  endpointName,
  ...options,
  steps,
});

export interface StepBuilder {
  cpu(seconds: Types.Duration, kind?: Types.CpuKind): Types.Step;
  io(seconds: Types.Duration, kind?: Types.IoKind): Types.Step;
  ram(mb: number): Types.Step;
}

export const step: StepBuilder = {
  cpu: (cpuTime, kind = 'cpu_bound_operation') => ({ kind, stepOperation: { cpuTime } }),
  io: (ioWaitingTime, kind = 'io_wait') => ({ kind, stepOperation: { ioWaitingTime } }),
  ram: (necessaryRam) => ({ kind: 'ram', stepOperation: { necessaryRam } }),
};
