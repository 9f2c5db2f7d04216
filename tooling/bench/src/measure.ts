import { type Command, type Run, runOnce } from './run-once.js';

/**
 * Runs each contender `runs` times and gives the median of each figure, with the last run's stdout.
 * They take turns, so that a slow spell of the machine falls on all of them alike.
 */
export async function measure<Name extends string>(
  contenders: Readonly<Record<Name, Command>>,
  runs: number,
): Promise<Record<Name, Run>> {
  const entries = Object.entries<Command>(contenders).map(([name, command]) => ({ name, command, done: [] as Run[] }));
  for (let round = 0; round < runs; round++) {
    for (const { command, done } of entries) {
      done.push(await runOnce(command));
      await command.afterwards?.();
    }
  }
  return Object.fromEntries(entries.map(({ name, done }) => [name, typicalRun(done)])) as Record<Name, Run>;
}

function typicalRun(runs: readonly Run[]): Run {
  return {
    wallSeconds: median(runs.map((run) => run.wallSeconds)),
    cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
    peakMegabytes: median(runs.map((run) => run.peakMegabytes)),
    stdout: runs.at(-1)!.stdout,
  };
}

function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}
