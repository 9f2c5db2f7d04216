/** The keys and indices that lead to a value inside a document. */
export type Path = readonly (string | number)[];

/** Lines and columns count from 1. */
export type Location = Readonly<{ file?: string; line?: number; column?: number }>;

/** One thing that is wrong, as fields for programs. `formatProblem` gives the text for people. */
export type Problem = Location &
  Readonly<{
    /** A stable kebab-case name for this kind of problem. */
    code: string;
    cause: string;
    fix: string;
    path?: Path;
    /** Whether the fault is in the last key of `path` or, by default, in its value. */
    part?: 'key' | 'value';
  }>;

/** `input` is the caller's to mend (exit code 2); `environment` is a disk, network or server (exit code 3). */
export type ErrorKind = 'input' | 'environment';

const BRAND = Symbol.for('@x/config/RehearseError');

/** Every expected failure of every package. It carries all the problems that were found, not just the first. */
export class RehearseError extends Error {
  override readonly name: string = 'RehearseError';
  readonly kind: ErrorKind;
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[], options: Readonly<{ kind?: ErrorKind; cause?: unknown }> = {}) {
    const list = [problems].flat();
    super(list.map(formatProblem).join('\n'), options.cause === undefined ? undefined : { cause: options.cause });
    this.kind = options.kind ?? 'input';
    this.problems = list;
    Object.defineProperty(this, BRAND, { value: true });
  }
}

// Packages are pinned one by one, so a program may hold two copies of this class. `instanceof` must accept both.
Object.defineProperty(RehearseError, Symbol.hasInstance, {
  value: (value: unknown): boolean => typeof value === 'object' && value !== null && BRAND in value,
});

function formatPath(path: Path): string {
  const steps = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
  });
  return steps.join('').replace(/^\./, '');
}

function formatPlace({ file, line, column, path = [] }: Problem): string {
  if (file === undefined) return line === undefined ? formatPath(path) : `line ${line}`;
  if (line === undefined) return file;
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

/** `file:line:column: cause`, then the fix on a line of its own. Without a file, the path names the place. */
export function formatProblem(problem: Problem): string {
  const place = formatPlace(problem);
  return `${place === '' ? '' : `${place}: `}${problem.cause}\n  fix: ${problem.fix}`;
}
