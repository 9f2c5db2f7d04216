import { Worker } from 'node:worker_threads';
import type { Problem } from '@x/config';
import type { Job } from '../compile.js';
import type { Chunk, Encoding } from './encoder.js';

export type Setup = Readonly<{ job: Job; encoding: Encoding }>;
export type Order = Readonly<{ table: number; first: number; end: number; spare: SharedArrayBuffer | undefined }>;
export type Reply = Chunk | Readonly<{ problems: readonly Problem[] }> | Readonly<{ crash: unknown }>;

/** A thread that encodes rows. It answers orders in the order given. */
export class Helper {
  private readonly worker: Worker;
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private crash: Reply | undefined;

  constructor(setup: Setup) {
    // The caller's own flags, such as --input-type or a test runner's loader, need not suit this file.
    this.worker = new Worker(new URL('./generate-worker.js', import.meta.url), { workerData: setup, execArgv: [] });
    this.worker.on('message', (reply: Reply) => this.waiting.shift()?.(reply));
    this.worker.on('error', (crash) => {
      this.crash = { crash };
      for (const answer of this.waiting.splice(0)) answer(this.crash);
    });
  }

  get ordersInHand(): number {
    return this.waiting.length;
  }

  order(order: Order): Promise<Reply> {
    if (this.crash !== undefined) return Promise.resolve(this.crash);
    this.worker.postMessage(order);
    return new Promise((answer) => this.waiting.push(answer));
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
