import { Gauge } from '../measure/gauge.js';
import type { Kernel } from './kernel.js';
import { NEXT, NONE, placeOf, QUEUED, type Requests, type TimeUse } from './requests.js';
import type { World } from './world.js';

/** A stretch in which a queue grew without once emptying: from its start to its peak. */
export type Surge = Readonly<{ from: number; to: number; peak: number; joined: number }>;

/** Cores, RAM or connections, with one strict first-come, first-served queue. */
export class Resource {
  readonly capacity: number;
  readonly used: Gauge;
  readonly waiting: Gauge;
  /** The first in the queue, or NONE. The rest are linked through the requests. */
  first: number = NONE;
  /** The one with the highest peak so far. */
  surge: Surge = { from: 0, to: 0, peak: 0, joined: 0 };
  private last = NONE;
  private backlogFrom = 0;
  private joined = 0;
  private readonly kernel: Kernel;
  private readonly requests: Requests;
  private readonly waitPlace: number;

  constructor({ kernel, requests }: World, capacity: number, waitUse: TimeUse, scale = 1) {
    this.kernel = kernel;
    this.waiting = new Gauge(kernel);
    this.requests = requests;
    this.capacity = capacity;
    this.used = new Gauge(kernel, scale);
    this.waitPlace = placeOf(waitUse);
  }

  hasRoomFor(amount: number): boolean {
    return this.used.value + amount <= this.capacity;
  }

  /** Takes the amount if it is free and nobody is waiting. */
  tryTake(amount: number): boolean {
    if (this.first !== NONE || !this.hasRoomFor(amount)) return false;
    this.used.change(amount);
    return true;
  }

  giveBack(amount: number): void {
    this.used.change(-amount);
  }

  enqueue(request: number): void {
    const { data } = this.requests;
    const { now } = this.kernel;
    data[request + QUEUED] = now;
    data[request + NEXT] = NONE;
    if (this.first === NONE) {
      this.first = request;
      this.backlogFrom = now;
      this.joined = 0;
    } else data[this.last + NEXT] = request;
    this.last = request;
    this.joined++;
    this.waiting.change(1);
    if (this.waiting.value > this.surge.peak)
      this.surge = { from: this.backlogFrom, to: now, peak: this.waiting.value, joined: this.joined };
  }

  /** Gives the amount to the first in the queue, and returns that request. */
  serveFirst(amount: number): number {
    const { data } = this.requests;
    const { now } = this.kernel;
    const request = this.first;
    this.first = data[request + NEXT]! | 0;
    data[request + this.waitPlace]! += now - data[request + QUEUED]!;
    this.waiting.change(-1);
    this.used.change(amount);
    return request;
  }

  /** Frees everything, and returns the requests that were waiting. */
  clear(): number[] {
    const waiting: number[] = [];
    while (this.first !== NONE) waiting.push(this.serveFirst(0));
    this.giveBack(this.used.value);
    return waiting;
  }

  /** How long the queue has now gone without emptying, and how many joined it meanwhile. */
  backlog(): Readonly<{ from: number; joined: number }> | undefined {
    return this.first === NONE ? undefined : { from: this.backlogFrom, joined: this.joined };
  }
}
