import { formatProblem, type Problem, RehearseError } from '@x/config';
import type { Channel } from './context.js';
import { printable } from './terminal/printable.js';
import type { Paint } from './terminal/style.js';

const BAD_INPUT = 2;
const ENVIRONMENT_FAILED = 3;
const MOST_ALIKE_WARNINGS = 3;
const MOST_PROBLEMS_SHOWN = 50;

function printProblem(problem: Problem, { print, style }: Channel, paint: Paint = style.red): void {
  const { file, cause, fix } = problem;
  const safe = { ...problem, file: file && printable(file), cause: printable(cause), fix: printable(fix) };
  const [heading, ...rest] = formatProblem(safe).split('\n');
  print([paint(heading!), ...rest].join('\n'));
}

/** Prints an error for people, and gives the exit code for it. */
export function reportError(error: unknown, err: Channel, showsStack: boolean): number {
  if (showsStack) console.error(error);
  if (!(error instanceof RehearseError)) {
    const cause = `unexpected error: ${error instanceof Error ? error.message : String(error)}`;
    printProblem({ code: 'unexpected', cause, fix: 'run again with --debug, and report what it prints' }, err);
    return ENVIRONMENT_FAILED;
  }
  for (const problem of error.problems.slice(0, MOST_PROBLEMS_SHOWN)) printProblem(problem, err);
  if (error.problems.length > MOST_PROBLEMS_SHOWN)
    err.print(`and ${error.problems.length - MOST_PROBLEMS_SHOWN} more problems`);
  return error.kind === 'input' ? BAD_INPUT : ENVIRONMENT_FAILED;
}

/** A file often repeats one habit, so each kind of warning is shown three times at most. */
export function printWarnings(warnings: readonly Problem[], err: Channel): void {
  const counts = new Map<string, number>();
  for (const warning of warnings) {
    const kind = warning.code === 'unknown-key' ? warning.cause : warning.code;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (counts.get(kind)! <= MOST_ALIKE_WARNINGS)
      printProblem({ ...warning, cause: `warning: ${warning.cause}` }, err, err.style.yellow);
  }
  const hidden = [...counts.values()].reduce((sum, count) => sum + Math.max(0, count - MOST_ALIKE_WARNINGS), 0);
  if (hidden > 0) err.print(`and ${hidden} more like these`);
}
