import type { Tone } from '@x/figures';
import type { Classes } from '../classes.js';
import type { Clock, Items } from '../items.js';
import type { Coherence, Final, SamplePath } from '../path/path.js';

// All times and durations are in seconds, and all rates per second.

/** The items that passed the filters, in the order of the input. */
export type SelectedItems = Items &
  Readonly<{
    /** End less start; NaN for an item that lacks either. */
    sojourn: Float64Array;
    /** Each item's index in the input. */
    source: Uint32Array;
    classes: Classes | undefined;
    idAt(index: number): string;
  }>;

export type Unit = Readonly<{
  name: 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';
  seconds: number;
}>;

export type Limit = Readonly<{
  /** `uncertain`: no drift shows, but the interval is wide or the cumulative curve has not come to rest. */
  status: 'converged' | 'drifting' | 'uncertain' | 'insufficient';
  /** The mean after the warm-up. It estimates a limit only if the status is `converged` or `uncertain`. */
  estimate: number | null;
  /** Half the width of its 95% interval. */
  uncertainty: number | null;
  /** The cumulative curve from the time `from` on: its range, and the share of it within `tolerance` of the estimate. */
  tail: Readonly<{ from: number; low: number; high: number; tolerance: number; coverage: number }> | null;
}>;

/** `agreement` is the ratio of λ*·W* to L, whose limit is 1 in a coherent process. */
export type Limits = Readonly<Record<'L' | 'w' | 'Lambda' | 'Theta' | 'WStar' | 'agreement', Limit>>;

/** `holds` is null when the data can't tell. */
export type Finding = Readonly<{ holds: boolean | null; evidence: string }>;

/** A stretch of time in which a quantity's mean differs from its mean in the rest of the window. */
export type Change = Readonly<{
  quantity: 'Lambda' | 'L' | 'WStar';
  from: number;
  to: number;
  inside: number;
  outside: number;
}>;

export type FlowVerdict = Readonly<{
  state: 'settled' | 'overloaded' | 'changing' | 'too-short';
  tone: Tone;
  headline: string;
  equilibrium: Finding;
  coherence: Finding;
  stability: Finding;
  /** Set when the state is `changing`. */
  change: Change | null;
}>;

export type Percentiles = Readonly<{
  count: number;
  mean: number;
  min: number;
  p50: number;
  p70: number;
  p85: number;
  p95: number;
  p99: number;
  max: number;
}>;

/** `index` is the item's place among the selected items. An item whose start is unknown is aged from t0. */
export type OpenItem = Readonly<{ index: number; id: string; class: string; start: number | null; age: number }>;

/** `isPartial` marks a period that the window covers only in part. `N` is the count at its end. */
export type Period = Readonly<{
  from: number;
  to: number;
  arrivals: number;
  departures: number;
  N: number;
  isPartial: boolean;
}>;

/** `period` reads after "per": `week`, `10 seconds`. */
export type Throughput = Readonly<{ period: string; periods: readonly Period[] }>;

/** Measured over the whole window, so that the classes' L add up to the total. */
export type ClassSummary = Readonly<{
  name: string;
  items: number;
  open: number;
  L: number | null;
  w: number;
  sojourn: Percentiles | null;
}>;

/** What is reached in 50, 70, 85 and 95% of the trials. */
export type Odds<T> = Readonly<{ p50: T; p70: T; p85: T; p95: T }>;

export type Forecasts = Readonly<{
  seed: number | string;
  trials: number;
  /** The departures from this time to tn are replayed, in blocks of `blockSeconds`. */
  historyFrom: number;
  blockSeconds: number;
  /** When `items` more will be done: each trial's time, ascending. Infinity and null are too far off to tell. */
  when: Readonly<{ items: number; odds: Odds<number | null>; outcomes: Float64Array }> | null;
  /** How many more will be done, at least, by the time `by`: each trial's count, ascending. */
  howMany: Readonly<{ by: number; odds: Odds<number>; outcomes: Float64Array }>;
}>;

export type FlowAnalysis = Readonly<{
  /** What is being measured, for titles. */
  boundary: string | undefined;
  clock: Clock;
  /** For axes: the largest in which the peak w is at least 1. */
  unit: Unit;
  items: SelectedItems;
  /** In words, such as "completed only". An outlier filter names its threshold if it removed something. */
  filters: readonly string[];
  /** What a reader should know about the selection, such as the rows that had no start. */
  notes: readonly string[];
  /** The calendar frequency as it was given, if any. */
  sampling: string | undefined;
  /** Observed at the calendar's boundaries if there is a `sampling`, and otherwise the same as `events`. */
  path: SamplePath;
  /** Observed at every event, with the same t0 and tn as `path`. */
  events: SamplePath;
  final: Final;
  coherence: Coherence;
  limits: Limits;
  verdict: FlowVerdict;
  /** Null if no item with a known start has ended. */
  sojourn: Percentiles | null;
  /** The oldest hundred, oldest first. `final.N` counts them all. */
  openItems: readonly OpenItem[];
  throughput: Throughput;
  /** Largest first, and empty if no item has a class. */
  classes: readonly ClassSummary[];
  /** Null if too few items have ended. */
  forecasts: Forecasts | null;
}>;
