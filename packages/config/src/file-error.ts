import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type ErrorKind, RehearseError } from './problem.js';
import { nearestName } from './suggest.js';

export type FileAction = 'read' | 'write';
type Diagnosis = readonly [kind: ErrorKind, code: string, reason: string, fix: string];

const DISK_FULL: Diagnosis = [
  'environment',
  'disk-full',
  'the disk is full',
  'free some space, or write to another disk',
];
const DENIED: Diagnosis = [
  'environment',
  'permission-denied',
  'permission denied',
  'change its permissions, or choose another path',
];
const NOT_A_FOLDER: Diagnosis = ['input', 'not-a-folder', 'part of the path is a file, not a folder', 'check the path'];

const DIAGNOSES: Readonly<Record<string, Diagnosis>> = {
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EACCES: DENIED,
  EPERM: DENIED,
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EFBIG: [
    'environment',
    'file-too-large',
    'it would be larger than this system allows',
    'write it in parts, or raise the limit',
  ],
  EROFS: ['environment', 'read-only', 'the disk is read-only', 'write to another disk'],
  EISDIR: ['input', 'is-a-folder', 'it is a folder', 'name a file'],
  ENAMETOOLONG: ['input', 'name-too-long', 'its name is too long', 'use a shorter name'],
};

function missingFileFix(file: string): string {
  try {
    const nearest = nearestName(basename(file), readdirSync(dirname(file)));
    return nearest === undefined || nearest === basename(file)
      ? 'check the path'
      : `did you mean "${join(dirname(file), nearest)}"?`;
  } catch {
    return `check the path: the folder "${dirname(file)}" does not exist`;
  }
}

function diagnose(error: unknown, file: string): Diagnosis {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return ['input', 'missing-file', 'there is no such file', missingFileFix(file)];
  return DIAGNOSES[code] ?? ['environment', 'file-failure', message, 'check the disk and try again'];
}

/** Explains an error from `node:fs`. A wrong path is the caller's to mend; a full disk is the environment's failure. */
export function fileError(error: unknown, file: string, action: FileAction): RehearseError {
  if (error instanceof RehearseError) return error;
  const [kind, code, reason, fix] = diagnose(error, file);
  return new RehearseError({ code, file, cause: `cannot ${action} it: ${reason}`, fix }, { kind, cause: error });
}
