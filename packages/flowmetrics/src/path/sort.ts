const SHORT_RUN = 24;
/** Few enough that the places being written to stay in the cache. */
const MOST_BUCKETS = 1024;

/** `loads`, if any, move with their keys. */
type Keyed = Readonly<{ keys: Float64Array; loads: Float64Array | undefined }>;

/** Copies a range from `source` to `target`, which may be the same, in order. Quick if it is nearly in order already. */
function insertionSort(source: Keyed, target: Keyed, from: number, to: number): void {
  const { keys, loads } = target;
  for (let i = from; i < to; i++) {
    const key = source.keys[i]!;
    const load = loads === undefined ? 0 : source.loads![i]!;
    let at = i;
    for (; at > from && keys[at - 1]! > key; at--) {
      keys[at] = keys[at - 1]!;
      if (loads !== undefined) loads[at] = loads[at - 1]!;
    }
    keys[at] = key;
    if (loads !== undefined) loads[at] = load;
  }
}

// Each loop is a function of its own. In one long function V8 compiles a loop before the code after it has ever run,
// and then falls out of that code at every call.

/** Leaves the least key in `bounds[0]` and the greatest in `bounds[1]`, and counts the keys out of order. */
function survey(keys: Float64Array, from: number, to: number, bounds: Float64Array): number {
  let descents = 0;
  bounds.fill(keys[from]!);
  for (let i = from + 1; i < to; i++) {
    const key = keys[i]!;
    if (key < bounds[0]!) bounds[0] = key;
    if (key > bounds[1]!) bounds[1] = key;
    descents += Number(key < keys[i - 1]!);
  }
  return descents;
}

function count(keys: Float64Array, from: number, to: number, least: number, scale: number, next: Int32Array): void {
  for (let i = from; i < to; i++) next[(((keys[i]! - least) * scale) | 0) + 1]!++;
}

function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i]! += counts[i - 1]!;
}

function deal(
  source: Keyed,
  target: Keyed,
  from: number,
  to: number,
  least: number,
  scale: number,
  next: Int32Array,
): void {
  const { keys, loads } = source;
  for (let i = from; i < to; i++) {
    const at = next[((keys[i]! - least) * scale) | 0]!++;
    target.keys[at] = keys[i]!;
    if (loads !== undefined) target.loads![at] = loads[i]!;
  }
}

/**
 * Deals a range of `source` into buckets of equal width in `other`, and sorts each. The result lands in `target`, which
 * is one of the two. Every level narrows the keys over twentyfold, so whole numbers need few levels.
 */
function sortRange(source: Keyed, other: Keyed, target: Keyed, from: number, to: number): void {
  const bounds = new Float64Array(2);
  if (survey(source.keys, from, to, bounds) === 0 || to - from <= SHORT_RUN) {
    insertionSort(source, target, from, to);
    return;
  }
  const buckets = Math.min(MOST_BUCKETS, to - from);
  const scale = (buckets - 0.5) / (bounds[1]! - bounds[0]!);
  const next = new Int32Array(buckets + 1);
  count(source.keys, from, to, bounds[0]!, scale, next);
  next[0] = from;
  accumulate(next);
  deal(source, other, from, to, bounds[0]!, scale, next);
  finish(other, source, target, from, next.subarray(0, buckets));
}

/** Sorts each bucket of `dealt`, given where they end. */
function finish(dealt: Keyed, spare: Keyed, target: Keyed, from: number, ends: Int32Array): void {
  // Short buckets that lie side by side are finished in one pass.
  for (let bucket = 0, start = from, unsorted = from; bucket < ends.length; start = ends[bucket++]!) {
    const end = ends[bucket]!;
    const isLong = end - start > SHORT_RUN;
    if (isLong || bucket === ends.length - 1) insertionSort(dealt, target, unsorted, isLong ? start : end);
    if (!isLong) continue;
    sortRange(dealt, spare, target, start, end);
    unsorted = end;
  }
}

/**
 * Sorts whole numbers in place, with `loads` moving along, and keeps ties as they were. The built-in sort is slower,
 * and can carry nothing along without a comparison function.
 */
export function sortTicks(keys: Float64Array, loads?: Float64Array): void {
  if (keys.length === 0) return;
  const data = { keys, loads };
  const spare = { keys: new Float64Array(keys.length), loads: loads && new Float64Array(keys.length) };
  sortRange(data, spare, data, 0, keys.length);
}
