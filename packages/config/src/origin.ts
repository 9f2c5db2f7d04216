import type { Document } from './document.js';
import { type Problem, RehearseError } from './problem.js';

/** What a value needs to remember of the file that it came from. */
export type Origin = Pick<Document, 'file' | 'locate'>;

const ORIGIN = Symbol.for('@x/config/origin');

/**
 * Lets an engine name a line long after parsing. The link is not enumerable, so the value still equals the one that
 * a builder makes, and can still be cloned to a thread.
 */
export function withOrigin<T extends object>(value: T, origin: Origin | undefined): T {
  return origin === undefined ? value : Object.defineProperty(value, ORIGIN, { value: origin, configurable: true });
}

export function originOf(value: object): Origin | undefined {
  return (value as { [ORIGIN]?: Origin })[ORIGIN];
}

/** One error for all the problems, placed in the file if there is one, and listed from top to bottom. */
export function locatedError(problems: readonly Problem[], origin: Origin | undefined): RehearseError {
  const located = problems.map((problem) => origin?.locate(problem) ?? problem);
  return new RehearseError(located.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)));
}
