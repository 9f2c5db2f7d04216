import { setImmediate } from 'node:timers/promises';
import { RehearseError } from '@x/config';
import type { Compiled, CompiledTable } from '../compile.js';
import { CHUNK_BYTES, Encoder, type Encoding } from './encoder.js';
import { Helper, type Reply } from './threads.js';

/** Part `index` of `count` equal parts, counted from 1. The parts' bytes, end to end, are those of the whole. */
export type Shard = Readonly<{ index: number; count: number }>;

/** Takes bytes that are valid only until it has returned or resolved. */
export type Sink = (data: string | Uint8Array) => void | Promise<void>;

export type Settings = Encoding &
  Readonly<{ threads: number; shard: Shard; signal: AbortSignal | undefined; onRows(count: number): void }>;

const FIRST_CHUNK_ROWS = 64;
const LEAST_CELLS_FOR_A_THREAD = 100_000;
const CHUNKS_AHEAD_PER_THREAD = 12;

type Range = Readonly<{ first: number; end: number }>;
type Pending = { rows: number; reply?: Reply; arrival?: Promise<void> };

export function rangeOf({ rows }: CompiledTable, { index, count }: Shard): readonly [first: number, end: number] {
  const boundary = (parts: number): number => Number((BigInt(rows) * BigInt(parts)) / BigInt(count));
  return [boundary(index - 1), boundary(index)];
}

/** Writes tables in order, with other threads working ahead. This thread makes rows too whenever it has nothing to write. */
export class TableWriter {
  private readonly compiled: Compiled;
  private readonly settings: Settings;
  private readonly helpers: Helper[] = [];
  private readonly spares: SharedArrayBuffer[] = [];

  constructor(compiled: Compiled, settings: Settings) {
    this.compiled = compiled;
    this.settings = settings;
  }

  async write(table: CompiledTable, sink: Sink): Promise<void> {
    const { shard, signal } = this.settings;
    const encoder = new Encoder(table, this.settings);
    const [first, end] = rangeOf(table, shard);
    signal?.throwIfAborted();
    this.hire(Math.floor(((end - first) * table.columns.length * table.cellsPerRow) / LEAST_CELLS_FOR_A_THREAD));

    // A few rows first: they show how wide a row is, and bring out most errors before anything has been written.
    let next = Math.min(end, first + FIRST_CHUNK_ROWS);
    const sample = encoder.encode(first, next);
    const chunkRows = Math.ceil((CHUNK_BYTES * (next - first)) / Math.max(1, sample.length));
    const queue: Pending[] = [{ rows: next - first, reply: sample }];
    const hasWork = (): boolean => next < end && queue.length < CHUNKS_AHEAD_PER_THREAD * (this.helpers.length + 1);
    const takeRange = (): Range => {
      const range = { first: next, end: Math.min(end, next + chunkRows) };
      next = range.end;
      return range;
    };

    if (shard.index === 1) await sink(encoder.opening());
    while (queue.length > 0 || next < end) {
      for (const helper of this.helpers) {
        while (hasWork() && helper.wantsOrder) queue.push(this.delegate(helper, table, takeRange()));
      }
      if (queue[0]?.reply !== undefined) await this.deliver(queue.shift()!, table, sink);
      else if (!hasWork()) await queue[0]!.arrival;
      else queue.push(this.encodeHere(encoder, takeRange()));
      // Lets replies, signals and timers in.
      await setImmediate();
      signal?.throwIfAborted();
    }
    if (shard.index === shard.count) await sink(encoder.closing());
  }

  async close(): Promise<void> {
    await Promise.all(this.helpers.map((helper) => helper.stop()));
  }

  private hire(useful: number): void {
    const { format, header, spreadsheetSafe, threads } = this.settings;
    const wanted = this.compiled.canUseThreads ? Math.min(threads - 1, useful) : 0;
    while (this.helpers.length < wanted)
      this.helpers.push(new Helper({ job: this.compiled.job, encoding: { format, header, spreadsheetSafe } }));
  }

  /** A failure waits its turn like any reply, so that the first bad row is the one reported, whichever thread met it. */
  private encodeHere(encoder: Encoder, { first, end }: Range): Pending {
    try {
      return { rows: end - first, reply: encoder.encode(first, end, this.spares.pop()) };
    } catch (crash) {
      return { rows: end - first, reply: { crash } };
    }
  }

  private delegate(helper: Helper, table: CompiledTable, range: Range): Pending {
    const pending: Pending = { rows: range.end - range.first };
    pending.arrival = helper
      .order({ ...range, table: this.compiled.tables.indexOf(table), spare: this.spares.pop() })
      .then((reply) => {
        pending.reply = reply;
      });
    return pending;
  }

  private async deliver({ rows, reply }: Pending, table: CompiledTable, sink: Sink): Promise<void> {
    const answer = reply!;
    if ('crash' in answer) throw answer.crash;
    if ('problems' in answer) {
      return table.located(() => {
        throw new RehearseError(answer.problems);
      });
    }
    await sink(new Uint8Array(answer.buffer, 0, answer.length));
    this.spares.push(answer.buffer);
    this.settings.onRows(rows);
  }
}
