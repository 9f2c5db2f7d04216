/** Puts the value of rank `rank` in its place, with no larger one before it and no smaller one after. */
function select(values: Float64Array, rank: number, from: number): void {
  let [low, high] = [from, values.length - 1];
  for (let rounds = 0; low < high; rounds++) {
    // Some orders defeat any fixed choice of pivot, and would take quadratic time.
    if (rounds > 64) {
      values.subarray(low, high + 1).sort();
      return;
    }
    const pivot = values[rank]!;
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left]! < pivot) left++;
      while (values[right]! > pivot) right--;
      if (left > right) break;
      const held = values[left]!;
      values[left++] = values[right]!;
      values[right--] = held;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
}

/** Interpolated quantiles (R's type 7) at ascending percents. It reorders `values`, which must not be empty. */
export function quantiles(values: Float64Array, percents: readonly number[]): number[] {
  let from = 0;
  return percents.map((percent) => {
    const place = ((values.length - 1) * percent) / 100;
    const rank = Math.floor(place);
    select(values, rank, from);
    from = rank;
    if (place === rank) return values[rank]!;
    let next = Infinity;
    for (let i = rank + 1; i < values.length; i++) if (values[i]! < next) next = values[i]!;
    return values[rank]! + (place - rank) * (next - values[rank]!);
  });
}

/** A copy without the NaNs. */
export function definedOf(values: Float64Array): Float64Array {
  const defined = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) defined[count++] = values[i]!;
  return defined.subarray(0, count);
}
