import { createPermutation, fillFloats, forkKey, type Key as RandomKey } from '@x/rng';
import type { Source } from '../batch/batch.js';
import { rowNumbers } from '../batch/vector.js';
import type { Slot } from '../fields/draws.js';
import { productOf } from './key.js';

// A key over countable slots needs no memory: row numbers are distinct, so a permutation of them is too, and so are
// its digits when it is written with one digit for each slot.

/** Leaves doubles some room, so that dividing an index never rounds. */
const LARGEST_PRODUCT = 2 ** 52;

const keyFor = (root: RandomKey, slots: readonly Slot[]): RandomKey =>
  slots.reduce((key, { id }) => forkKey(key, id), forkKey(root, 'unique'));

/** The largest slots whose product still fits in a double. The others stay random, which cannot cause a repeat. */
function fitting(slots: readonly Slot[]): Slot[] {
  const kept: Slot[] = [];
  for (const slot of [...slots].sort((a, b) => b.size - a.size)) {
    if (kept.length === 0 || productOf(kept) * slot.size <= LARGEST_PRODUCT) kept.push(slot);
  }
  return kept;
}

const mapped =
  (source: Source<Float64Array>, change: (value: number) => number): Source<Float64Array> =>
  (batch) => {
    const [from, out] = [batch.get(source), batch.floats()];
    for (let i = 0; i < batch.count; i++) out[i] = change(from[i]!);
    return out;
  };

function permuted(source: Source<Float64Array>, key: RandomKey, size: number): Source<Float64Array> {
  const permutation = createPermutation(key, size);
  return (batch) => {
    const [from, out] = [batch.get(source), batch.floats()];
    for (let i = 0; i < batch.count; i++) out[i] = permutation.at(from[i]!);
    return out;
  };
}

function assignDigits(slots: readonly Slot[], indices: Source<Float64Array>): void {
  let place = 1;
  for (const slot of slots) {
    const [unit, { size }] = [place, slot];
    slot.assign(
      slots.length === 1
        ? indices
        : mapped(indices, (index) => Math.floor(index / unit) - Math.floor(index / (unit * size)) * size),
    );
    place *= size;
  }
}

/** Makes the rows distinct in these slots. False if they are too large to be counted together. */
export function assignOneKey(slots: readonly Slot[], rows: number, root: RandomKey): boolean {
  const used = fitting(slots);
  if (productOf(used) < rows) return false;
  assignDigits(used, permuted(rowNumbers, keyFor(root, used), productOf(used)));
  return true;
}

/** Makes the items of each list distinct, with a permutation for each list. */
export function assignWithinLists(slots: readonly Slot[], stride: number, root: RandomKey): void {
  const used = fitting(slots);
  const [key, size] = [keyFor(root, used), productOf(used)];
  assignDigits(used, (batch) => {
    const out = batch.floats();
    let [list, permutation] = [0, createPermutation(forkKey(key, 0), size)];
    for (let i = 0; i < batch.count; i++) {
      const row = batch.rows[i]!;
      if (Math.floor(row / stride) !== list) {
        list = Math.floor(row / stride);
        permutation = createPermutation(forkKey(key, list), size);
      }
      out[i] = permutation.at(row - list * stride);
    }
    return out;
  });
}

/**
 * For keys such as (order, line) and (order, product), which share some slots and have the rest to themselves. Each
 * row gets a value of the shared slots and a turn; rows that share the value have different turns, and each key
 * turns that into different values of its own. False if the keys do not have this shape.
 */
export function assignOverlappingKeys(keys: readonly (readonly Slot[])[], rows: number, root: RandomKey): boolean {
  const shared = keys[0]!.filter((slot) => keys.every((key) => key.includes(slot)));
  const owns = keys.map((key) => key.filter((slot) => !shared.includes(slot)));
  if (new Set(owns.flat()).size < owns.flat().length || productOf(shared) > LARGEST_PRODUCT) return false;
  const groups = productOf(shared);
  const fitted = owns.map((own) => fitting(own));
  const turns = Math.min(...fitted.map(productOf), Math.floor(LARGEST_PRODUCT / groups));
  if (groups * turns < rows) return false;

  const picked = permuted(rowNumbers, keyFor(root, shared), groups * turns);
  const group = mapped(picked, (index) => index % groups);
  assignDigits(shared, group);
  for (const own of fitted) {
    const [key, size] = [keyFor(root, own), productOf(own)];
    const rotated: Source<Float64Array> = (batch) => {
      const [indices, out] = [batch.get(picked), batch.floats()];
      fillFloats(key, batch.get(group), out, batch.count);
      for (let i = 0; i < batch.count; i++)
        out[i] = (Math.floor(indices[i]! / groups) + Math.floor(out[i]! * size)) % size;
      return out;
    };
    assignDigits(own, permuted(rotated, forkKey(key, 'order'), size));
  }
  return true;
}
