import type { FlowAnalysis } from '../analysis/types.js';
import { isoTime } from './words.js';

/** An analysis without its series, ready for `JSON.stringify`. Dates are ISO 8601, and a trace's times stay seconds. */
export function toJson(analysis: FlowAnalysis): Readonly<Record<string, unknown>> {
  const { boundary, clock, filters, notes, sampling, final, coherence, verdict, sojourn, throughput, classes } =
    analysis;
  const time = (value: number | null): string | number | null =>
    value === null || clock === 'seconds' ? value : isoTime(value);
  const mapValues = <T>(record: Readonly<Record<string, T>>, change: (value: T) => unknown): object =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
  const withTimes = <T extends Readonly<{ from: number; to: number }>>(span: T): object => ({
    ...span,
    from: time(span.from),
    to: time(span.to),
  });
  const { forecasts } = analysis;
  return {
    final: { ...final, t0: time(final.t0), tn: time(final.tn) },
    coherence,
    boundary: boundary ?? null,
    clock,
    filters,
    sampling: sampling ?? null,
    verdict: { ...verdict, change: verdict.change && withTimes(verdict.change) },
    limits: mapValues(analysis.limits, ({ tail, ...limit }) => ({
      ...limit,
      tail: tail && { ...tail, from: time(tail.from) },
    })),
    sojourn,
    openItems: analysis.openItems.map(({ index, ...item }) => ({ ...item, start: time(item.start) })),
    throughput: { ...throughput, periods: throughput.periods.map(withTimes) },
    classes,
    forecasts: forecasts && {
      ...forecasts,
      historyFrom: time(forecasts.historyFrom),
      when: forecasts.when && { items: forecasts.when.items, odds: mapValues(forecasts.when.odds, time) },
      howMany: { by: time(forecasts.howMany.by), odds: forecasts.howMany.odds },
    },
    notes,
  };
}
