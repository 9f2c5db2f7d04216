import { InvalidArgumentError } from 'commander';

const SUFFIXES: Readonly<Record<string, number>> = { '': 0, k: 3, m: 6 };

/** A parser for a count such as `5000`, `1_000_000`, `1,000,000`, `1e6` or `2.5M`. */
export const wholeNumber =
  (least: number, most = 1e12) =>
  (text: string): number => {
    const digits = /^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text.replaceAll('_', '');
    const [, whole, fraction = '', exponent, suffix = ''] =
      /^(\d+)(\.\d+(?=[ekm]))?(?:e(\d+)|([km]))?$/i.exec(digits) ?? [];
    const value = Number(`${whole}${fraction}e${exponent ?? SUFFIXES[suffix.toLowerCase()]}`);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Use a whole number from ${least} to ${most}.`);
  };

export function positiveNumber(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Use a number above 0.');
}

/** `42` is the same seed as a number and as text, and JSON output should show the number. */
export const seed = (text: string): string | number => (/^(0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text);
