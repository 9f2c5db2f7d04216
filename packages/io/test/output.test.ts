import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../src/index.js';

function scratch() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'rehearse-output-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return { at: (name) => join(folder, name), list: () => fs.readdirSync(folder, { recursive: true }).sort() };
}

test('files take their names only when all are complete', async () => {
  const { at, list } = scratch();
  await writeFiles((create) => {
    create(at('new/a.csv')).write('a');
    create(at('new/b.csv')).write(Buffer.from('b'));
    expect(list().filter((name) => name.endsWith('.csv'))).toEqual([]);
  });
  expect(list()).toEqual(['new', 'new/a.csv', 'new/b.csv']);
  expect(fs.readFileSync(at('new/b.csv'), 'utf8')).toBe('b');
});

test('a failure leaves the old file, and no new file or folder', async () => {
  const { at, list } = scratch();
  fs.writeFileSync(at('old.csv'), 'old');
  const failing = writeFiles((create) => {
    for (const name of ['old.csv', 'x/y/a.csv', 'x/y/b.csv']) create(at(name)).write('new');
    throw new Error('midway');
  });
  await expect(failing).rejects.toThrow('midway');
  expect(list()).toEqual(['old.csv']);
  expect(fs.readFileSync(at('old.csv'), 'utf8')).toBe('old');
});

test('a link is written through, and permissions are kept', async () => {
  const { at } = scratch();
  fs.writeFileSync(at('real.csv'), 'old', { mode: 0o600 });
  fs.symlinkSync('real.csv', at('link.csv'));
  await writeFiles((create) => create(at('link.csv')).write('new'));
  expect(fs.lstatSync(at('link.csv')).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(at('real.csv'), 'utf8')).toBe('new');
  expect(fs.statSync(at('real.csv')).mode & 0o777).toBe(0o600);
});

test('an input is not overwritten, even through a link', async () => {
  const { at } = scratch();
  fs.writeFileSync(at('in.yaml'), 'old');
  fs.symlinkSync('in.yaml', at('out.csv'));
  const writing = writeFiles((create) => create(at('out.csv')), { inputs: [at('in.yaml')] });
  await expect(writing).rejects.toThrow('this output is also an input');
});

test('a folder is not a file', async () => {
  const { at } = scratch();
  await expect(writeFiles((create) => create(at('.')))).rejects.toMatchObject({
    kind: 'input',
    problems: [{ code: 'is-a-folder' }],
  });
});

test.skipIf(!fs.existsSync('/dev/full'))(
  "a full disk is the environment's failure, and the device survives",
  async () => {
    const writing = writeFiles((create) => create('/dev/full').write('x'));
    await expect(writing).rejects.toMatchObject({ kind: 'environment', problems: [{ code: 'disk-full' }] });
    expect(fs.statSync('/dev/full').isCharacterDevice()).toBe(true);
  },
);
