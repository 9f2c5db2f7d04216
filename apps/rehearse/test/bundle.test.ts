import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const BIN = fileURLToPath(new URL(`../${manifest.bin.rehearse}`, import.meta.url));
const rehearse = (...args) => execFileSync(process.execPath, [BIN, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 });

test("prints the app's version", () => {
  expect(rehearse('--version').trim()).toBe(manifest.version);
});

test('finds its locale data and its workers', () => {
  // Long enough that the second thread starts before the first has finished.
  const args = ['generate', 'last_name', 'city', '-n', '4M', '--seed', '1', '-f', 'csv'];
  const output = rehearse(...args, '--threads', '1');
  expect(output).toContain('\nSmith,');
  expect(rehearse(...args, '--threads', '2') === output).toBe(true);
});

test('exits with the code of the command', () => {
  expect(spawnSync(process.execPath, [BIN, 'no-such-command']).status).toBe(2);
});

test('ships the licences of the libraries in the bundle', () => {
  const notices = readFileSync(new URL('../dist/THIRD-PARTY-NOTICES.txt', import.meta.url), 'utf8');
  expect(notices).toMatch(/^commander \d.*\n\n\(The MIT License\)/m);
});
