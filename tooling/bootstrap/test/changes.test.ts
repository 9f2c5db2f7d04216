import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { staleOutput } from '../src/stale-output.js';
import { fingerprint } from '../src/stamp.js';

function folderWith(...files) {
  const folder = mkdtempSync(join(tmpdir(), 'bootstrap-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), '');
  }
  return folder;
}

test('output is stale when its source has moved', () => {
  const folder = folderWith('src/new/a.ts', 'dist/new/a.js', 'dist/new/a.d.ts', 'dist/a.js', 'dist/a.d.ts');
  expect(staleOutput(folder)).toEqual([join(folder, 'dist/a.d.ts'), join(folder, 'dist/a.js')]);
});

test('a fingerprint holds until a file is written or removed', () => {
  const file = join(folderWith('a.ts'), 'a.ts');
  const first = fingerprint([file]);
  expect(fingerprint([file])).toBe(first);
  writeFileSync(file, 'changed');
  const second = fingerprint([file]);
  rmSync(file);
  expect(new Set([first, second, fingerprint([file])]).size).toBe(3);
});
