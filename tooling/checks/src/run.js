import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Only to catch a hang. */
const TIMEOUT_MS = 15 * 60_000;

/**
 * Gives a program's stdout. If it fails, the error holds all that it printed.
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<string>}
 */
export function run(cwd, program, ...args) {
  // pnpm points NODE_PATH at the workspace, where an installed package would find what it forgot to depend on.
  const env = { ...process.env, NODE_PATH: undefined, REHEARSE_BOOTSTRAP: undefined };
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, timeout: TIMEOUT_MS }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}${stdout}`));
      else resolve(stdout);
    });
  });
}

/**
 * The path of a program that this package depends on.
 * @param {string} name
 */
export function tool(name) {
  return fileURLToPath(new URL(`../node_modules/.bin/${name}`, import.meta.url));
}

/**
 * Makes an empty project and installs into it with npm, as a user would.
 * @param {string} folder
 * @param {string[]} specs
 */
export async function installInto(folder, ...specs) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
}
