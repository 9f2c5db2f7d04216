import type { TableSource } from '@x/validate';
import { usageError } from './usage-error.js';

/** A path, or `-` for standard input, with the name that a stream needs. */
export function sourceOf(path: string): [TableSource, Readonly<{ name?: string }>] {
  if (path !== '-') return [path, {}];
  if (process.stdin.isTTY)
    throw usageError('"-" is standard input, but nothing is piped in', 'pipe the data in, or give its path');
  return [process.stdin, { name: 'standard input' }];
}
