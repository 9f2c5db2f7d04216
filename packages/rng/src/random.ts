import seedrandom from 'seedrandom';
import type { Distribution } from './distributions/distribution.js';
import { createKey, floatAt, forkKey, type Key, type Seed } from './key.js';
import { requireProbability, requireThat } from './require.js';
import { createWeightedIndex } from './weighted.js';

/** The generators of the seedrandom package. `arc4` is its default. */
export type Algorithm = 'arc4' | 'alea' | 'tychei' | 'xor128' | 'xor4096' | 'xorshift7' | 'xorwow';

/** A seeded stream of random values. */
export interface Random {
  /** A number in [0, 1). */
  next(): number;
  /** A number in [min, max). */
  float(min: number, max: number): number;
  /** A whole number from `min` to `max`, both included, each exactly as likely. */
  int(min: number, max: number): number;
  bool(pTrue?: number): boolean;
  /** One item. For many draws with the same weights, `createWeightedIndex` is faster. */
  pick<T>(items: readonly T[], weights?: ArrayLike<number>): T;
  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[];
  /** Takes exactly one value from the stream, whatever the distribution. */
  sample(distribution: Distribution): number;
  /** An independent stream. It depends on the seed and the label alone, not on what has been drawn. */
  fork(label: string | number): Random;
}

const TWO_TO_53 = 2 ** 53;

class KeyedStream implements Random {
  readonly key: Key;
  private drawn = 0;

  constructor(key: Key) {
    this.key = key;
  }

  next(): number {
    return floatAt(this.key, this.drawn++);
  }

  float(min: number, max: number): number {
    requireThat(Number.isFinite(max - min) && min <= max, 'the range', 'finite and in order', `${min} to ${max}`);
    return min + this.next() * (max - min);
  }

  int(min: number, max: number): number {
    const size = max - min + 1;
    const isRange = Number.isSafeInteger(min) && Number.isSafeInteger(max) && size >= 1 && max - min < TWO_TO_53;
    requireThat(isRange, 'the range', 'whole numbers in order, at most 2^53 of them', `${min} to ${max}`);
    // Scaling a float would favour some values of a wide range, so draws beyond the last full bucket are redone.
    const bucket = (TWO_TO_53 - (TWO_TO_53 % size)) / size;
    for (;;) {
      const offset = Math.floor(this.nextBits() / bucket);
      if (offset < size) return min + offset;
    }
  }

  bool(pTrue = 0.5): boolean {
    requireProbability('pTrue', pTrue);
    return this.next() < pTrue;
  }

  pick<T>(items: readonly T[], weights?: ArrayLike<number>): T {
    requireThat(items.length > 0, 'the number of items', 'at least 1', items.length);
    if (weights === undefined) return items[this.int(0, items.length - 1)]!;
    requireThat(
      weights.length === items.length,
      'the number of weights',
      `${items.length}, one for each item`,
      weights.length,
    );
    return items[createWeightedIndex(weights).at(this.next())]!;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const shuffled = [...items];
    for (let i = shuffled.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      [shuffled[i], shuffled[j]] = [shuffled[j]!, shuffled[i]!];
    }
    return shuffled;
  }

  sample(distribution: Distribution): number {
    // Exactly 0 would be minus infinity for a normal distribution.
    return distribution.quantile(this.next() || 2 ** -54);
  }

  fork(label: string | number): Random {
    return new KeyedStream(forkKey(this.key, label));
  }

  protected nextBits(): number {
    return this.next() * TWO_TO_53;
  }
}

class SeedrandomStream extends KeyedStream {
  private readonly source: seedrandom.PRNG;

  constructor(seed: Seed, algorithm: Algorithm) {
    super(createKey(seed));
    // seedrandom takes numbers too, and seeds differently with them; its types list only text.
    const create = (algorithm === 'arc4' ? seedrandom : seedrandom[algorithm]) as (seed: Seed) => seedrandom.PRNG;
    requireThat(typeof create === 'function', 'algorithm', "one of seedrandom's", algorithm);
    this.source = create(seed);
  }

  override next(): number {
    return this.source();
  }

  protected override nextBits(): number {
    return Math.floor(this.source.double() * TWO_TO_53);
  }
}

/**
 * A stream whose nth value is `floatAt(key, n)`. With `algorithm`, `next` gives instead the very sequence of that
 * seedrandom generator, for code that has pinned one.
 */
export function createRandom(seed: Seed | Key): Random;
export function createRandom(seed: Seed, options: Readonly<{ algorithm?: Algorithm }>): Random;
export function createRandom(seed: Seed | Key, options?: Readonly<{ algorithm?: Algorithm }>): Random {
  if (typeof seed === 'object') return new KeyedStream(seed);
  return options?.algorithm === undefined
    ? new KeyedStream(createKey(seed))
    : new SeedrandomStream(seed, options.algorithm);
}
