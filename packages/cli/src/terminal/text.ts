import stringWidth from 'string-width';

const IS_ASCII = /^[ -~]*$/;

/** The columns that text takes on a terminal. */
export const widthOf = (text: string): number => (IS_ASCII.test(text) ? text.length : stringWidth(text));

/** The longest start of `text` that fits, never splitting a character from its accents. */
function startOf(text: string, width: number): string {
  if (IS_ASCII.test(text)) return text.slice(0, width);
  let kept = '';
  for (const { segment } of new Intl.Segmenter('en').segment(text)) {
    if (widthOf(kept + segment) > width) break;
    kept += segment;
  }
  return kept;
}

export const truncate = (text: string, width: number): string =>
  widthOf(text) <= width ? text : `${startOf(text, width - 1)}…`;

/** Breaks at spaces. A word longer than a line is left whole, so that a path can still be copied. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** With thousands marks, the same in every locale. `toLocaleString` would cost 20 ms of start-up. */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
