import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { locatedError, originOf, type Problem } from '@x/config';
import type { Seed } from '@x/rng';
import type { Result, Summary } from '../results/types.js';
import { durationOf } from '../scenario/defaults.js';
import { checkScenario } from '../scenario/read.js';
import type { Scenario } from '../scenario/types.js';
import { type Intervals, intervalsOf } from './intervals.js';
import { Run } from './run.js';
import { checkOptions, optionError, type SimulateOptions } from './simulate.js';

export type ReplicateOptions = SimulateOptions &
  Readonly<{
    runs: number;
    /** The most threads to use, 1 by default. It changes no figure. */
    threads?: number;
    signal?: AbortSignal;
    /** In simulated seconds, over all the runs. */
    onProgress?: (progress: Readonly<{ done: number; total: number }>) => void;
  }>;

export type Replications = Readonly<{
  /** The first run in full. It has the given seed, and it alone is traced. */
  first: Result;
  /** Every run, with a seed that repeats it. */
  runs: readonly Summary[];
  intervals: Intervals;
}>;

export type Reply = Readonly<{ summary: Summary }> | Readonly<{ problems: readonly Problem[] }>;

function requireWhole(name: string, value: number, most: number): void {
  if (!(Number.isInteger(value) && value >= 1 && value <= most))
    throw optionError(`${name} cannot be ${value}`, `use a whole number from 1 to ${most}`);
}

/** Gives the event loop a turn every so many simulated steps, so that signals, progress and other threads are heard. */
async function finishInSlices(run: Run, signal: AbortSignal, onTime: (seconds: number) => void): Promise<Result> {
  while (run.advance()) {
    onTime(run.model.kernel.now);
    await setImmediate();
    signal.throwIfAborted();
  }
  return run.finish();
}

/** Runs a scenario several times on independent seeds, and gives confidence intervals for its figures. */
export async function replicate(given: Scenario, options: ReplicateOptions): Promise<Replications> {
  const { runs: count, threads = 1, seed = 0, window, trace, onProgress } = options;
  const scenario = checkScenario(given);
  checkOptions(scenario, options, ['runs', 'threads', 'signal', 'onProgress']);
  requireWhole('runs', count, 10_000);
  requireWhole('threads', threads, 256);

  const duration = durationOf(scenario);
  const seedOf = (index: number): Seed => (index === 0 ? seed : `${seed}/${index + 1}`);
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, ...(options.signal ? [options.signal] : [])]);
  const runs: Summary[] = [];
  let [taken, finished, underWay] = [1, 0, 0];
  const report = (): void => onProgress?.({ done: finished * duration + underWay, total: count * duration });

  async function runHere(index: number): Promise<Result> {
    const settings = index === 0 ? { window, trace } : { window: duration };
    const result = await finishInSlices(new Run(scenario, { ...settings, seed: seedOf(index) }), signal, (seconds) => {
      underWay = seconds;
      report();
    });
    const { series, histogram, ...summary } = result;
    [runs[index], underWay] = [summary, 0];
    finished++;
    return result;
  }

  async function workHere(): Promise<Result> {
    const first = await runHere(0);
    while (taken < count) await runHere(taken++);
    return first;
  }

  async function workOn(worker: Worker): Promise<void> {
    while (taken < count) {
      const index = taken++;
      worker.postMessage(seedOf(index));
      const [reply] = (await once(worker, 'message', { signal })) as [Reply];
      if ('problems' in reply) throw locatedError(reply.problems, originOf(scenario));
      runs[index] = reply.summary;
      finished++;
      report();
    }
  }

  const workers = Array.from(
    { length: Math.min(threads, count) - 1 },
    () => new Worker(new URL('./sim-worker.js', import.meta.url), { workerData: scenario, execArgv: [] }),
  );
  try {
    const [first] = await Promise.all([workHere(), ...workers.map(workOn)]);
    return { first, runs, intervals: intervalsOf(runs) };
  } finally {
    stop.abort();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
