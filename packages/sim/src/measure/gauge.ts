/** A time-weighted mean and a maximum, both exact. */
export type Level = Readonly<{ mean: number; max: number }>;

/** One value for each window of the run. */
export type LevelSeries = Readonly<{ mean: number[]; max: number[] }>;

type Clock = Readonly<{ now: number }>;

/** A quantity that changes in steps, such as the length of a queue. It is integrated, not sampled. */
export class Gauge {
  value = 0;
  readonly series: LevelSeries = { mean: [], max: [] };
  private readonly clock: Clock;
  /** How many of its units make one of those that are reported. */
  private readonly scale: number;
  // `change` touches only these three. They are folded into the window and the total when either ends.
  private changedAt = 0;
  private area = 0;
  private peak = 0;
  private window = { area: 0, peak: 0 };
  private total = { area: 0, peak: 0 };

  constructor(clock: Clock, scale = 1) {
    this.clock = clock;
    this.scale = scale;
  }

  change(by: number): void {
    const { now } = this.clock;
    this.area += this.value * (now - this.changedAt);
    this.changedAt = now;
    this.value += by;
    if (this.value > this.peak) this.peak = this.value;
  }

  closeWindow(width: number): void {
    this.fold();
    this.series.mean.push(this.window.area / width / this.scale);
    this.series.max.push(this.window.peak / this.scale);
    this.window = { area: 0, peak: 0 };
  }

  endWarmup(): void {
    this.fold();
    this.total = { area: 0, peak: 0 };
  }

  /** Over the `seconds` since the warm-up. */
  level(seconds: number): Level {
    this.fold();
    return { mean: this.total.area / seconds / this.scale, max: this.total.peak / this.scale };
  }

  private fold(): void {
    this.change(0);
    for (const sum of [this.window, this.total]) {
      sum.area += this.area;
      sum.peak = Math.max(sum.peak, this.peak);
    }
    this.area = 0;
    this.peak = this.value;
  }
}
