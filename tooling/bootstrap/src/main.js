// The root's npm scripts. They run before anything is installed, so this package uses nothing but Node.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt } from './build.js';
import { runTests } from './run-tests.js';
import { NESTED, STDOUT, turbo, withPnpm } from './tools.js';
import { ROOT } from './workspace.js';

const LINTERS = [
  ['biome', 'check', '--error-on-warnings'],
  turbo('typecheck', '--continue', '--output-logs=errors-only'),
  ['pnpm', '--dir', 'tooling/checks', 'run', 'knip'],
  ['node', 'tooling/checks/src/check-workspace.js'],
];

/**
 * Runs a built script in this process, from the folder where the user typed the command.
 * @param {string} script
 * @param {string[]} args
 */
async function become(script, args) {
  const file = join(ROOT, script);
  process.argv = [process.execPath, file, ...args];
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(file).href);
}

/** @type {Record<string, (args: string[]) => unknown>} What each script does once the workspace is built. */
const SCRIPTS = {
  build() {},
  prepare() {},
  start: (args) => become('apps/rehearse/dist/bundle/rehearse.cjs', args.length > 0 ? args : ['demo']),
  bench: (args) => become('tooling/bench/dist/main.js', args),
  test() {
    process.exitCode = runTests();
  },
  lint() {
    const failed = LINTERS.filter((argv) => withPnpm(argv, STDOUT) !== 0);
    for (const argv of failed) console.error(`Failed: ${argv.join(' ')}`);
    process.exitCode = failed.length === 0 ? 0 : 1;
  },
  'check-installs'() {
    process.exitCode = withPnpm(['node', 'tooling/checks/src/check-installs.js'], STDOUT);
  },
};

const [name = '', ...args] = process.argv.slice(2);
const script = SCRIPTS[name];
if (script === undefined)
  throw new Error(`there is no script "${name}"; use one of: ${Object.keys(SCRIPTS).join(', ')}`);

// `prepare` is for npm, which calls it to build a git dependency. pnpm calls it too, after every install.
const calledByNpm = process.env.npm_config_user_agent?.startsWith('npm/') && !process.env[NESTED];
if (name !== 'prepare' || calledByNpm) {
  ensureBuilt();
  await script(args);
}
