import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { node } from '../src/commands.js';
import { measure } from '../src/measure.js';
import { runOnce } from '../src/run-once.js';

test('counts the CPU time of every thread, as the process itself does', async () => {
  const spin = 'while (process.cpuUsage().user < 300000);';
  const { cpuSeconds, stdout } = await runOnce(
    node(
      '-e',
      `new (require('node:worker_threads').Worker)('${spin}', { eval: true })
        .on('exit', () => console.log(process.cpuUsage().user + process.cpuUsage().system))`,
    ),
  );
  expect(Number(stdout)).toBeGreaterThan(300_000);
  expect(cpuSeconds + 0.002).toBeGreaterThanOrEqual(Number(stdout) / 1e6);
});

test.runIf(process.platform === 'linux')('sees the peak memory of the command, not of the shell', async () => {
  const { peakMegabytes } = await runOnce(node('-e', 'Buffer.alloc(200e6, 1); setTimeout(() => {}, 1000)'));
  expect(peakMegabytes).toBeGreaterThan(200);
  expect(peakMegabytes).toBeLessThan(300);
});

test('passes arguments as they are', async () => {
  expect((await runOnce(node('-p', 'process.argv[1]', '$HOME "a b" *'))).stdout).toBe('$HOME "a b" *\n');
});

test('refuses a run with an unexpected exit code', async () => {
  const failing = node('-e', 'console.error("broken".toUpperCase()); process.exit(1)');
  await expect(runOnce(failing)).rejects.toThrow('exited with 1, not 0\nBROKEN');
  await expect(runOnce({ ...failing, exitCode: 1 })).resolves.toMatchObject({ stdout: '' });
});

test('contenders take turns', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'bench-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const sign = (letter: string) => ({ ...node('-e', `fs.appendFileSync('order', '${letter}')`), cwd });
  await measure({ a: sign('a'), b: sign('b') }, 3);
  expect(readFileSync(join(cwd, 'order'), 'utf8')).toBe('ababab');
});
