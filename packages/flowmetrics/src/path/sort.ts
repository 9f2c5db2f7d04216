const SHORT_RUN = 24;
/** Few enough that the places being written to stay in the cache. */
const MOST_BUCKETS = 2048;

type Keyed = Readonly<{ keys: Float64Array; order: Uint32Array }>;

function insertionSort({ keys, order }: Keyed, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i]!;
    const index = order[i]!;
    let at = i;
    for (; at > from && keys[at - 1]! > key; at--) {
      keys[at] = keys[at - 1]!;
      order[at] = order[at - 1]!;
    }
    keys[at] = key;
    order[at] = index;
  }
}

/** Deals a range into buckets of equal width, then sorts each. Every level narrows the keys at least twelvefold. */
function sortRange(data: Keyed, spare: Keyed, from: number, to: number): void {
  const { keys, order } = data;
  let least = keys[from]!;
  let most = least;
  let isSorted = true;
  for (let i = from + 1; i < to; i++) {
    const key = keys[i]!;
    if (key >= most) most = key;
    else isSorted = false;
    if (key < least) least = key;
  }
  if (isSorted) return;

  const buckets = Math.min(MOST_BUCKETS, (to - from) >> 1);
  const scale = (buckets - 0.5) / (most - least);
  const next = new Int32Array(buckets + 1);
  for (let i = from; i < to; i++) next[(((keys[i]! - least) * scale) | 0) + 1]!++;
  next[0] = from;
  for (let bucket = 1; bucket < buckets; bucket++) next[bucket]! += next[bucket - 1]!;
  for (let i = from; i < to; i++) {
    const at = next[((keys[i]! - least) * scale) | 0]!++;
    spare.keys[at] = keys[i]!;
    spare.order[at] = order[i]!;
  }
  keys.set(spare.keys.subarray(from, to), from);
  order.set(spare.order.subarray(from, to), from);
  for (let bucket = 0, start = from; bucket < buckets; start = next[bucket++]!) {
    if (next[bucket]! - start > SHORT_RUN) sortRange(data, spare, start, next[bucket]!);
    else insertionSort(data, start, next[bucket]!);
  }
}

/**
 * Sorts whole numbers in place, with `order` moving along, and keeps ties as they were. The built-in sort can carry
 * nothing along without a comparison function, which makes it ten times slower.
 */
export function sortTogether(keys: Float64Array, order: Uint32Array): void {
  const { length } = keys;
  if (length <= SHORT_RUN) insertionSort({ keys, order }, 0, length);
  else sortRange({ keys, order }, { keys: new Float64Array(length), order: new Uint32Array(length) }, 0, length);
}
