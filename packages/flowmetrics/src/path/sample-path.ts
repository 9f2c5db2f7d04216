import { type Problem, RehearseError } from '@x/config';
import { formatCount } from '@x/figures';
import { type Clock, type ItemsInput, toLog } from '../items.js';
import { type Filters, type Selection, selectItems } from '../select/select.js';
import { type Calendar, calendarOf } from './calendar.js';
import { DAY, pathOf, type SamplePath } from './path.js';
import { extentOf } from './ticks.js';
import { type Timeline, timelineOf } from './timeline.js';

export type PathOptions = Filters &
  Readonly<{
    /** The tolerance of the coherence score: 0.05 unless given. */
    epsilon?: number;
    /** The lead-in that the score skips: unless given, 28 for dates, and a tenth of the window for plain seconds. */
    horizonDays?: number;
    /** Observes at boundaries, not at events: `day`, `week`, `month`, `quarter`, `year`, or a step such as `6h`. */
    sampling?: string;
    /** The first day of a week, such as `MON`, or the first month of a quarter or year, such as `APR`. */
    anchor?: string;
  }>;

/** A path with all that it was made from. */
export type BuiltPath = Selection &
  Readonly<{ clock: Clock; timeline: Timeline; firstEvent: number; calendar: Calendar | undefined; path: SamplePath }>;

const MOST_BOUNDARIES = 2_000_000;

function checkOptions(options: PathOptions): void {
  const problems: Problem[] = [];
  const refuse = (cause: string, fix: string): unknown => problems.push({ code: 'bad-option', cause, fix });
  for (const key of ['epsilon', 'horizonDays', 'outlierHours', 'outlierIqr'] as const) {
    const value = options[key];
    if (value !== undefined && !(value >= 0 && value < Infinity)) refuse(`${key} is ${value}`, 'give 0 or more');
  }
  const { outlierPercentile: percentile, asOf, anchor, sampling, only } = options;
  if (percentile !== undefined && !(percentile > 0 && percentile < 100))
    refuse(`the outlier percentile is ${percentile}`, 'give a number above 0 and below 100');
  if (asOf !== undefined && !Number.isFinite(asOf)) refuse(`asOf is ${asOf}`, 'give a time in seconds');
  if (only !== undefined && only !== 'completed' && only !== 'incomplete')
    refuse(`only is "${only}"`, 'use "completed" or "incomplete"');
  if (anchor !== undefined && sampling === undefined)
    refuse('an anchor needs a sampling frequency', 'give one, such as week, or leave the anchor out');
  if (problems.length > 0) throw new RehearseError(problems);
}

/** Every boundary from t0 on, and then tn, so that nothing after the last boundary is lost. */
function boundaryTicks(calendar: Calendar, { tickAt, timeAt, length }: Timeline): Float64Array {
  const [first, last] = [calendar.indexAt(timeAt(0)), calendar.indexAt(timeAt(length))];
  if (last - first >= MOST_BOUNDARIES) {
    const cause = `this sampling frequency gives ${formatCount(last - first + 1)} observations, and the most is ${formatCount(MOST_BOUNDARIES)}`;
    throw new RehearseError({ code: 'bad-sampling', cause, fix: 'use a longer period' });
  }
  const count = last - first + (tickAt(calendar.boundary(last)) < length ? 2 : 1);
  return new Float64Array(count).map((_, i) => Math.min(length, tickAt(calendar.boundary(first + i))));
}

export function buildPath(input: ItemsInput, options: PathOptions): BuiltPath {
  checkOptions(options);
  const calendar = options.sampling === undefined ? undefined : calendarOf(options.sampling, options.anchor);
  const log = toLog(input);
  const { clock = 'seconds' } = log;
  const selection = selectItems(log, options);
  const { first, last } = extentOf(selection.items, options.asOf);
  const timeline = timelineOf(selection.items, calendar?.boundary(calendar.indexAt(first)) ?? first, last);
  const { epsilon = 0.05, horizonDays = clock === 'date' ? 28 : (last - first) / 10 / DAY } = options;
  const path = pathOf(timeline, epsilon, horizonDays, calendar && boundaryTicks(calendar, timeline));
  return { ...selection, clock, timeline, firstEvent: first, calendar, path };
}

/** The finite-window form of Little's Law, L = Λ·w, and all that goes with it, at every start and end. */
export const samplePath = (items: ItemsInput, options: PathOptions = {}): SamplePath => buildPath(items, options).path;
