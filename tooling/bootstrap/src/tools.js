import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { ROOT, readManifest } from './workspace.js';

export const STDOUT = 1;
export const STDERR = 2;

/** Set for everything that runs under these scripts, so that pnpm's install doesn't start them again. */
export const NESTED = 'REHEARSE_BOOTSTRAP';

/**
 * Options of an outer `npm install` that would reach our own install through the environment.
 * npm prepares a git dependency with `--force`, which to pnpm means the binaries of every platform.
 */
const OUTER_OPTIONS = /^npm_config_(?:global|location|force|omit|production)$/i;

/**
 * Runs a program at the root with the pinned pnpm on its path, and gives its exit code.
 * @param {string[]} argv
 * @param {number} output Where its stdout goes.
 * @param {Record<string, string>} [variables]
 */
export function withPnpm(argv, output, variables) {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_OPTIONS.test(name))),
    [NESTED]: '1',
    TURBO_TELEMETRY_DISABLED: '1',
    npm_config_update_notifier: 'false',
    ...variables,
  };
  // npm's own script is safer than its name, which on Windows is a batch file that only a shell can start.
  const script = process.env.npm_execpath;
  const [npm, ...first] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  const args = [...first, 'exec', '--yes', '--prefer-offline', `--package=${readManifest(ROOT).packageManager}`, '--'];
  const { status, error } = spawnSync(npm, [...args, ...argv], {
    cwd: ROOT,
    env,
    stdio: ['ignore', output, 'inherit'],
  });
  if (error) throw error;
  return status ?? 1;
}

/**
 * A turbo command line that runs one task per core.
 * @param {string[]} args
 */
export function turbo(...args) {
  return ['turbo', 'run', `--concurrency=${availableParallelism()}`, ...args];
}
