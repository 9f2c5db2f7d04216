import assert from 'node:assert/strict';
import { join } from 'node:path';
import { run, tool } from './run.js';

/** @import { Package } from '@x/tooling-bootstrap/workspace' */
/** @typedef {Package & { tarball: string }} Packed */

/**
 * pnpm, unlike npm, replaces `workspace:` and `catalog:` with versions and adds the root's LICENSE.
 * @param {Package} workspacePackage
 * @param {string} destination
 * @returns {Promise<Packed>}
 */
export async function pack(workspacePackage, destination) {
  const tarball = join(destination, `${workspacePackage.manifest.name.replace('@x/', 'x-')}.tgz`);
  await run(workspacePackage.folder, 'pnpm', 'pack', '--out', tarball);
  return { ...workspacePackage, tarball };
}

/** @param {Packed} packed */
export async function checkTarball({ folder, manifest, tarball }) {
  const files = (await run(folder, 'tar', '-tzf', tarball)).split('\n');
  for (const file of ['LICENSE', 'README.md']) assert(files.includes(`package/${file}`), `it has no ${file}`);
  await run(folder, tool('publint'), 'run', '--strict', tarball);
  if (manifest.exports) await run(folder, tool('attw'), '--profile', 'esm-only', '--no-definitely-typed', tarball);
}

/**
 * A library and those that it needs, however indirectly.
 * @param {Packed} library
 * @param {Packed[]} all
 */
export function withDependencies(library, all) {
  const needed = new Set([library]);
  for (const { manifest } of needed) {
    const names = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies };
    for (const other of all) if (other.manifest.name in names) needed.add(other);
  }
  return [...needed];
}
