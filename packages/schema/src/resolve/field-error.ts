import { type Path, type Problem, RehearseError } from '@x/config';
import { toSnakeCase } from '../options.js';
import type { ResolvedField } from './resolved.js';

/** The error for one key of a field, or for the whole field. */
export function fieldError(
  field: ResolvedField,
  key: string | undefined,
  code: string,
  cause: string,
  fix: string,
): RehearseError {
  const path: Path = key === undefined ? field.path : [...field.path, toSnakeCase(key)];
  return new RehearseError({ code, path, cause: `${field.label}: ${cause}`, fix });
}

/** Runs something that knows nothing of the schema, such as the expression checker, and gives its error a place. */
export function atKey<T>(field: ResolvedField, key: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const problem: Problem | undefined = error instanceof RehearseError ? error.problems[0] : undefined;
    if (problem === undefined || problem.path !== undefined) throw error;
    throw fieldError(field, key, problem.code, problem.cause, problem.fix);
  }
}

/** A field with a problem counts as untyped, so to say that its users need its type would only mislead. */
export function withoutEchoes(problems: readonly Problem[]): readonly Problem[] {
  const others = problems.filter(({ code }) => code !== 'untyped-value');
  return others.length > 0 ? others : problems;
}
