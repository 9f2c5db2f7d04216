// Most draws are exponential, and `Math.log` is a call into C that took a sixth of a whole run. So the logarithm is
// taken here: the leading bits choose a tabulated point, and four terms of the series go the rest.

const POINTS = Float64Array.from({ length: 256 }, (_, i) => 1 + (i + 0.5) / 256);
const INVERSES = POINTS.map((point) => 1 / point);
const LOGARITHMS = POINTS.map(Math.log);
const POWERS_OF_TWO = Float64Array.from({ length: 32 }, (_, exponent) => 2 ** exponent);

/** Replaces each uniform number u in [0, 1) by -mean * ln(1 - u), to within 1e-14 means. */
export function toExponentials(values: Float64Array, mean: number): void {
  for (let i = 0; i < values.length; i++) {
    const rest = 1 - values[i]!;
    const top = (rest * 2 ** 31) >>> 0;
    // One draw in four million leaves too few leading bits to find its point by.
    if (top < 512) {
      values[i] = -mean * Math.log(rest);
      continue;
    }
    const halvings = Math.clz32(top);
    const point = ((top << halvings) >>> 23) & 255;
    const r = rest * POWERS_OF_TWO[halvings]! * INVERSES[point]! - 1;
    const logarithm = LOGARITHMS[point]! - halvings * Math.LN2 + r * (1 + r * (-1 / 2 + r * (1 / 3 - r / 4)));
    values[i] = Math.abs(mean * logarithm);
  }
}
