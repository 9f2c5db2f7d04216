import type { Host } from '../engine/host.js';
import type { Resource } from '../engine/resource.js';
import { meanOf } from '../engine/sampler.js';
import { timedSteps } from '../engine/stages.js';
import { ramUnitsOf, weightOf } from '../scenario/defaults.js';
import type { Server } from '../scenario/types.js';
import type { ResourceName } from './types.js';

/** How hard one resource of one server was pressed. */
export type Pressure = Readonly<{
  server: string;
  name: ResourceName;
  resource: Resource;
  /** Requests a second that reached the server, and that this resource could serve. */
  rate: number;
  capacity: number;
}>;

/** The mean over the endpoints of what one request asks for. */
function meanDemand(server: Server, demandOf: (endpoint: number) => number): number {
  const weights = server.endpoints.map(weightOf);
  return (
    weights.reduce((sum, weight, i) => sum + weight * demandOf(i), 0) / weights.reduce((sum, weight) => sum + weight, 0)
  );
}

/**
 * Capacity comes from the steps' own times, without waits. Measured use would mislead: behind a saturated CPU, RAM
 * fills with waiting requests and looks like the bottleneck.
 */
export function pressuresOn({ server, arrived, cores, ram, pool }: Host, seconds: number): Pressure[] {
  if (arrived === 0) return [];
  const timeIn = (endpoint: number, activity?: string): number =>
    timedSteps(server, endpoint).reduce(
      (sum, step) => sum + (activity === undefined || step.activity === activity ? meanOf(step.seconds) : 0),
      0,
    );
  // Where all need the same RAM, what is left beside the last that fits is of no use.
  const sizes = new Set(server.endpoints.map(ramUnitsOf).filter((size) => size > 0));
  const usableRam = ram.capacity - (sizes.size === 1 ? ram.capacity % [...sizes][0]! : 0);
  const demands = [
    ['cpu', cores, cores.capacity, meanDemand(server, (i) => timeIn(i, 'cpu'))],
    ['ram', ram, usableRam, meanDemand(server, (i) => timeIn(i) * ramUnitsOf(server.endpoints[i]!))],
    ['dbPool', pool, pool.capacity, meanDemand(server, (i) => timeIn(i, 'db'))],
  ] as const;
  return demands.flatMap(([name, resource, supply, demand]) =>
    demand === 0 ? [] : [{ server: server.id, name, resource, rate: arrived / seconds, capacity: supply / demand }],
  );
}

export const loadOf = ({ rate, capacity }: Pressure): number => rate / capacity;

const RESOURCE_WORDS: Readonly<Record<ResourceName, string>> = { cpu: 'CPU', ram: 'RAM', dbPool: 'connection pool' };

export const nameOf = ({ server, name }: Pressure): string => `the ${RESOURCE_WORDS[name]} of ${server}`;

export const REMEDIES: Readonly<Record<ResourceName, string>> = {
  cpu: 'add cores or servers, or shorten the CPU steps',
  ram: 'add RAM or servers, or hold less of it for less time',
  dbPool: 'enlarge the pool, or shorten the io_db steps',
};
