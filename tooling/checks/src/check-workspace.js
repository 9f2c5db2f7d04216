// Rules of the workspace that no general linter knows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, ROOT, workspacePackages } from '@x/tooling-bootstrap/workspace';
import { floorProblems } from './floors.js';

/** @param {string} folder */
function readSources(folder) {
  return new Map(filesIn(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

const problems = workspacePackages()
  .filter(({ group }) => group === 'packages')
  .flatMap(({ folder, manifest }) => floorProblems(manifest, readSources(join(folder, 'src'))));

if (/\btarball: /.test(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8'))) {
  problems.push('pnpm-lock.yaml gives the address of a tarball, which ties it to one registry');
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length === 0 ? 0 : 1;
