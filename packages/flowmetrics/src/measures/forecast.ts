import { RehearseError } from '@x/config';
import { createRandom, type Random } from '@x/rng';
import type { Forecasts, Odds } from '../analysis/types.js';
import type { Clock } from '../items.js';
import { DAY } from '../path/path.js';
import { countUpTo, type Timeline } from '../path/timeline.js';
import { exactTime, formatDuration } from '../text/words.js';

export type ForecastOptions = Readonly<{
  /** 1 unless given. */
  seed?: number | string;
  /** Asks when this many more will be done. By default, as many as are open. */
  forecastItems?: number;
  /** Asks how many more will be done by this time. By default, four blocks after tn. */
  forecastBy?: number;
}>;

const TRIALS = 2000;
const LEAST_DEPARTURES = 5;
const LEAST_BLOCKS = 12;
const MOST_BLOCKS = 52;
/** No forecast reaches further ahead than this many times its history. */
const MOST_HISTORIES = 50;
const WEEK = 7 * DAY;
const BLOCK_SECONDS = [
  1e-6,
  1e-5,
  1e-4,
  0.001,
  0.01,
  0.1,
  1,
  5,
  15,
  30,
  60,
  300,
  900,
  3600,
  21_600,
  DAY,
  WEEK,
  2 * WEEK,
  4 * WEEK,
];

/** The departures of one block, in ticks after its start. */
type Block = Float64Array;

/** Equal blocks that end at tn. A replay may enter a block at any multiple of `phase`, and wraps round. */
type History = Readonly<{ blocks: readonly Block[]; length: number; phase: number }>;

function historyOf({ ends, length: tn, ticksPerSecond }: Timeline, from: number): History | undefined {
  const seconds = BLOCK_SECONDS.findLast((each) => each * ticksPerSecond * LEAST_BLOCKS <= tn - from);
  const length = Math.round((seconds ?? 0) * ticksPerSecond);
  if (seconds === undefined || length === 0) return undefined;
  const blocks = Array.from({ length: Math.min(MOST_BLOCKS, Math.floor((tn - from) / length)) }, (_, back) => {
    const start = tn - (back + 1) * length;
    const block = ends.slice(countUpTo(ends, start), countUpTo(ends, start + length));
    for (let i = 0; i < block.length; i++) block[i]! -= start;
    return block;
  });
  if (blocks.reduce((count, block) => count + block.length, 0) < LEAST_DEPARTURES) return undefined;
  // Whole weeks keep weekends in their place, and whole days nights.
  return { blocks, length, phase: seconds >= DAY ? Math.min(seconds, WEEK) * ticksPerSecond : 1 };
}

/** Each trial first redraws the history itself, so that a short history gives a wider forecast. */
function replayOf({ blocks }: History, random: Random): () => Block {
  const anyOf = (some: readonly Block[]): Block => some[Math.floor(random.next() * some.length)]!;
  const redrawn: Block[] = [];
  while (redrawn.length < blocks.length) redrawn.push(anyOf(blocks));
  return () => anyOf(redrawn);
}

const entryOf = ({ length, phase }: History, random: Random): number =>
  Math.floor((random.next() * length) / phase) * phase;

function ticksUntilDone(history: History, items: number, random: Random): number {
  const { blocks, length } = history;
  const nextBlock = replayOf(history, random);
  for (let passed = 0, left = items; passed < MOST_HISTORIES * blocks.length; passed++) {
    const block = nextBlock();
    if (left > block.length) {
      left -= block.length;
      continue;
    }
    const entry = entryOf(history, random);
    const rank = countUpTo(block, entry) + left - 1;
    return (passed + Math.floor(rank / block.length)) * length + block[rank % block.length]! - entry;
  }
  return Infinity;
}

function doneWithin(history: History, ticks: number, random: Random): number {
  const { length } = history;
  const nextBlock = replayOf(history, random);
  let done = 0;
  for (let passed = 1; passed * length <= ticks; passed++) done += nextBlock().length;
  const [block, entry] = [nextBlock(), entryOf(history, random)];
  const exit = entry + (ticks % length);
  return done + countUpTo(block, exit) + countUpTo(block, exit - length) - countUpTo(block, entry);
}

function oddsOf<T>(at: (rank: number) => T): Odds<T> {
  const reached = (share: number): T => at(Math.round(share * TRIALS) - 1);
  return { p50: reached(0.5), p70: reached(0.7), p85: reached(0.85), p95: reached(0.95) };
}

const refuse = (cause: string, fix: string): RehearseError => new RehearseError({ code: 'bad-forecast', cause, fix });

/** Replays the departures since the time `from` in random blocks. Null if there are too few to learn from. */
export function forecast(timeline: Timeline, from: number, clock: Clock, options: ForecastOptions): Forecasts | null {
  const { starts, ends, length: tn, ticksPerSecond, tickAt, timeAt } = timeline;
  const { seed = 1, forecastItems, forecastBy } = options;
  if (forecastItems !== undefined && !(Number.isInteger(forecastItems) && forecastItems > 0))
    throw refuse(`there is no forecast for ${forecastItems} items`, 'give a whole number from 1');
  if (forecastBy !== undefined && !(tickAt(forecastBy) > tn))
    throw refuse(
      `a forecast starts where the window ends, at ${exactTime(clock, timeAt(tn))}`,
      'ask about a later time',
    );
  const history = historyOf(timeline, tickAt(from));
  if (history === undefined) return null;
  const span = history.blocks.length * history.length;
  const ahead = forecastBy === undefined ? 4 * history.length : tickAt(forecastBy) - tn;
  if (ahead > MOST_HISTORIES * span) {
    const cause = `a history of ${formatDuration(span / ticksPerSecond)} says nothing about a time ${formatDuration(ahead / ticksPerSecond)} ahead`;
    throw refuse(cause, 'ask about an earlier time');
  }

  function trials(question: string, trial: (random: Random) => number): Float64Array {
    const random = createRandom(seed).fork(question);
    return new Float64Array(TRIALS).map(() => trial(random)).sort();
  }
  const items = forecastItems ?? starts.length - ends.length;
  const times = items === 0 ? null : trials('when', (random) => timeAt(tn + ticksUntilDone(history, items, random)));
  const counts = trials('how many', (random) => doneWithin(history, ahead, random));
  return {
    seed,
    trials: TRIALS,
    historyFrom: timeAt(tn - span),
    blockSeconds: history.length / ticksPerSecond,
    when: times && { items, odds: oddsOf((rank) => (times[rank] === Infinity ? null : times[rank]!)), outcomes: times },
    howMany: { by: timeAt(tn + ahead), odds: oddsOf((rank) => counts.at(-1 - rank)!), outcomes: counts },
  };
}
