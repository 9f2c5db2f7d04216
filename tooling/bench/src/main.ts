import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describeMachine, markdownTable, missesTarget } from './report.js';
import type { Comparison, Suite } from './suite.js';

const SUITES = new URL('./suites/', import.meta.url);

async function runSuite(name: string): Promise<readonly Comparison[]> {
  const suite: Suite = (await import(new URL(`${name}.js`, SUITES).href)).default;
  const scratch = mkdtempSync(join(tmpdir(), 'rehearse-bench-'));
  try {
    return await suite(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const known = readdirSync(SUITES)
  .filter((file) => file.endsWith('.js'))
  .map((file) => basename(file, '.js'));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Use one of: ${known.join(', ')}`);
  process.exit(2);
}

console.log(describeMachine());
for (const name of asked.length > 0 ? asked : known) {
  console.log(`\n## ${name}\n`);
  const comparisons = await runSuite(name);
  console.log(markdownTable(comparisons));
  if (comparisons.some(missesTarget)) process.exitCode = 1;
}
