import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes files to a folder that goes away after the test, and gives a function from their names to their paths. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'validate-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = '') => join(folder, name);
}

export const fileOf = (content, name = 'data.csv') => folderOf({ [name]: content })(name);

/** For each step its count of failures, or its problem. */
export const failures = async (validation, options) =>
  (await validation.run(options)).steps.map(({ failed, problem }) => problem ?? failed);
