import { join } from 'node:path';
import { filesIn } from './workspace.js';

/**
 * What tsc once wrote to `dist` for a source file that is gone. tsc never deletes it, and it would be packed.
 * @param {string} folder A package.
 */
export function staleOutput(folder) {
  const sources = new Set(filesIn(join(folder, 'src')));
  return filesIn(join(folder, 'dist'))
    .filter((file) => !sources.has(file.replace(/\.(?:js|d\.ts)$/, '.ts')))
    .map((file) => join(folder, 'dist', file));
}
