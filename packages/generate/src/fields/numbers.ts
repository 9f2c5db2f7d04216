import { fieldError, type ResolvedField } from '@x/schema';
import type { Source } from '../batch/batch.js';
import { codeVector, FLOAT, INT, numberVector, rescaled } from '../batch/vector.js';
import { POWERS_OF_TEN } from '../text/numbers.js';
import { pickRanks } from './big-steps.js';
import type { Column, FieldContext } from './column.js';
import { distributionOf, isSkewed, type Span, TINY } from './distribution.js';
import { pickSteps } from './steps.js';

const WIDEN = 'widen its min and max';
const MOST_LISTED = 256n;
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** A double holds any number of fifteen digits exactly enough to print it back. */
const FIFTEEN_DIGITS = 10n ** 15n - 1n;
const LARGEST_FLOAT_32 = 3.4028234663852886e38;

type BigSpan = Readonly<{ first: bigint; last: bigint }>;

/** The bound in steps of 10^-decimals, rounded inwards. It goes by the digits, since 0.07 * 100 is above 7. */
function toSteps(bound: number | bigint | string, decimals: number, inwards: 1 | -1): bigint {
  const [, sign, whole = '', fraction = '', exponent = '0'] = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(
    String(bound),
  )!;
  const digits = BigInt(`${sign}0${whole}${fraction}`);
  const shift = decimals + Number(exponent) - fraction.length;
  if (shift >= 0) return digits * 10n ** BigInt(shift);
  const divisor = 10n ** BigInt(-shift);
  return digits / divisor + ((digits % divisor) * BigInt(inwards) > 0n ? BigInt(inwards) : 0n);
}

/** The declared bounds. One that is missing lies `width` from 0 or from the other, or at `limit` if a distribution sets the scale. */
function spanOf(field: ResolvedField, decimals: number, width: bigint, limit: bigint): BigSpan {
  const min = field.min === undefined ? undefined : toSteps(field.min, decimals, 1);
  const max = field.max === undefined ? undefined : toSteps(field.max, decimals, -1);
  const within = (steps: bigint): bigint => (steps > limit ? limit : steps < -limit ? -limit : steps);
  const first = min ?? within(isSkewed(field) ? -limit : max === undefined || max > 0n ? 0n : max - width);
  const last = max ?? within(isSkewed(field) ? limit : (first > 0n ? first : 0n) + width);
  if (first <= last) return { first, last };
  throw fieldError(field, 'min', 'empty-range', `no number with ${decimals} decimals lies within its bounds`, WIDEN);
}

const declaredSpan = ({ min, max }: ResolvedField): Span => ({
  min: Number(min ?? -Infinity),
  max: Number(max ?? Infinity),
});
const fitsIn = ({ first, last }: BigSpan, limit: bigint): boolean => first >= -limit && last <= limit;

function smallSteps(
  context: FieldContext,
  { first, last }: BigSpan,
  decimals: number,
  toColumn: (values: Source<Float64Array>) => Column['values'],
): Column {
  const perUnit = POWERS_OF_TEN[decimals]!;
  const { min, max } = context.field;
  const shape = {
    min: min === undefined ? -Infinity : Number(first) / perUnit,
    max: max === undefined ? Infinity : Number(last) / perUnit,
  };
  const { steps, ...counted } = pickSteps(context, { first: Number(first), last: Number(last), perUnit, shape });
  return { ...counted, widen: WIDEN, values: toColumn(decimals === 0 ? steps : rescaled(steps, 0, 1, perUnit)) };
}

function bigSteps(
  { field, draws }: FieldContext,
  { first, last }: BigSpan,
  decimals: number,
  show: (steps: bigint) => unknown,
): Column {
  const areDecimals = field.spec.kind === 'decimal';
  if (!isSkewed(field)) {
    const { ranks, slot } = pickRanks(draws, last - first + 1n);
    return {
      identity: () => [slot],
      widen: WIDEN,
      values: (batch) => ({ form: 'values', areDecimals, values: ranks(batch).map((rank) => show(first + rank)) }),
    };
  }
  const perUnit = Number(`1e${decimals}`);
  const distribution = distributionOf(field, { ...declaredSpan(field), step: 1 / perUnit });
  const uniforms = draws.uniforms('value');
  const draw = (uniform: number): unknown => {
    const steps = BigInt(Math.round(Math.min(distribution.quantile(uniform || TINY) * perUnit, Number(last))));
    return show(steps < first ? first : steps > last ? last : steps);
  };
  return {
    values: (batch) => ({
      form: 'values',
      areDecimals,
      values: Array.from(uniforms(batch).subarray(0, batch.count), draw),
    }),
  };
}

