import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

export type Command = Readonly<{
  /** The program, then its arguments. No shell reads them. */
  argv: readonly string[];
  cwd?: string;
  /** What a good run exits with, if not 0. Any other code stops the benchmark, since a crash is fast. */
  exitCode?: number;
  /** Checks and clears away what a run wrote. It is not timed. */
  afterwards?: () => Promise<void>;
}>;

export type Run = Readonly<{
  wallSeconds: number;
  /** User and system time, over all threads and child processes. */
  cpuSeconds: number;
  /** The most resident memory that the process was seen to have reached. NaN without Linux's /proc. */
  peakMegabytes: number;
  /** For checking that the work was done. Send large output to a file. */
  stdout: string;
}>;

const MEMORY_POLL_MS = 20;

// Node can't read a child's CPU time, but bash's `time` can, to the millisecond and without counting bash's own start.
// The pid goes out on descriptor 3 and the times on 4, which keeps both apart from the command's output.
const TIMED = `
TIMEFORMAT='%3R %3U %3S'
run() ( echo "$BASHPID" >&3; exec "$@" 2>&5 3>&- 4>&- 5>&- )
{ time run "$@"; } 5>&2 2>&4`;

// Reading extra certificates can triple Node's start-up time, which would hide our own share of it.
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** Runs a whole process and reports what it used. */
export async function runOnce({ argv, cwd, exitCode = 0 }: Command): Promise<Run> {
  const child = spawn('bash', ['-c', TIMED, 'bash', ...argv], {
    cwd,
    env: ENVIRONMENT,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
  });
  const pipe = (descriptor: number): Readable => child.stdio[descriptor] as Readable;
  let peakMegabytes = Number.NaN;
  let poll: NodeJS.Timeout | undefined;
  pipe(3).once('data', (pid) => {
    poll = setInterval(() => {
      peakMegabytes = readPeakMegabytes(Number(String(pid))) ?? peakMegabytes;
    }, MEMORY_POLL_MS);
  });
  const [[code], stdout, stderr, times] = await Promise.all([
    once(child, 'close'),
    text(pipe(1)),
    text(pipe(2)),
    text(pipe(4)),
  ]).finally(() => clearInterval(poll));
  if (code !== exitCode) throw new Error(`${argv.join(' ')} exited with ${code}, not ${exitCode}\n${stderr}`);
  // bash writes the locale's decimal mark.
  const [wall, user, system] = times.replaceAll(',', '.').split(' ').map(Number);
  return { wallSeconds: wall!, cpuSeconds: user! + system!, peakMegabytes, stdout };
}

/** The kernel keeps a high-water mark, so a spike between two polls still counts. */
function readPeakMegabytes(pid: number): number | undefined {
  try {
    const kibibytes = /^VmHWM:\s*(\d+) kB/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kibibytes === undefined ? undefined : (Number(kibibytes) * 1024) / 1e6;
  } catch {
    return undefined;
  }
}
