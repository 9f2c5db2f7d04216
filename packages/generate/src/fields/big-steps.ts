import { createPermutation, forkKey, type Random } from '@x/rng';
import type { Source } from '../batch/batch.js';
import { lazy } from '../lazy.js';
import type { Draws, Slot } from './draws.js';

export type PickedRanks = Readonly<{ slot: Slot; ranks: Source<bigint[]> }>;

const LARGEST_SLOT = 2n ** 52n;

/** Drawing 48 bits more than the range needs leaves a bias that nobody can measure. */
function randomBelow(size: bigint, bits: number, random: Random): bigint {
  let value = 0n;
  for (let have = 0; have < bits + 48; have += 48) value = (value << 48n) | BigInt(Math.floor(random.next() * 2 ** 48));
  return value % size;
}

/** A rank below `size` for each row, where `size` may be past 2^53. */
export function pickRanks(draws: Draws, size: bigint): PickedRanks {
  const slot = draws.choice('value', Number(size < LARGEST_SLOT ? size : LARGEST_SLOT));
  const spread = lazy(() => createPermutation(forkKey(draws.key, 'spread'), size));
  const streamOf = draws.streams('value');
  const bits = size.toString(2).length;
  return {
    slot,
    ranks(batch) {
      const indices = slot.isAssigned ? batch.get(slot.indices) : undefined;
      return Array.from({ length: batch.count }, (_, i) =>
        indices === undefined ? randomBelow(size, bits, streamOf(batch, i)) : spread().at(BigInt(indices[i]!)),
      );
    },
  };
}
