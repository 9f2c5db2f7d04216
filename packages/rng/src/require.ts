/** Refuses a bad parameter when a sampler is made, rather than letting NaN into its results. */
export function requireThat(holds: boolean, name: string, wanted: string, value: unknown): void {
  if (!holds) throw new RangeError(`${name} must be ${wanted}, but is ${String(value)}`);
}

export const requireFinite = (name: string, value: number): void =>
  requireThat(Number.isFinite(value), name, 'a finite number', value);

export const requirePositive = (name: string, value: number): void =>
  requireThat(Number.isFinite(value) && value > 0, name, 'above 0', value);

export const requireProbability = (name: string, value: number): void =>
  requireThat(value >= 0 && value <= 1, name, 'between 0 and 1', value);

export const requireCount = (name: string, value: number, least = 0): void =>
  requireThat(Number.isSafeInteger(value) && value >= least, name, `a whole number from ${least} to 2^53 - 1`, value);
