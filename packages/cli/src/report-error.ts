import { formatProblem, type Problem, RehearseError } from '@x/config';
import type { Channel } from './context.js';
import { printable } from './terminal/printable.js';

const BAD_INPUT = 2;
const ENVIRONMENT_FAILED = 3;
const MOST_PROBLEMS_SHOWN = 50;

function printProblem(problem: Problem, { print, style }: Channel): void {
  const { file, cause, fix } = problem;
  const safe = { ...problem, file: file && printable(file), cause: printable(cause), fix: printable(fix) };
  const [heading, ...rest] = formatProblem(safe).split('\n');
  print([style.red(heading!), ...rest].join('\n'));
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
