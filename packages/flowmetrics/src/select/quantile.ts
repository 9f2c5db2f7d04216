/** Below this many values, sorting them all is quicker than counting bins. */
const LEAST_FOR_BINS = 4096;
/** A bin is the exponent and five more bits of a double, which order values from zero up. NaN falls in the last ones. */
const BINS = 2 ** 16;
const HIGH_HALF = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

const binAt = (halves: Uint32Array, index: number): number => (halves[2 * index + HIGH_HALF]! >>> 15) & (BINS - 1);

function countBins(halves: Uint32Array, counts: Uint32Array): void {
  for (let i = 0; 2 * i < halves.length; i++) counts[binAt(halves, i)]!++;
}

function collect(values: Float64Array, halves: Uint32Array, isWanted: Uint8Array, found: Float64Array): void {
  for (let i = 0, at = 0; i < values.length; i++) if (isWanted[binAt(halves, i)] === 1) found[at++] = values[i]!;
}

/** The values of these ascending ranks. Only the bins that hold them are sorted. */
function valuesAt(values: Float64Array, ranks: readonly number[]): number[] {
  if (values.length < LEAST_FOR_BINS) {
    const sorted = values.toSorted();
    return ranks.map((rank) => sorted[rank]!);
  }
  const halves = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
  const [counts, isWanted] = [new Uint32Array(BINS), new Uint8Array(BINS)];
  countBins(halves, counts);
  let [bin, below, skipped] = [0, 0, 0];
  const places = ranks.map((rank) => {
    for (; below + counts[bin]! <= rank; below += counts[bin++]!) if (isWanted[bin] === 0) skipped += counts[bin]!;
    isWanted[bin] = 1;
    return rank - skipped;
  });
  const found = new Float64Array(below + counts[bin]! - skipped);
  collect(values, halves, isWanted, found);
  found.sort();
  return places.map((place) => found[place]!);
}

export function countDefined(values: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) count += Number(!Number.isNaN(values[i]));
  return count;
}

/** A copy without the NaNs. */
export const definedOf = (values: Float64Array): Float64Array => values.filter((value) => !Number.isNaN(value));

/** Interpolated quantiles (R's type 7) of values from zero up, `count` of which are not NaN. */
export function quantiles(values: Float64Array, percents: readonly number[], count: number = values.length): number[] {
  const places = percents.map((percent) => ((count - 1) * percent) / 100);
  const ranks = places.flatMap((place) => [Math.floor(place), Math.ceil(place)]).sort((a, b) => a - b);
  const found = valuesAt(values, ranks);
  return places.map((place) => {
    const [low, high] = [found[ranks.indexOf(Math.floor(place))]!, found[ranks.indexOf(Math.ceil(place))]!];
    return low + (place - Math.floor(place)) * (high - low);
  });
}
