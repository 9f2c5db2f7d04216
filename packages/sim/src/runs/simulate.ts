import { RehearseError, suggestName } from '@x/config';
import { formatCount } from '@x/figures';
import type { Seed } from '@x/rng';
import type { Result } from '../results/types.js';
import { durationOf } from '../scenario/defaults.js';
import { checkScenario } from '../scenario/read.js';
import type { Scenario } from '../scenario/types.js';
import { Run } from './run.js';

const MOST_WINDOWS = 100_000;

export type SimulateOptions = Readonly<{
  /** The default is 0: the library never draws on the clock. */
  seed?: Seed;
  /** Seconds in each point of the series. The default is 1, or more for a run of over 20 minutes. */
  window?: number;
  /** Gets the trace, in pieces as the run goes: a CSV with a line for each request. */
  trace?: (csv: string) => void;
}>;

export const optionError = (cause: string, fix: string): RehearseError =>
  new RehearseError({ code: 'bad-option', cause, fix });

export function checkOptions(scenario: Scenario, options: SimulateOptions, more: readonly string[] = []): void {
  const known = ['seed', 'window', 'trace', ...more];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw optionError(`there is no option "${unknown}"`, suggestName(unknown, known));
  const [duration, { window }] = [durationOf(scenario), options];
  if (window === undefined || (window >= duration / MOST_WINDOWS && window <= duration)) return;
  throw optionError(
    `the window cannot be ${window} s`,
    `use ${duration / MOST_WINDOWS} to ${duration} s, for at most ${formatCount(MOST_WINDOWS)} points`,
  );
}

/** Runs a scenario once. The same scenario and seed give the same result. */
export function simulate(scenario: Scenario, options: SimulateOptions = {}): Result {
  const checked = checkScenario(scenario);
  checkOptions(checked, options);
  return new Run(checked, { ...options, seed: options.seed ?? 0 }).finish();
}
