import { type Timeline, UNKNOWN_START } from './timeline.js';

const LIMB = 2 ** 26;

/** A sum of ticks in two parts, each of which stays exact for 67 million terms. One double would round after a few. */
class TickSum {
  // Minus zero is a double, so V8 need not recompile when these outgrow a small integer.
  high = -0;
  low = -0;

  add(ticks: number): void {
    const high = Math.floor(ticks / LIMB);
    this.high += high;
    this.low += ticks - high * LIMB;
  }

  get value(): number {
    return this.high * LIMB + this.low + 0;
  }

  /** `count` times `ticks`, less this sum, with nothing rounded before the difference is taken. */
  takenFrom(count: number, ticks: number): number {
    const high = Math.floor(ticks / LIMB);
    return (count * high - this.high) * LIMB + (count * (ticks - high * LIMB) - this.low);
  }
}

/** The state of the process at one instant, after every event at that instant. It moves forwards only. */
export class Sweep {
  readonly timeline: Timeline;
  tick = -0;
  A = 0;
  D = 0;
  /** Departures whose start is known. */
  measured = 0;
  private readonly presentStarts = new TickSum();
  readonly sojournTicks: TickSum = new TickSum();
  private readonly unmeasuredTicks = new TickSum();

  constructor(timeline: Timeline) {
    this.timeline = timeline;
  }

  moveTo(tick: number): void {
    const { starts, ends, startsOfEnded } = this.timeline;
    this.tick = tick;
    for (; this.A < starts.length && starts[this.A]! <= tick; this.A++) this.presentStarts.add(starts[this.A]!);
    for (; this.D < ends.length && ends[this.D]! <= tick; this.D++) {
      const start = startsOfEnded[this.D]!;
      if (start === UNKNOWN_START) this.unmeasuredTicks.add(ends[this.D]!);
      else {
        this.presentStarts.add(-start);
        this.sojournTicks.add(ends[this.D]! - start);
        this.measured++;
      }
    }
  }

  /** Moves to the next event or, after the last, to tn. False once there is nowhere to go. */
  moveOn(): boolean {
    const { starts, ends, length } = this.timeline;
    if (this.tick === length) return false;
    const start = this.A < starts.length ? starts[this.A]! : length;
    const end = this.D < ends.length ? ends[this.D]! : length;
    this.moveTo(Math.min(start, end));
    return true;
  }

  get T(): number {
    return this.tick / this.timeline.ticksPerSecond;
  }

  /** The total age of the items present. */
  get R(): number {
    return this.presentStarts.takenFrom(this.A - this.D, this.tick) / this.timeline.ticksPerSecond;
  }

  /** H in ticks. */
  get presence(): number {
    return (
      this.presentStarts.takenFrom(this.A - this.D, this.tick) + this.sojournTicks.value + this.unmeasuredTicks.value
    );
  }

  get H(): number {
    return this.presence / this.timeline.ticksPerSecond;
  }

  /** The total sojourn time of the `measured` departures. */
  get sojourns(): number {
    return this.sojournTicks.value / this.timeline.ticksPerSecond;
  }
}

/** Visits the given ticks, or else t0, every event and tn. */
export function observe(timeline: Timeline, ticks: Float64Array | undefined, visit: (state: Sweep) => void): Sweep {
  const sweep = new Sweep(timeline);
  if (ticks === undefined) {
    sweep.moveTo(0);
    do visit(sweep);
    while (sweep.moveOn());
    return sweep;
  }
  for (const tick of ticks) {
    sweep.moveTo(tick);
    visit(sweep);
  }
  return sweep;
}
