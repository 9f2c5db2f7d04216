import { parseTemporal } from '@x/expr';
import { fieldError, type ResolvedField } from '@x/schema';

const DATE_OPTIONS = ['from', 'to', 'refDate'];
const TAKES_A_LIST = /^helpers\.(arrayElements?|weightedArrayElement|shuffle|uniqueArray)$/;

/** faker hands text to `new Date`, which reads it in the machine's time zone. */
function inUtc(field: ResolvedField, option: string, value: unknown): unknown {
  if (typeof value !== 'string' || !DATE_OPTIONS.includes(option)) return value;
  const seconds = parseTemporal('datetime', value);
  if (seconds !== undefined) return Math.round(seconds * 1000);
  const fix = 'write it like 2024-01-31 or 2024-01-31T09:30:00Z';
  throw fieldError(field, 'args', 'faker-failed', `"${option}" is "${value}", which is not a date`, fix);
}

/** A method's arguments, in a form that faker cannot misread. */
export function fakerArgs(field: ResolvedField, method: string, args: readonly unknown[]): unknown[] {
  if (TAKES_A_LIST.test(method) && !Array.isArray(args[0])) {
    const cause = `the first argument of ${method} must be a list`;
    throw fieldError(field, 'args', 'faker-failed', cause, 'write it like args: [[a, b, c]]');
  }
  if (!/^(date|git|string)\./.test(method)) return [...args];
  return args.map((arg) =>
    arg?.constructor === Object
      ? Object.fromEntries(Object.entries(arg).map(([option, value]) => [option, inUtc(field, option, value)]))
      : arg,
  );
}
