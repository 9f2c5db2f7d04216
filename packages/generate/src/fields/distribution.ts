import { type Distribution, exponential, logNormal, normal, poisson, truncated, zipf } from '@x/rng';
import { type DistributionOptions, fieldError, type ResolvedField } from '@x/schema';

export type Span = Readonly<{ min: number; max: number }>;

const UNBOUNDED_RANKS = 1_000_000;

export const isSkewed = ({ spec }: ResolvedField): boolean =>
  ((spec as DistributionOptions).distribution ?? 'uniform') !== 'uniform';

/** Zipf gives ranks from 1; a field wants its own values, the least being the commonest. */
function zipfOver({ min, max }: Span, exponent: number | undefined): Distribution {
  const first = Number.isFinite(min) ? Math.ceil(min) : 1;
  const size = Number.isFinite(max) ? Math.min(Math.floor(max) - first + 1, Number.MAX_SAFE_INTEGER) : UNBOUNDED_RANKS;
  const ranks = zipf({ size, exponent });
  return { discrete: true, cdf: (x) => ranks.cdf(x - first + 1), quantile: (p) => ranks.quantile(p) + first - 1 };
}

function create(
  options: DistributionOptions,
  { min, max }: Span,
  mean: number | undefined,
  sd: number | undefined,
): Distribution {
  const isBounded = Number.isFinite(max - min) && max > min;
  switch (options.distribution) {
    case 'normal':
      return normal({ mean: mean ?? (isBounded ? (min + max) / 2 : 0), sd: sd ?? (isBounded ? (max - min) / 6 : 1) });
    case 'log_normal':
      return logNormal(options);
    case 'exponential':
      return exponential({ mean: mean ?? (isBounded && max > 0 ? max / 5 : 1) });
    case 'poisson':
      return poisson({ mean: mean ?? (isBounded ? Math.max(0, min + max) / 2 : 1) });
    default:
      return zipfOver({ min, max }, options.exponent);
  }
}

export type Shape = Span &
  Readonly<{
    /** The distance between neighbouring values, or 0. The cut is half a step wide of the bounds, so that rounding gives the end values their due. */
    step: number;
    mean?: number;
    sd?: number;
  }>;

/** The field's distribution, cut off at the bounds. Parameters that were left out are chosen to suit them. */
export function distributionOf(field: ResolvedField, shape: Shape): Distribution {
  const options = field.spec as DistributionOptions;
  const asNumber = (given: unknown): number | undefined => (given === undefined ? undefined : Number(given));
  let whole: Distribution;
  try {
    whole = create(options, shape, shape.mean ?? asNumber(options.mean), shape.sd ?? asNumber(options.sd));
  } catch (error) {
    throw fieldError(field, 'distribution', 'bad-distribution', (error as Error).message, 'correct the parameter');
  }
  const margin = whole.discrete ? 0 : shape.step / 2;
  try {
    return truncated(whole, { min: shape.min - margin, max: shape.max + margin });
  } catch {
    const cause = `almost none of this ${options.distribution} distribution lies within the field's bounds`;
    throw fieldError(
      field,
      'distribution',
      'bad-distribution',
      cause,
      'move its parameters towards them, or widen them',
    );
  }
}

/** The least uniform number above 0, whose quantile is finite. */
export const TINY: number = 2 ** -54;
