import type { Channel } from './context.js';

/** A seed for a run that was given none. It is printed, so that the run can be repeated. */
export function randomSeed({ print, style }: Channel): number {
  const seed = Math.floor(Math.random() * 1e9);
  print(style.dim(`Using --seed ${seed}`));
  return seed;
}
