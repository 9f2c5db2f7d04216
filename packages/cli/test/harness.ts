import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('./rehearse.js', import.meta.url));

/** A scratch folder holding `files`, in which the built command can be run. It is removed after the test. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'rehearse-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    write,
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    list: () => readdirSync(folder, { recursive: true }).sort(),
    run(args, { env = {}, ...options } = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args.map(String)], {
        cwd: folder,
        env: { PATH: process.env.PATH, ...env },
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
        ...options,
      });
      return { status, stdout, stderr };
    },
  };
}
