import { requireThat } from './require.js';

/** Turns a uniform number in [0, 1) into an index, each as likely as its weight, in constant time. */
export interface WeightedIndex {
  at(uniform: number): number;
  /** `at` for the first `count` numbers, in place. */
  fill(uniforms: Float64Array, count?: number): void;
}

/** Walker's alias method: equal slots, each split between its own index and at most one other. */
class AliasTable implements WeightedIndex {
  private readonly kept: Float64Array;
  private readonly alias: Int32Array;

  constructor(weights: Float64Array, total: number) {
    const kept = weights.map((weight) => (weight / total) * weights.length);
    const alias = Int32Array.from(weights, (_, i) => i);
    const short: number[] = [];
    const full: number[] = [];
    for (let i = 0; i < kept.length; i++) (kept[i]! < 1 ? short : full).push(i);
    while (short.length > 0 && full.length > 0) {
      const [receiver, donor] = [short.pop()!, full.at(-1)!];
      alias[receiver] = donor;
      kept[donor] = kept[donor]! - (1 - kept[receiver]!);
      if (kept[donor]! < 1) short.push(full.pop()!);
    }
    this.kept = kept;
    this.alias = alias;
  }

  at(uniform: number): number {
    const scaled = uniform * this.kept.length;
    const slot = scaled | 0;
    // Arithmetic in place of a branch, which would be mispredicted half the time.
    return slot + (this.alias[slot]! - slot) * Number(scaled - slot >= this.kept[slot]!);
  }

  fill(uniforms: Float64Array, count: number = uniforms.length): void {
    for (let i = 0; i < count; i++) uniforms[i] = this.at(uniforms[i]!);
  }
}

export function createWeightedIndex(weights: ArrayLike<number>): WeightedIndex {
  const copy = Float64Array.from(weights);
  const bad = copy.find((weight) => !(Number.isFinite(weight) && weight >= 0));
  requireThat(bad === undefined, 'a weight', 'a finite number from 0', bad);
  const total = copy.reduce((sum, weight) => sum + weight, 0);
  requireThat(total > 0 && Number.isFinite(total), 'the sum of the weights', 'finite and above 0', total);
  return new AliasTable(copy, total);
}
