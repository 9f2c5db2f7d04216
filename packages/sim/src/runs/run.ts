import type { Seed } from '@x/rng';
import { type Action, buildModel, type Model } from '../engine/model.js';
import { Trace } from '../measure/trace.js';
import { overflowError } from '../results/overflow.js';
import { histogramOf, summarise } from '../results/summarise.js';
import type { Result } from '../results/types.js';
import { defaultWindow, Windows } from '../results/windows.js';
import { durationOf, warmupOf } from '../scenario/defaults.js';
import type { Scenario } from '../scenario/types.js';

/** About 100 MB of requests. */
const MOST_IN_FLIGHT = 900_000;
const EVENTS_IN_A_SLICE = 100_000;

export type RunSettings = Readonly<{ seed: Seed; window?: number; trace?: (csv: string) => void }>;

/** One run of a checked scenario, in slices, so that a caller can show progress or stop between them. */
export class Run {
  readonly model: Model;
  private readonly seed: Seed;
  private readonly duration: number;
  private readonly windows: Windows;
  private readonly actions: Action[];

  constructor(scenario: Scenario, { seed, window, trace }: RunSettings) {
    this.seed = seed;
    this.duration = durationOf(scenario);
    this.model = buildModel(scenario, seed, trace && new Trace(trace));
    this.windows = new Windows(this.model, window ?? defaultWindow(this.duration));
    const warmup = { time: warmupOf(scenario), run: () => this.endWarmup() };
    // Last first, so that the next one can be popped.
    this.actions = [warmup, ...this.model.actions].sort((a, b) => a.time - b.time).reverse();
  }

  /** Returns whether there is more to do. Nothing that is due at exactly the end happens. */
  advance(): boolean {
    const { kernel, ledger } = this.model;
    const { windows, actions, duration } = this;
    const stop = Math.min(duration, windows.nextEnd, actions.at(-1)?.time ?? Infinity);
    const hasReached = kernel.runUntil(stop, EVENTS_IN_A_SLICE);
    if (ledger.inFlight.value > MOST_IN_FLIGHT) throw overflowError(this.model);
    if (!hasReached) return true;
    if (stop === windows.nextEnd) windows.close();
    if (stop === duration) return false;
    while (actions.at(-1)?.time === stop) actions.pop()!.run();
    return true;
  }

  /** Runs to the end, if that is still to do. */
  finish(): Result {
    while (this.model.kernel.now < this.duration) this.advance();
    this.model.ledger.endTrace();
    return {
      ...summarise(this.model, this.seed),
      series: this.windows.series(),
      histogram: histogramOf(this.model.ledger.latency),
    };
  }

  private endWarmup(): void {
    const { ledger, gauges } = this.model;
    ledger.endWarmup();
    for (const gauge of gauges) gauge.endWarmup();
  }
}
