import assert from 'node:assert/strict';
import { createReadStream, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, rehearse } from '../commands.js';
import { measure } from '../measure.js';
import type { Command } from '../run-once.js';
import type { Comparison } from '../suite.js';
import { MIXED, PEOPLE } from './generate/schemas.js';

const ROWS = 5_000_000;
const MIXED_ROWS = 2_000_000;
const LONG_ROWS = 50_000_000;
// The peers are slow, so they get fewer rows, though enough that starting up is a small part of their time.
const PEER_ROWS = 1_000_000;
const PEER_MIXED_ROWS = 200_000;

async function countLines(file: string): Promise<number> {
  let lines = 0;
  for await (const chunk of createReadStream(file, { highWaterMark: 2 ** 22 })) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  }
  return lines;
}

export default async function generate(scratch: string): Promise<Comparison[]> {
  const [people, mixed, output] = ['people.json', 'mixed.json', 'out.csv'].map((name) => join(scratch, name)) as [
    string,
    string,
    string,
  ];
  writeFileSync(people, PEOPLE);
  writeFileSync(mixed, MIXED);

  /** Each run starts without the file, since replacing one makes the kernel flush it. */
  const writing = (rows: number, command: Command): Command => ({
    ...command,
    async afterwards() {
      assert.equal(await countLines(output), rows + 1, `${command.argv.join(' ')} wrote the wrong number of lines`);
      rmSync(output);
    },
  });
  const ours = (schema: string, rows: number, threads: number): Command =>
    writing(rows, rehearse('generate', schema, '-n', String(rows), '--threads', String(threads), '-o', output));
  const peer = (loop: string, rows: number): Command =>
    writing(rows, node(new URL(`./generate/${loop}.js`, import.meta.url), String(rows), output));

  const { one, two, falso } = await measure(
    { one: ours(people, ROWS, 1), two: ours(people, ROWS, 2), falso: peer('falso-people', PEER_ROWS) },
    9,
  );
  const rivals = await measure(
    {
      faker: peer('faker-people', PEER_ROWS / 2),
      mixed: ours(mixed, MIXED_ROWS, 1),
      fakerMixed: peer('faker-mixed', PEER_MIXED_ROWS),
    },
    3,
  );
  const long = await measure({ one: ours(people, LONG_ROWS, 1), two: ours(people, LONG_ROWS, 2) }, 3);

  const speed = {
    name: '5 columns to CSV, one thread',
    unit: 'rows per CPU second',
    value: ROWS / one.cpuSeconds,
  };
  const threads = (name: string, rows: number, runs: typeof long): Comparison => ({
    name: `${name} on two threads`,
    unit: 'rows per second',
    value: rows / runs.two.wallSeconds,
    baseline: 'one thread',
    baselineValue: rows / runs.one.wallSeconds,
    target: { atLeast: 1.6 },
  });
  return [
    { ...speed, baseline: 'a falso loop', baselineValue: PEER_ROWS / falso.cpuSeconds, target: { atLeast: 8 } },
    { ...speed, baseline: 'a faker loop', baselineValue: PEER_ROWS / 2 / rivals.faker.cpuSeconds },
    {
      name: '15 mixed columns to CSV, one thread',
      unit: speed.unit,
      value: MIXED_ROWS / rivals.mixed.cpuSeconds,
      baseline: 'a faker loop',
      baselineValue: PEER_MIXED_ROWS / rivals.fakerMixed.cpuSeconds,
      target: { atLeast: 15 },
    },
    threads('5M rows', ROWS, { one, two }),
    threads('50M rows', LONG_ROWS, long),
    {
      name: 'Peak memory at 50M rows',
      unit: 'MB',
      value: long.one.peakMegabytes,
      baseline: 'at 5M rows',
      baselineValue: one.peakMegabytes,
      target: { atMost: 1.2 },
    },
  ];
}
