import { requireFinite, requirePositive } from '../require.js';
import type { Distribution } from './distribution.js';

const density = (z: number): number => Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);

/** A power series near the middle, and Laplace's continued fraction in the tails, where the series cancels. */
function standardCdf(z: number): number {
  if (Math.abs(z) < 2.5) {
    let [sum, term] = [z, z];
    for (let n = 3; n < 90; n += 2) {
      term *= (z * z) / n;
      sum += term;
    }
    return 0.5 + sum * density(z);
  }
  let fraction = Math.abs(z);
  for (let n = 120; n > 0; n--) fraction = Math.abs(z) + n / fraction;
  const tail = density(z) / fraction;
  return z < 0 ? tail : 1 - tail;
}

function lowerTailQuantile(p: number): number {
  if (p <= 0) return -Infinity;
  const q = Math.sqrt(-2 * Math.log(p));
  const top =
    ((((-7.784894002430293e-3 * q - 3.223964580411365e-1) * q - 2.400758277161838) * q - 2.549732539343734) * q +
      4.374664141464968) *
      q +
    2.938163982698783;
  return (
    top /
    ((((7.784695709041462e-3 * q + 3.224671290700398e-1) * q + 2.445134137142996) * q + 3.754408661907416) * q + 1)
  );
}

/** Acklam's rational approximation, with a relative error under 1.2e-9. */
function standardQuantile(p: number): number {
  if (p < 0.02425) return lowerTailQuantile(p);
  if (p > 0.97575) return -lowerTailQuantile(1 - p);
  const q = p - 0.5;
  const r = q * q;
  const top =
    ((((-3.969683028665376e1 * r + 2.209460984245205e2) * r - 2.759285104469687e2) * r + 1.38357751867269e2) * r -
      3.066479806614716e1) *
      r +
    2.506628277459239;
  const bottom =
    ((((-5.447609879822406e1 * r + 1.615858368580409e2) * r - 1.556989798598866e2) * r + 6.680131188771972e1) * r -
      1.328068155288572e1) *
      r +
    1;
  return (q * top) / bottom;
}

export function normal({ mean = 0, sd = 1 }: Readonly<{ mean?: number; sd?: number }> = {}): Distribution {
  requireFinite('mean', mean);
  requirePositive('sd', sd);
  return {
    discrete: false,
    cdf: (x) => standardCdf((x - mean) / sd),
    quantile: (p) => mean + sd * standardQuantile(p),
  };
}

/** `mu` and `sigma` are the mean and standard deviation of the value's logarithm. */
export function logNormal({ mu = 0, sigma = 1 }: Readonly<{ mu?: number; sigma?: number }> = {}): Distribution {
  requireFinite('mu', mu);
  requirePositive('sigma', sigma);
  return {
    discrete: false,
    cdf: (x) => (x <= 0 ? 0 : standardCdf((Math.log(x) - mu) / sigma)),
    quantile: (p) => Math.exp(mu + sigma * standardQuantile(p)),
  };
}
