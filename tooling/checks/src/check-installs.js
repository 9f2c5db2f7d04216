// Packs everything that is published and uses it from outside the checkout, as its users do.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { workspacePackages } from '@x/tooling-bootstrap/workspace';
import { checkAppInstall, checkGitInstall } from './app-install.js';
import { checkLibraryInstall } from './library-install.js';
import { checkTarball, pack } from './tarballs.js';

/** @import { Packed } from './tarballs.js' */
/** @typedef {[title: string, check: (project: string) => Promise<void>]} Check */

/**
 * @param {Packed} packed
 * @param {Packed[]} all
 * @returns {Check[]}
 */
function checksOf(packed, all) {
  const checkInstall = packed.group === 'apps' ? checkAppInstall : checkLibraryInstall;
  return [
    [`${packed.manifest.name} packs well`, () => checkTarball(packed)],
    [`${packed.manifest.name} installs and runs`, (project) => checkInstall(packed, all, project)],
  ];
}

/**
 * @param {Iterable<Check>} queue Shared by all who call this.
 * @param {string} scratch
 */
async function workThrough(queue, scratch) {
  for (const [title, check] of queue) {
    try {
      await check(mkdtempSync(join(scratch, 'project-')));
      console.log(`ok    ${title}`);
    } catch (error) {
      console.log(`FAIL  ${title}\n${error instanceof Error ? error.message : error}\n`);
      process.exitCode = 1;
    }
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'rehearse-installs-'));
try {
  const published = workspacePackages().filter(({ manifest }) => !manifest.private);
  const all = await Promise.all(published.map((workspacePackage) => pack(workspacePackage, scratch)));
  /** @type {Check[]} The slowest is first. */
  const checks = [
    ['the repository installs from git and runs', checkGitInstall],
    ...all.flatMap((p) => checksOf(p, all)),
  ];
  const queue = checks.values();
  await Promise.all(Array.from({ length: availableParallelism() }, () => workThrough(queue, scratch)));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
