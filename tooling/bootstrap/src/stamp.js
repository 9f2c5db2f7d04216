import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

/** Inside node_modules, so that deleting that forgets what was done. */
const STAMPS = join(ROOT, 'node_modules/.cache/rehearse');

/**
 * Changes when one of the files is added, removed, written or moved.
 * @param {string[]} files
 */
export function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) {
    const stats = statSync(file, { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.size} ${stats?.ctimeMs}\n`);
  }
  return hash.digest('hex');
}

/**
 * @param {string} step
 * @param {string} state
 */
export function hasStamp(step, state) {
  const file = join(STAMPS, step);
  return existsSync(file) && readFileSync(file, 'utf8') === state;
}

/**
 * @param {string} step
 * @param {string} state
 */
export function writeStamp(step, state) {
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(join(STAMPS, step), state);
}
