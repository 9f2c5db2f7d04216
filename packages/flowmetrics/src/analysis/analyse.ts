import type { ItemsInput } from '../items.js';
import { compareClasses } from '../measures/classes.js';
import { type ForecastOptions, forecast } from '../measures/forecast.js';
import { oldestOpenItems } from '../measures/open-items.js';
import { percentilesOf } from '../measures/sojourn.js';
import { throughputOf } from '../measures/throughput.js';
import { pathOf } from '../path/path.js';
import { buildPath, type PathOptions } from '../path/sample-path.js';
import { type Assessment, assess } from '../stability/assess.js';
import { verdictOf } from '../stability/verdict.js';
import { unitFor } from '../text/words.js';
import type { FlowAnalysis } from './types.js';

export type FlowOptions = PathOptions &
  ForecastOptions &
  Readonly<{
    /** What is being measured, for titles. */
    boundary?: string;
  }>;

/** Forecasts learn from the present regime: after the warm-up, or after a change that has lasted to the end. */
function presentRegime({ change, slices: { edges } }: Assessment): number {
  const latest = edges[Math.floor(0.75 * edges.length)]!;
  return change !== undefined && change.to === edges.at(-1) ? Math.min(change.from, latest) : edges[0]!;
}

/** The sample path, a verdict on it, and the measures that a report needs. */
export function analyseFlow(input: ItemsInput, options: FlowOptions = {}): FlowAnalysis {
  const { items, filters, notes, clock, timeline, firstEvent, calendar, path } = buildPath(input, options);
  const { final, coherence } = path;
  const { boundary, sampling } = options;
  const events = calendar === undefined ? path : pathOf(timeline, coherence.epsilon, coherence.horizonDays);
  const sojourn = percentilesOf(items.sojourn);
  const assessment = assess(timeline, timeline.tickAt(firstEvent), path, sojourn);
  const forecasts = forecast(timeline, presentRegime(assessment), clock, options);
  const isUnanswered = forecasts === null && (options.forecastItems ?? options.forecastBy) !== undefined;
  const remarks = [
    options.only === 'completed' &&
      'Without the open items, arrivals and departures balance by construction, and work that piles up is hidden.',
    isUnanswered && 'Too few items have ended lately for a forecast.',
  ];
  return {
    boundary,
    clock,
    unit: unitFor(events.peakW),
    items,
    filters,
    notes: [...notes, ...remarks.filter((remark) => remark !== false)],
    sampling,
    path,
    events,
    final,
    coherence,
    limits: assessment.limits,
    verdict: verdictOf(assessment, path, clock),
    sojourn,
    openItems: oldestOpenItems(items, timeline),
    throughput: throughputOf(timeline, firstEvent, calendar && { name: sampling!, calendar }),
    classes: compareClasses(items, final),
    forecasts,
  };
}
