import { type Path, suggestName } from '@x/config';
import { checkDistinct } from './check-graph.js';
import { durationOf, isOutage } from './defaults.js';
import type { Findings } from './findings.js';
import type { Scenario, ScenarioEvent } from './types.js';

const isActiveAt = ({ start, end }: ScenarioEvent, time: number): boolean => start.tStart <= time && time < end.tEnd;

function checkEvent(scenario: Scenario, event: ScenarioEvent, path: Path, findings: Findings): void {
  const { eventId, targetId, start, end } = event;
  const { nodes, edges } = scenario.topologyGraph;
  const [what, endKind, targets] = isOutage(event)
    ? ['server', 'server_up', nodes.servers]
    : ['edge', 'network_spike_end', edges];
  const ids = targets.map(({ id }) => id);
  const error = (keys: Path, cause: string, fix: string): void =>
    findings.error([...path, ...keys], 'bad-event', `${eventId}: ${cause}`, fix);

  if (!ids.includes(targetId))
    error(
      ['target_id'],
      `${start.kind} needs ${what === 'edge' ? 'an' : 'a'} ${what}, and there is none called "${targetId}"`,
      suggestName(targetId, ids),
    );
  if (end.kind !== endKind) error(['end', 'kind'], `${start.kind} cannot end with ${end.kind}`, `use ${endKind}`);
  if (end.tEnd <= start.tStart)
    error(
      ['end', 't_end'],
      `it ends at ${end.tEnd} s, which is not after its start at ${start.tStart} s`,
      'make t_end later',
    );
  if (end.tEnd > durationOf(scenario))
    error(
      ['end', 't_end'],
      `it ends after the run of ${durationOf(scenario)} s`,
      'lower t_end, or raise total_simulation_time',
    );
  if (isOutage(event) && start.spikeS !== undefined)
    error(['start', 'spike_s'], 'an outage has no "spike_s"', 'remove it');
  if (!isOutage(event) && start.spikeS === undefined)
    error(['start'], 'a spike needs "spike_s"', 'add the extra delay in seconds');
  if (!isOutage(event) && start.mode !== undefined) error(['start', 'mode'], 'a spike has no "mode"', 'remove it');
}

export function checkEvents(scenario: Scenario, findings: Findings): void {
  const { events = [] } = scenario;
  const { servers } = scenario.topologyGraph.nodes;
  const outages = events.filter(isOutage);
  checkDistinct(
    events.map(({ eventId }, i) => [eventId, ['events', i, 'event_id']]),
    'events',
    findings,
  );
  for (const [i, event] of events.entries()) {
    checkEvent(scenario, event, ['events', i], findings);
    if (!isOutage(event)) continue;
    const { eventId, targetId, start } = event;
    const path = ['events', i, 'start', 't_start'];
    const active = outages.filter((other) => isActiveAt(other, start.tStart));
    // Of events that start together, the last in the file is the one reported.
    const earlier = active.filter((other) => other.start.tStart < start.tStart || events.indexOf(other) < i);
    const overlapped = earlier.find((other) => other.targetId === targetId);
    const drained = new Set(
      [...earlier, event].filter((each) => each.start.mode !== 'crash').map((each) => each.targetId),
    );
    if (overlapped !== undefined) {
      findings.error(
        path,
        'outages-overlap',
        `${eventId}: ${targetId} is already down, by ${overlapped.eventId}`,
        `start at ${overlapped.end.tEnd} s or later`,
      );
    } else if (servers.length > 0 && servers.every(({ id }) => drained.has(id))) {
      findings.error(
        path,
        'all-servers-down',
        `${eventId}: at ${start.tStart} s every server is down`,
        'keep one up, or set "mode: crash" to see requests fail',
      );
    }
  }
}
