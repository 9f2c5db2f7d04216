import type { Color } from '@x/figures';

export const INK = '#1f2933';
export const MUTED = '#52606d';
export const GRID = '#e4e7eb';
export const FRAME = '#9aa5b1';

/** From the colour-blind-safe sets of Okabe and Ito and of Paul Tol, with those darkest on white first. */
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#aa4499', '#e69f00', '#332288', '#56b4e9', '#882255', '#999933'];
const MEANINGS = { neutral: '#616e7c', good: '#00704f', warning: '#9a6200', bad: '#b3261e' };
const DASHES = [undefined, '8 3', '2 3', '8 3 2 3'];

/** Pale backgrounds, on which the colour of the same name is readable as text. */
export const TINTS = { neutral: '#f5f7fa', good: '#e8f6f0', warning: '#fff6e0', bad: '#fdecea' } as const;

export const paint = (color: Color): string =>
  typeof color === 'number' ? PALETTE[color % PALETTE.length]! : MEANINGS[color];

/** Once the palette has gone round, a line's dashes tell it from the earlier one of its colour. */
export const dashesOf = (color: Color): string | undefined =>
  typeof color === 'number' ? DASHES[Math.floor(color / PALETTE.length) % DASHES.length] : undefined;
