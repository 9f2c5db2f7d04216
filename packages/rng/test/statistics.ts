export const range = (length) => Array.from({ length }, (_, i) => i);
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function covariance(a, b) {
  const [meanA, meanB] = [mean(a), mean(b)];
  return mean(a.map((value, i) => (value - meanA) * (b[i] - meanB)));
}

export const correlation = (a, b) => covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));

/** How many standard deviations the chi-squared statistic of equally likely cells lies from its mean. */
export function unevenness(cells, cellCount) {
  const counts = new Float64Array(cellCount);
  for (const cell of cells) counts[cell]++;
  const expected = cells.length / cellCount;
  const statistic = counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  return Math.abs(statistic - (cellCount - 1)) / Math.sqrt(2 * (cellCount - 1));
}
