import { poolOf, ramUnitsOf } from '../scenario/defaults.js';
import type { Duration, Server } from '../scenario/types.js';
import { type Sampler, samplerOf } from './sampler.js';
import type { World } from './world.js';

/** `db` is I/O that needs a connection from the pool, and `leave` follows an endpoint's last step. */
export type Activity = 'cpu' | 'io' | 'db' | 'leave';

/** `ram` is what its endpoint holds throughout. */
export type Stage = Readonly<{ activity: Activity; seconds: Sampler; ram: number }>;

export type Entry = Readonly<{ firstStage: number; label: number }>;

export type TimedStep = Readonly<{ activity: Exclude<Activity, 'leave'>; seconds: Duration }>;

/** The steps that take time. RAM is reserved before them all, wherever its steps stand. */
export const timedSteps = (server: Server, endpoint: number): TimedStep[] =>
  server.endpoints[endpoint]!.steps.flatMap(({ kind, stepOperation }): TimedStep[] => {
    if ('cpuTime' in stepOperation) return [{ activity: 'cpu', seconds: stepOperation.cpuTime }];
    if ('necessaryRam' in stepOperation) return [];
    return [
      {
        activity: kind === 'io_db' && poolOf(server) !== undefined ? 'db' : 'io',
        seconds: stepOperation.ioWaitingTime,
      },
    ];
  });

/** All of a server's endpoints end to end in one list, so that a request's place is one number. */
export function layOutStages(
  { keyOf, ledger }: World,
  server: Server,
): Readonly<{ stages: Stage[]; entries: Entry[] }> {
  const stages: Stage[] = [];
  const namesakes = new Map<string, number>();
  const entries = server.endpoints.map((endpoint, index) => {
    const { endpointName: name } = endpoint;
    namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
    const [firstStage, ram] = [stages.length, ramUnitsOf(endpoint)];
    for (const [i, { activity, seconds }] of [
      ...timedSteps(server, index),
      { activity: 'leave', seconds: 0 } as const,
    ].entries()) {
      stages.push({
        activity,
        seconds: samplerOf(keyOf('server', server.id, name, namesakes.get(name)!, i), seconds),
        ram,
      });
    }
    return { firstStage, label: ledger.labels.push(name) - 1 };
  });
  return { stages, entries };
}
