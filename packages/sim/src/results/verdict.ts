import { formatCount, formatNumber, formatSeconds, formatShare } from '@x/figures';
import type { FailureCause } from '../engine/ledger.js';
import type { Model } from '../engine/model.js';
import type { TimeUse } from '../engine/requests.js';
import { loadOf, nameOf, type Pressure, pressuresOn, REMEDIES } from './pressure.js';
import type { Summary, Verdict } from './types.js';
import { FAILURE_WORDS, TIME_USE_WORDS } from './words.js';

const NEAR_CAPACITY = 0.8;

/** A queue that merely keeps pace wanders about √n from empty while n requests join it. Far beyond that is growth. */
const isGrowth = (length: number, joined: number): boolean => length >= 50 && length >= 7 * Math.sqrt(joined);

/** Whether the queue has been growing through the last quarter of the run or more, and still is. */
function isStillGrowing({ resource }: Pressure, duration: number): boolean {
  const backlog = resource.backlog();
  const length = resource.waiting.value;
  return (
    backlog !== undefined &&
    backlog.from <= 0.75 * duration &&
    length >= 0.8 * resource.surge.peak &&
    isGrowth(length, backlog.joined)
  );
}

const heaviest = (pressures: readonly Pressure[]): Pressure | undefined =>
  pressures.toSorted((a, b) => loadOf(b) - loadOf(a))[0];

type Facts = Omit<Summary, 'verdict'>;
type Finding = Pick<Verdict, 'state' | 'headline' | 'details'> & Readonly<{ pressure: Pressure }>;

function findOverload(pressures: readonly Pressure[], facts: Facts): Finding | undefined {
  const growing = new Set(pressures.filter((each) => isStillGrowing(each, facts.duration)).map(({ server }) => server));
  const pressure = heaviest(pressures.filter((each) => loadOf(each) >= 1 || growing.has(each.server)));
  if (pressure === undefined) return undefined;
  const { server, rate, capacity, name } = pressure;
  const waiting = pressures.reduce((sum, each) => sum + (each.server === server ? each.resource.waiting.value : 0), 0);
  const details = [
    loadOf(pressure) >= 1
      ? `${server} gets ${formatNumber(rate)} requests a second and can serve ${formatNumber(capacity)}.`
      : `Its queue was still growing at the end.`,
    facts.servers[server]!.failures.queue_full === undefined
      ? `${formatCount(waiting)} requests were left waiting there. Latency counts only those that finished, and would keep rising in a longer run.`
      : 'Its queue limit turns the excess away.',
    `To keep up, ${REMEDIES[name]}.`,
  ];
  return { state: 'overloaded', pressure, headline: `Overloaded: ${nameOf(pressure)} cannot keep up`, details };
}

function findSurge(pressures: readonly Pressure[]): Finding | undefined {
  const surging = pressures.filter(({ resource: { surge } }) => isGrowth(surge.peak, surge.joined));
  const [worst] = surging.toSorted((a, b) => b.resource.surge.peak - a.resource.surge.peak);
  if (worst === undefined) return undefined;
  const { from, to, peak } = worst.resource.surge;
  const pressure = heaviest(pressures.filter(({ server }) => server === worst.server))!;
  const details = [
    `From ${formatNumber(from)} s a queue at ${worst.server} grew to ${formatCount(peak)} requests, at ${formatNumber(to)} s.`,
    `Over the whole run it got ${formatShare(loadOf(pressure))} of what it can serve.`,
  ];
  return {
    state: 'overloaded_at_times',
    pressure,
    headline: `Overloaded at times: ${nameOf(pressure)} fell behind`,
    details,
  };
}

function describeHeadroom(pressure: Pressure, rate: number): Finding {
  const load = loadOf(pressure);
  const isNear = load >= NEAR_CAPACITY;
  return {
    state: isNear ? 'near_capacity' : 'healthy',
    pressure,
    headline: `${isNear ? 'Near capacity' : 'Keeps up'}: the bottleneck is ${nameOf(pressure)}, at ${formatShare(load)} of its capacity`,
    details: [
      `It would be saturated at about ${formatNumber(rate / load)} arrivals a second; this run had ${formatNumber(rate)}.`,
    ],
  };
}

function otherDetails({ timeSpent, latency, failures, generated }: Facts): string[] {
  const [use, seconds] = Object.entries(timeSpent).sort(([, a], [, b]) => b - a)[0]!;
  const time = `A request spends the most time ${TIME_USE_WORDS[use as TimeUse]}: ${formatSeconds(seconds)} of ${formatSeconds(latency.mean)}.`;
  const causes = Object.entries(failures).map(
    ([cause, count]) => `${formatShare(count / generated)} were ${FAILURE_WORDS[cause as FailureCause]}`,
  );
  return [
    latency.mean === null ? 'No request completed.' : time,
    ...(causes.length > 0 ? [`Of all requests, ${causes.join(', and ')}.`] : []),
  ];
}

export function judge({ hosts }: Model, facts: Facts): Verdict {
  if (facts.generated === 0) return { state: 'idle', bottleneck: null, headline: 'No requests arrived', details: [] };
  const pressures = hosts.flatMap((host) => pressuresOn(host, facts.duration));
  const busiest = heaviest(pressures);
  if (busiest === undefined) {
    return {
      state: 'healthy',
      bottleneck: null,
      headline: 'No bottleneck: no request asked for a limited resource',
      details: otherDetails(facts),
    };
  }
  const rate = facts.generated / facts.duration;
  const { pressure, details, ...finding } =
    findOverload(pressures, facts) ?? findSurge(pressures) ?? describeHeadroom(busiest, rate);
  const load = loadOf(pressure);
  const bottleneck = { server: pressure.server, resource: pressure.name, load, saturationRate: rate / load };
  return { ...finding, bottleneck, details: [...details, ...otherDetails(facts)] };
}
