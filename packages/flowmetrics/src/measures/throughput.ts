import type { Period, Throughput } from '../analysis/types.js';
import { type Calendar, calendarOf } from '../path/calendar.js';
import { countUpTo, type Timeline } from '../path/timeline.js';

export type NamedCalendar = Readonly<{ name: string; calendar: Calendar }>;

const PERIODS = [
  ...['millisecond', '10 milliseconds', '100 milliseconds', 'second', '5 seconds', '15 seconds', '30 seconds'],
  ...['minute', '5 minutes', '15 minutes', 'hour', '6 hours', 'day', 'week', 'month', 'quarter', 'year', '10 years'],
];
const MOST_CHOSEN_PERIODS = 60;
const MOST_GIVEN_PERIODS = 1000;
/** A trace's first request comes a moment after zero, and that should not make its first period a partial one. */
const NEGLIGIBLE_SHARE = 0.01;

/** By the sampling calendar if there is one, or else by the shortest usual period that gives a readable number. */
export function throughputOf(timeline: Timeline, firstEvent: number, given?: NamedCalendar): Throughput {
  const { starts, ends, tickAt } = timeline;
  const tn = timeline.timeAt(timeline.length);
  const countIn = ({ calendar }: NamedCalendar): number => calendar.indexAt(tn) - calendar.indexAt(firstEvent) + 1;
  const usual = PERIODS.map((name) => ({ name, calendar: calendarOf(name) }));
  const chosen =
    given !== undefined && countIn(given) <= MOST_GIVEN_PERIODS
      ? given
      : (usual.find((each) => countIn(each) <= MOST_CHOSEN_PERIODS) ?? usual.at(-1)!);

  const { name, calendar } = chosen;
  // An item that ends on the first of a month belongs to that month, so a period holds its start and not its end.
  const before = (ticks: Float64Array, time: number): number => countUpTo(ticks, tickAt(time) - 1);
  const periods = Array.from({ length: countIn(chosen) }, (_, i): Period => {
    const index = calendar.indexAt(firstEvent) + i;
    const [from, to] = [calendar.boundary(index), calendar.boundary(index + 1)];
    return {
      from,
      to,
      arrivals: before(starts, to) - before(starts, from),
      departures: before(ends, to) - before(ends, from),
      N: before(starts, to) - before(ends, to),
      isPartial: Math.min(to, tn) - Math.max(from, firstEvent) < (1 - NEGLIGIBLE_SHARE) * (to - from),
    };
  });
  const last = periods.at(-1)!;
  return {
    period: name,
    periods: last.from === tn && last.arrivals + last.departures === 0 ? periods.slice(0, -1) : periods,
  };
}
