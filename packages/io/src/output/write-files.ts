import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileError, RehearseError } from '@x/config';
import { PendingFile } from './pending-file.js';

export interface OutputFile {
  /** Appends. `data` may be reused as soon as this returns. */
  write(data: string | Uint8Array): void;
}

/** Starts a file, making its folder if need be. */
export type CreateFile = (path: string) => OutputFile;

export type WriteFilesOptions = Readonly<{
  /** Files that must not be overwritten, under any name or link. */
  inputs?: readonly string[];
}>;

const unfinished = new Set<PendingFile>();

/** Last first, so that a new folder is empty by the time that the file which made it is discarded. */
function discard(files: Iterable<PendingFile>): void {
  for (const file of [...files].reverse()) file.discard();
}

const discardUnfinished = (): void => discard(unfinished);

function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function refuseInput(path: string, inputs: readonly string[]): void {
  const identity = identityOf(path);
  if (identity === undefined || !inputs.some((input) => identityOf(input) === identity)) return;
  throw new RehearseError({
    code: 'overwrites-input',
    file: path,
    cause: 'this output is also an input',
    fix: 'write to another file',
  });
}

function refuseRepeat(path: string, taken: Set<string>): void {
  // A device, such as /dev/null, can take any number of outputs.
  const isDevice = identityOf(path) === undefined && existsSync(path);
  if (!isDevice && taken.has(resolve(path)))
    throw new RehearseError({
      code: 'repeated-output',
      file: path,
      cause: 'two outputs would go to this file',
      fix: 'give each its own',
    });
  taken.add(resolve(path));
}

function explained(path: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw fileError(error, path, 'write');
  }
}

/**
 * The files that `work` creates take their names only after it has succeeded and all of them are complete. If it
 * throws, or the process exits, old files stay as they were and nothing new is left.
 */
export async function writeFiles<T>(
  work: (create: CreateFile) => T | Promise<T>,
  { inputs = [] }: WriteFilesOptions = {},
): Promise<T> {
  const paths = new Map<PendingFile, string>();
  const taken = new Set<string>();
  const create: CreateFile = (path) => {
    refuseInput(path, inputs);
    refuseRepeat(path, taken);
    const file = new PendingFile(path);
    if (unfinished.size === 0) process.on('exit', discardUnfinished);
    unfinished.add(file);
    paths.set(file, path);
    explained(path, () => file.open());
    return { write: (data) => explained(path, () => file.write(data)) };
  };
  try {
    const result = await work(create);
    for (const [file, path] of paths) explained(path, () => file.close());
    for (const [file, path] of paths) explained(path, () => file.commit());
    return result;
  } catch (error) {
    discard(paths.keys());
    throw error;
  } finally {
    for (const file of paths.keys()) unfinished.delete(file);
    if (unfinished.size === 0) process.off('exit', discardUnfinished);
  }
}
