import { fileURLToPath } from 'node:url';
import type { Command } from './run-once.js';

const REHEARSE = new URL('../../../apps/rehearse/dist/bundle/rehearse.cjs', import.meta.url);

/** Node with these arguments. A URL stands for its file: `node(new URL('./generate/loop.js', import.meta.url))`. */
export function node(...args: readonly (string | URL)[]): Command {
  return { argv: [process.execPath, ...args.map((arg) => (arg instanceof URL ? fileURLToPath(arg) : arg))] };
}

/** The bundled command, as users run it. */
export function rehearse(...args: readonly string[]): Command {
  return node(REHEARSE, ...args);
}
