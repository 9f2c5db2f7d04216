import { doubled } from './kernel.js';

// A request is a run of numbers in one array, named by where the run starts. These are the places in a run.

/** The request's number, from 1. It is 0 in a run that is free. */
export const SERIAL = 0;
export const CREATED = 1;
/** When it joined the queue that it is in. */
export const QUEUED = 2;
/** The request behind it in that queue, or the next free run. */
export const NEXT = 3;
/** The server that it is inside, by its number in the kernel, or NONE. */
export const SERVER = 4;
/** Its place in that server's list of stages. */
export const STAGE = 5;
/** The first endpoint that it met, as an index into the run's labels. */
export const LABEL = 6;
/** Seconds so far in each of `TIME_USES`. */
export const TIME_USED = 7;

export const TIME_USES = ['network', 'ramWait', 'coreWait', 'cpu', 'poolWait', 'io'] as const;
export type TimeUse = (typeof TIME_USES)[number];
export const placeOf = (use: TimeUse): number => TIME_USED + TIME_USES.indexOf(use);

export const NONE = -1;
const WIDTH = 13;

/** The requests under way. Runs are used again, so nothing is allocated for a request and nothing is left to collect. */
export class Requests {
  /** It is replaced when it grows, which only `create` causes. */
  data: Float64Array = new Float64Array(256 * WIDTH);
  private end = 0;
  private firstFree = NONE;

  create(serial: number, now: number): number {
    let request = this.firstFree;
    if (request === NONE) {
      request = this.end;
      this.end += WIDTH;
      if (this.end > this.data.length) this.data = doubled(this.data);
    } else this.firstFree = this.data[request + NEXT]! | 0;
    const { data } = this;
    data[request + SERIAL] = serial;
    data[request + CREATED] = now;
    data[request + SERVER] = NONE;
    for (let place = request + LABEL; place < request + WIDTH; place++) data[place] = 0;
    return request;
  }

  release(request: number): void {
    this.data[request + SERIAL] = 0;
    this.data[request + NEXT] = this.firstFree;
    this.firstFree = request;
  }

  /** Every request under way, oldest first. */
  all(): number[] {
    const { data } = this;
    const found: number[] = [];
    for (let request = 0; request < this.end; request += WIDTH) if (data[request + SERIAL]! > 0) found.push(request);
    return found.sort((a, b) => data[a + SERIAL]! - data[b + SERIAL]!);
  }
}
