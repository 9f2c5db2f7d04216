import { RehearseError } from '@x/config';
import type { Page } from '@x/figures';
import { analyseFlow, describeSummary, type FlowAnalysis, type LogFile, readLog } from '@x/flowmetrics';
import type { Channel } from '../../context.js';
import { toReadOptions } from '../../read-options.js';
import { printWarnings } from '../../report-error.js';
import { printable } from '../../terminal/printable.js';
import { usageError } from '../../usage-error.js';
import { stemOf } from './folder.js';
import type { FlowFlags } from './index.js';

export type AnalysedFile = Readonly<{
  log: LogFile;
  analysis: FlowAnalysis;
  /** The summary, without charts. */
  page: Page;
  /** Paths within the folder. */
  written: readonly string[];
}>;

function read(file: string, flags: FlowFlags): Promise<LogFile> {
  const { startColumn, endColumn, idColumn, classColumn, skipBadRows } = flags;
  const options = { ...toReadOptions(flags), startColumn, endColumn, idColumn, classColumn, skipBadRows };
  if (file !== '-') return readLog(file, options);
  if (process.stdin.isTTY) throw usageError('nothing is piped in for "-"', 'pipe the log in, or give its path');
  return readLog(process.stdin, { ...options, name: 'standard input' });
}

async function timeOf(flag: string, text: string | undefined, log: LogFile): Promise<number | undefined> {
  if (text === undefined) return undefined;
  if (text === 'now' && log.clock === 'date') return Math.floor(Date.now() / 1000);
  return log.readTime(text).catch((error: unknown) => {
    if (!(error instanceof RehearseError)) throw error;
    throw new RehearseError(error.problems.map((problem) => ({ ...problem, cause: `${flag}: ${problem.cause}` })));
  });
}

/** Reads and analyses a file, prints notes and warnings on `err`, and writes the scenario if there is a `folder`. */
export async function analyseFile(
  file: string,
  folder: string | undefined,
  flags: FlowFlags,
  err: Channel,
): Promise<AnalysedFile> {
  const log = await read(file, flags);
  const { samplingFrequency: sampling, anchor, outlierIqr, outlierIqrTwoSided } = flags;
  const idleFlags = [
    anchor !== undefined && sampling === undefined && '--anchor does nothing without --sampling-frequency',
    outlierIqrTwoSided === true &&
      outlierIqr === undefined &&
      '--outlier-iqr-two-sided does nothing without --outlier-iqr',
  ].filter((note) => note !== false);
  for (const note of [...log.guesses, ...idleFlags]) err.print(err.style.dim(`note: ${printable(note)}`));
  printWarnings(log.warnings, err);

  const analysis = analyseFlow(log, {
    dropUnknownStart: flags.dropUnknownStart,
    asOf: await timeOf('--as-of', flags.asOf, log),
    only: flags.completed ? 'completed' : flags.incomplete ? 'incomplete' : undefined,
    classes: flags.classes,
    outlierHours: flags.outlierHours,
    outlierPercentile: flags.outlierPctl,
    outlierIqr,
    outlierIqrTwoSided,
    epsilon: flags.epsilon,
    horizonDays: flags.horizonDays,
    sampling,
    anchor: sampling === undefined ? undefined : anchor,
    forecastItems: flags.forecastItems,
    forecastBy: await timeOf('--forecast-by', flags.forecastBy, log),
    seed: flags.seed,
    boundary: flags.boundary ?? stemOf(file),
  });
  const written =
    folder === undefined ? [] : await (await import('./outputs.js')).writeScenario(folder, file, flags, log, analysis);
  return { log, analysis, page: describeSummary(analysis), written };
}
