import type { JsonSchema } from '@x/config';

/** Below 1, a share of the target; from 1 up, an amount. A pair gives the margins below and above. */
export type Tolerance = number | readonly [number, number];

export const TOLERANCE: JsonSchema = {
  description: 'A share of the target if below 1, otherwise an amount; or a pair, for below and above',
  type: ['number', 'array'],
  minimum: 0,
  items: { type: 'number', minimum: 0 },
  minItems: 2,
  maxItems: 2,
  examples: [0.05],
};

const pairOf = (tol: Tolerance): readonly [number, number] => (typeof tol === 'number' ? [tol, tol] : tol);

/** The ends of the margin. Without one the target stays as it is, and so a long integer stays exact. */
export function marginAround(target: number | bigint, tol: Tolerance = 0): [number | bigint, number | bigint] {
  // Rounding to 15 digits undoes the binary noise in a product such as 100 * 0.29.
  const shifted = (by: number, sign: number): number | bigint =>
    by === 0 ? target : Number((Number(target) + sign * (by < 1 ? Math.abs(Number(target)) * by : by)).toPrecision(15));
  const [below, above] = pairOf(tol);
  return [shifted(below, -1), shifted(above, 1)];
}

export function showTolerance(tol: Tolerance = 0): string {
  const [below, above] = pairOf(tol).map((by) =>
    by > 0 && by < 1 ? `${Number((by * 100).toPrecision(12))}%` : String(by),
  );
  if (below !== above) return ` (-${below}, +${above})`;
  return below === '0' ? '' : ` (±${below})`;
}
