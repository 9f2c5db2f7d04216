// Most draws are exponential, and `Math.log` is a call into C that took a sixth of a whole run. So the logarithm is
// taken here: the leading bits choose a tabulated point, and four terms of the series go the rest.

const POINTS = Float64Array.from({ length: 256 }, (_, i) => 1 + (i + 0.5) / 256);
const INVERSES = POINTS.map((point) => 1 / point);
const LOGARITHMS = POINTS.map(Math.log);

/** -ln(u) for the u that 32 random bits stand for, which is (word + 1) / 2^32, to within 1e-14. */
export function exponentialOf(word: number): number {
  // The one word that gives u = 1 would overflow below.
  if (word === 0xffff_ffff) return 0;
  const halvings = Math.clz32(word + 1);
  const bits = (word + 1) << halvings;
  const point = (bits >>> 23) & 255;
  const r = (bits >>> 0) * 2 ** -31 * INVERSES[point]! - 1;
  return (halvings + 1) * Math.LN2 - LOGARITHMS[point]! - r * (1 + r * (-1 / 2 + r * (1 / 3 - r / 4)));
}
