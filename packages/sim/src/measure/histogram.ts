// A double's exponent and first bits are its bucket, so buckets widen in proportion and no logarithm is needed.

const BITS = 9;
const PER_DOUBLING = 2 ** BITS;
/** The buckets span about a nanosecond to 2^31 seconds. */
const [LEAST_EXPONENT, DOUBLINGS] = [-30, 61];
const FIRST = (1023 + LEAST_EXPONENT) * PER_DOUBLING;
const LAST = DOUBLINGS * PER_DOUBLING - 1;

const scratch = new DataView(new ArrayBuffer(8));

export function bucketOf(seconds: number): number {
  scratch.setFloat64(0, seconds, true);
  return Math.min(LAST, Math.max(0, (scratch.getInt32(4, true) >> (20 - BITS)) - FIRST));
}

const middleOf = (bucket: number): number =>
  bucket === 0 ? 0 : 2 ** ((bucket >> BITS) + LEAST_EXPONENT) * (1 + ((bucket % PER_DOUBLING) + 0.5) / PER_DOUBLING);

/** Times in fixed memory. The count, mean, sd and extremes are exact; a quantile is within 0.1% of the exact one. */
export class Histogram {
  count = 0;
  min: number = Infinity;
  max: number = -Infinity;
  private readonly counts = new Float64Array(LAST + 1);
  // Sums are of distances from the first value, which keeps a small spread from cancelling against a large mean.
  private origin = 0;
  private sum = 0;
  private sumOfSquares = 0;

  add(seconds: number, bucket: number): void {
    if (this.count++ === 0) this.origin = seconds;
    this.counts[bucket]!++;
    const distance = seconds - this.origin;
    this.sum += distance;
    this.sumOfSquares += distance * distance;
    if (seconds < this.min) this.min = seconds;
    if (seconds > this.max) this.max = seconds;
  }

  clear(): void {
    if (this.count > 0) this.counts.fill(0, bucketOf(this.min), bucketOf(this.max) + 1);
    Object.assign(this, { count: 0, min: Infinity, max: -Infinity, sum: 0, sumOfSquares: 0 });
  }

  mean(): number {
    return this.origin + this.sum / this.count;
  }

  /** Divides by n. */
  sd(): number {
    return Math.sqrt(Math.max(0, this.sumOfSquares / this.count - (this.sum / this.count) ** 2));
  }

  /** Each is interpolated at position q * (n - 1) of the sorted values. The shares must rise, and the count be above 0. */
  quantiles(shares: readonly number[]): number[] {
    let bucket = bucketOf(this.min);
    let upTo = this.counts[bucket]!;
    const valueAt = (rank: number): number => {
      if (rank === 0 || rank === this.count - 1) return rank === 0 ? this.min : this.max;
      while (upTo <= rank) upTo += this.counts[++bucket]!;
      while (upTo - this.counts[bucket]! > rank) upTo -= this.counts[bucket--]!;
      return Math.min(this.max, Math.max(this.min, middleOf(bucket)));
    };
    return shares.map((share) => {
      const position = share * (this.count - 1);
      const below = valueAt(Math.floor(position));
      return below + (position % 1) * (valueAt(Math.ceil(position)) - below);
    });
  }

  /** The counts between rising edges. A value outside them all counts in the nearest bin. */
  binned(edges: readonly number[]): number[] {
    const counts = edges.slice(1).map(() => 0);
    for (let bucket = bucketOf(this.min), bin = 0; bucket <= bucketOf(this.max); bucket++) {
      while (bin < counts.length - 1 && middleOf(bucket) >= edges[bin + 1]!) bin++;
      counts[bin]! += this.counts[bucket]!;
    }
    return counts;
  }
}
