/** `lines` is the label. */
export type Tick = Readonly<{ value: number; lines: readonly string[] }>;

const SUFFIXES = [
  [1e12, 'T'],
  [1e9, 'G'],
  [1e6, 'M'],
] as const;

/** The smallest of 1, 2 or 5 times a power of ten that cuts `span` into at most `count` parts. */
export function roundStep(span: number, count: number): number {
  const power = Number(`1e${Math.floor(Math.log10(span / count))}`);
  return power * ([1, 2, 5].find((factor) => factor * power * count >= span * (1 - 1e-9)) ?? 10);
}

export function multiples(min: number, max: number, step: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  return Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

const decimalsOf = (step: number): number => Math.max(0, -Math.floor(Math.log10(step) + 1e-9));

/** With the digits that `step` needs, and in the form that suits `largest`, so that an axis's labels agree. */
function formatNumber(value: number, step: number, largest: number): string {
  if (Math.abs(value) < step / 2) return '0';
  if (value < 0) return `−${formatNumber(-value, step, largest)}`;
  if (largest >= 1e15 || largest < 1e-5) return Number(value.toPrecision(13)).toExponential().replace('+', '');
  const [unit, suffix] = SUFFIXES.find(([size]) => largest >= size && step >= size / 100) ?? [1, ''];
  const [whole, fraction] = (value / unit).toFixed(decimalsOf(step / unit)).split('.');
  return whole!.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction === undefined ? '' : `.${fraction}`) + suffix;
}

export function linearTicks(min: number, max: number, step: number): Tick[] {
  const largest = Math.max(Math.abs(min), Math.abs(max));
  return multiples(min, max, step).map((value) => ({ value, lines: [formatNumber(value, step, largest)] }));
}

/** Powers of ten, with 2 and 5 between them where there is room. */
export function logTicks(min: number, max: number, count: number): Tick[] {
  const [low, high] = [Math.log10(min), Math.log10(max)];
  if (high - low < 0.99) return linearTicks(min, max, roundStep(max - min, count));
  const factors = (high - low) * 3 <= count + 1 ? [1, 2, 5] : [1];
  return multiples(Math.floor(low), high, Math.ceil((high - low) / count))
    .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
    .filter((value) => value >= min * (1 - 1e-9) && value <= max * (1 + 1e-9))
    .map((value) => ({ value, lines: [formatNumber(value, value, value)] }));
}
