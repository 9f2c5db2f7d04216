import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { staleOutput } from './stale-output.js';
import { fingerprint, hasStamp, writeStamp } from './stamp.js';
import { STDERR, turbo, withPnpm } from './tools.js';
import { filesIn, ROOT, workspacePackages } from './workspace.js';

/** @import { Package } from './workspace.js' */

const NOT_SOURCE = new Set(['node_modules', '.turbo', 'dist', 'test']);

/** Installs and builds whatever has changed. Asking pnpm and turbo takes seconds, so they are asked only then. */
export function ensureBuilt() {
  const packages = workspacePackages();
  const manifests = fingerprint([
    ...['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'].map((file) => join(ROOT, file)),
    ...packages.map(({ folder }) => join(folder, 'package.json')),
  ]);
  if (!hasStamp('install', manifests)) {
    const options = ['--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false', '--loglevel=warn'];
    step('Installing dependencies', ['pnpm', 'install', ...options]);
    writeStamp('install', manifests);
  }

  // Sources are read before the build, so that an edit made during it is built next time.
  const sources = manifests + fingerprint([join(ROOT, 'turbo.json'), ...packages.flatMap(sourceFiles)]);
  const state = () => sources + fingerprint(packages.flatMap(({ folder }) => pathsIn(join(folder, 'dist'))));
  if (!hasStamp('build', state())) {
    step('Building', turbo('build', '--output-logs=errors-only'));
    const compiled = packages.filter(({ manifest }) => manifest.scripts?.build === 'tsc');
    for (const file of compiled.flatMap(({ folder }) => staleOutput(folder))) rmSync(file);
    writeStamp('build', state());
  }
}

/**
 * @param {string} title
 * @param {string[]} argv
 */
function step(title, argv) {
  console.error(`${title}...`);
  const status = withPnpm(argv, STDERR);
  if (status !== 0) {
    console.error(`${title} failed; the cause is above.`);
    process.exit(status);
  }
}

/** @param {Package} workspacePackage */
function sourceFiles({ folder }) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.has(entry.name))
    .flatMap((entry) => (entry.isDirectory() ? pathsIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}

/** @param {string} folder */
function pathsIn(folder) {
  return filesIn(folder).map((file) => join(folder, file));
}
