import type { Workload } from '../scenario/types.js';
import type { Process } from './kernel.js';
import { NONE } from './requests.js';
import { type Sampler, samplerOf } from './sampler.js';
import type { Receiver, World } from './world.js';

/** A Poisson process whose rate is constant within each window. */
export class Arrivals implements Process {
  private readonly world: World;
  private readonly next: Receiver;
  private readonly process: number;
  private readonly duration: number;
  private readonly gaps: Sampler;
  private readonly users: Sampler;
  private readonly perUser: number;
  private readonly windowWidth: number;
  private windowEnd = 0;
  private rate = 0;

  constructor(world: World, workload: Workload, duration: number, next: Receiver) {
    this.world = world;
    this.next = next;
    this.duration = duration;
    this.process = world.kernel.register(this);
    this.gaps = samplerOf(world.keyOf('arrivals'), { mean: 1, distribution: 'exponential' });
    const hasUsers = workload.rate === undefined;
    this.users = samplerOf(world.keyOf('users'), hasUsers ? workload.avgActiveUsers : 1);
    this.perUser = hasUsers ? workload.avgRequestPerMinutePerUser.mean / 60 : workload.rate;
    this.windowWidth = hasUsers ? (workload.userSamplingWindow ?? 60) : duration;
  }

  start(): void {
    this.scheduleNext();
  }

  wake(): void {
    const request = this.world.ledger.open();
    this.next.accept(request);
    this.scheduleNext();
  }

  /** A gap is drawn at a rate of 1 and used up window by window, so none is lost at a window's end. */
  private scheduleNext(): void {
    const { kernel } = this.world;
    let time = kernel.now;
    let gap = this.gaps.draw();
    while (gap >= this.rate * (this.windowEnd - time)) {
      gap -= this.rate * (this.windowEnd - time);
      time = this.windowEnd;
      if (time >= this.duration) return;
      this.windowEnd += this.windowWidth;
      this.rate = this.users.draw() * this.perUser;
    }
    kernel.schedule(time + gap / this.rate, this.process, NONE);
  }
}
