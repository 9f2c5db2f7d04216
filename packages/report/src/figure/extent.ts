import type { Axis } from '@x/figures';

/** Beyond this, the difference of two values could overflow. */
const LARGEST = 1e300;

/** The range of the values that an axis has to show. */
export class Extent {
  min: number = Infinity;
  max: number = -Infinity;
  /** Counts get no ticks between whole numbers. */
  isWhole: boolean = true;
  readonly #floor: number;

  constructor(axis: Axis) {
    this.#floor = axis.kind === 'log' ? 1 / LARGEST : -LARGEST;
  }

  get isEmpty(): boolean {
    return this.min > this.max;
  }

  add(value: number): void {
    if (!(value > this.#floor && value < LARGEST)) return;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    if (this.isWhole && !Number.isInteger(value)) this.isWhole = false;
  }

  addAll(values: ArrayLike<number>): void {
    for (let i = 0; i < values.length; i++) this.add(values[i]!);
  }
}
