import { forkKey, type Key, mix, uint32At } from './key.js';
import { requireCount, requireThat } from './require.js';

/** A shuffle of 0 to size - 1 that is computed, not stored. */
export interface Permutation<T extends number | bigint = number> {
  readonly size: T;
  at(index: T): T;
}

// Both forms are Feistel networks over a grid just large enough for the range: each round moves one coordinate by a
// hash of the other, which can always be undone. A result in the grid's spare cells is sent through again.

/** Few cells give each round little to hash, so small grids take more rounds to mix as well. */
const roundPairsFor = (size: number): number => (size < 64 ? 12 : size < 65_536 ? 4 : 2);

class GridPermutation implements Permutation {
  readonly size: number;
  private readonly height: number;
  private readonly width: number;
  private readonly salts: Int32Array;

  constructor(key: Key, size: number) {
    this.size = size;
    this.height = Math.ceil(Math.sqrt(size)) | 0;
    this.width = Math.ceil(size / this.height) | 0;
    if (this.height * this.width < size) this.width++;
    this.salts = Int32Array.from({ length: 2 * roundPairsFor(size) }, (_, round) => uint32At(key, round));
  }

  at(index: number): number {
    const { size, height, width, salts } = this;
    if (!(index >= 0 && index < size && Math.floor(index) === index)) {
      throw new RangeError(`the index must be a whole number from 0 to ${size - 1}, but is ${index}`);
    }
    let row = (index / width) | 0;
    // Near 2^53 the quotient can round up.
    if (row * width > index) row--;
    let column = (index - row * width) | 0;
    const rowScale = height * 2 ** -31;
    const columnScale = width * 2 ** -31;
    for (;;) {
      for (let round = 0; round < salts.length; round += 2) {
        row = (row + (((mix(column ^ salts[round]!) >>> 1) * rowScale) | 0) - height) | 0;
        row = (row + (height & (row >> 31))) | 0;
        column = (column + (((mix(row ^ salts[round + 1]!) >>> 1) * columnScale) | 0) - width) | 0;
        column = (column + (width & (column >> 31))) | 0;
      }
      const result = row * width + column;
      if (result < size) return result;
    }
  }
}

/** A hash of `value`, `bits` long. */
function hashBig(key: Key, value: bigint, bits: number): bigint {
  let folded = key;
  for (let rest = value; rest > 0n; rest >>= 48n) folded = forkKey(folded, Number(BigInt.asUintN(48, rest)));
  let hash = 0n;
  for (let word = 0; word * 32 < bits; word++) hash = (hash << 32n) | BigInt(uint32At(folded, word));
  return BigInt.asUintN(bits, hash);
}

function createBigPermutation(key: Key, size: bigint): Permutation<bigint> {
  const bits = (size - 1n).toString(2).length;
  const [rowBits, columnBits] = [bits >> 1, bits - (bits >> 1)];
  const shift = BigInt(columnBits);
  const keys = [0, 1, 2, 3].map((round) => forkKey(key, round));
  return {
    size,
    at(index) {
      requireThat(index >= 0n && index < size, 'the index', 'from 0 and below the size', index);
      let [row, column] = [index >> shift, BigInt.asUintN(columnBits, index)];
      for (;;) {
        for (let round = 0; round < keys.length; round += 2) {
          row ^= hashBig(keys[round]!, column, rowBits);
          column ^= hashBig(keys[round + 1]!, row, columnBits);
        }
        const result = (row << shift) | column;
        if (result < size) return result;
      }
    },
  };
}

/** A seeded permutation in constant memory. A bigint size may be as large as you like. */
export function createPermutation(key: Key, size: number): Permutation;
export function createPermutation(key: Key, size: bigint): Permutation<bigint>;
export function createPermutation(key: Key, size: number | bigint): Permutation | Permutation<bigint> {
  if (typeof size === 'bigint' && size > Number.MAX_SAFE_INTEGER) return createBigPermutation(key, size);
  requireCount('the size', Number(size));
  const grid = new GridPermutation(key, Number(size));
  return typeof size === 'number' ? grid : { size, at: (index: bigint): bigint => BigInt(grid.at(Number(index))) };
}