export function intColumn(context: FieldContext): Column {
  const { field } = context;
  const isBig = typeof field.min === 'bigint' || typeof field.max === 'bigint';
  // A unique field without a max gets room for any table that a 32-bit key can index.
  const width = field.spec.unique ? 2n ** 31n - 1n : 1_000_000n;
  const isUnsigned = BigInt(field.min ?? 0) >= 2n ** 63n;
  const span = spanOf(field, 0, width, isBig ? 2n ** (isUnsigned ? 64n : 63n) - 1n : SAFE);
  if (isBig || (span.last - span.first > SAFE && !isSkewed(field)))
    return bigSteps(context, span, 0, isBig ? BigInt : Number);
  if (span.last - span.first < MOST_LISTED && !isSkewed(field)) {
    // Like any short list of values, these are then encoded once and not for each row.
    const values = Array.from({ length: Number(span.last - span.first) + 1 }, (_, i) => Number(span.first) + i);
    const choice = context.draws.choice('value', values.length);
    return { values: codeVector(choice.indices, values), identity: () => [choice], widen: WIDEN };
  }
  return smallSteps(context, span, 0, (values) => numberVector(values, INT));
}

function decimalText(steps: bigint, decimals: number): string {
  const digits = String(steps < 0n ? -steps : steps).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${steps < 0n ? '-' : ''}${digits.slice(0, point)}${decimals === 0 ? '' : '.'}${digits.slice(point)}`;
}

export function decimalColumn(
  context: FieldContext,
  { precision, decimals: given }: Readonly<{ precision?: number; decimals?: number }>,
): Column {
  const decimals = given ?? Math.min(2, precision ?? 2);
  const limit = 10n ** BigInt(precision ?? 38) - 1n;
  const span = spanOf(
    context.field,
    decimals,
    precision === undefined ? 1000n * 10n ** BigInt(decimals) : limit,
    limit,
  );
  if (!fitsIn(span, limit)) {
    throw fieldError(
      context.field,
      'precision',
      'bad-bound',
      `its bounds need more than ${precision ?? 38} digits`,
      'raise "precision", or narrow them',
    );
  }
  if (!fitsIn(span, FIFTEEN_DIGITS) || decimals > 15)
    return bigSteps(context, span, decimals, (steps) => decimalText(steps, decimals));
  return smallSteps(context, span, decimals, (values) => numberVector(values, { kind: 'decimal', decimals }));
}

function roundedFloatColumn(context: FieldContext, decimals: number): Column {
  const span = spanOf(context.field, decimals, 1000n * 10n ** BigInt(decimals), SAFE / 2n);
  if (fitsIn(span, SAFE / 2n)) return smallSteps(context, span, decimals, (values) => numberVector(values, FLOAT));
  const cause = `a float cannot hold ${decimals} decimals of a number as large as its bounds`;
  throw fieldError(context.field, 'decimals', 'inexact-float', cause, 'use fewer decimals, or type decimal');
}

/** The power of two on whose multiples every number up to `largest` is exact, with `bits` of mantissa. */
function spacing(largest: number, bits: number): number {
  let step = 1;
  while (step * 2 ** bits < largest) step *= 2;
  while (step * 2 ** (bits - 1) >= largest && step > (bits === 24 ? 2 ** -149 : Number.MIN_VALUE)) step /= 2;
  return step;
}

export function floatColumn(
  context: FieldContext,
  { decimals, bits }: Readonly<{ decimals?: number; bits?: number }>,
): Column {
  if (decimals !== undefined) return roundedFloatColumn(context, decimals);
  const { field, draws } = context;
  const declared = declaredSpan(field);
  const limit = bits === 32 ? LARGEST_FLOAT_32 : Number.MAX_VALUE;
  const width = isSkewed(field) ? Infinity : 1000;
  const min = Math.max(
    -limit,
    Number(field.min ?? (declared.max > 0 && !isSkewed(field) ? 0 : Math.min(declared.max, 0) - width)),
  );
  const max = Math.min(limit, Number(field.max ?? Math.max(min, 0) + width));
  if (isSkewed(field) && min < max) {
    const [distribution, uniforms] = [distributionOf(field, { ...declared, step: 0 }), draws.uniforms('value')];
    const [least, most] = bits === 32 ? [min + Math.abs(min) * 2 ** -23, max - Math.abs(max) * 2 ** -23] : [min, max];
    const values: Source<Float64Array> = (batch) => {
      const out = uniforms(batch);
      for (let i = 0; i < batch.count; i++) {
        const value = Math.min(most, Math.max(least, distribution.quantile(out[i]! || TINY)));
        out[i] = bits === 32 ? Math.fround(value) : value;
      }
      return out;
    };
    return { values: numberVector(values, FLOAT), widen: WIDEN };
  }
  // Evenly spaced floats can be counted like integers, which gives `unique` constant memory.
  const step = spacing(Math.max(-min, max), bits === 32 ? 24 : min < 0 && max > 0 ? 51 : 53);
  const [first, last] = [Math.ceil(min / step), Math.floor(max / step)];
  if (first > last) throw fieldError(field, 'min', 'empty-range', 'no 32-bit float lies within its bounds', WIDEN);
  const choice = draws.choice('value', Math.min(last - first + 1, Number.MAX_SAFE_INTEGER));
  return { values: numberVector(rescaled(choice.indices, first, step), FLOAT), identity: () => [choice], widen: WIDEN };
}
