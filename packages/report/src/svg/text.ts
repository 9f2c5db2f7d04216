export type Font = Readonly<{ size: number; isBold?: boolean }>;

// Advances of U+0020 to U+007E in DejaVu Sans, in hundredths of the font size. The usual fallbacks are no wider.
const REGULAR =
  '32 41 46 84 64 96 78 28 40 40 50 84 32 37 32 34 64 64 64 64 64 64 64 64 64 64 34 34 84 84 84 54 100 69 69 70 78 64 58 78 76 30 30 66 56 87 75 79 61 79 70 64 62 74 69 99 69 62 69 40 34 40 84 50 50 62 64 55 64 62 36 64 64 28 28 58 28 98 64 62 64 64 42 53 40 64 60 82 60 60 53 64 34 64 84'
    .split(' ')
    .map(Number);
const BOLD_FACTOR = 1.16;
const FIRST_WIDE_CHARACTER = 0x2000;

/** XML forbids most of these, and the direction overrides would reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

const printable = (text: string): string => text.replace(/[\t\n\r]+/g, ' ').replace(UNPRINTABLE, '\ufffd');

/** Safe as content or as a quoted attribute, in SVG and in HTML. */
export const escapeText = (text: string): string => printable(text).replace(/[&<>"']/g, (found) => ENTITIES[found]!);

/** Exact for ASCII but for kerning, and generous for the rest. */
function textWidth(text: string, { size, isBold }: Font): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    width += REGULAR[code - 32] ?? (code < FIRST_WIDE_CHARACTER ? 80 : 105);
  }
  return (width / 100) * size * (isBold ? BOLD_FACTOR : 1);
}

export const widest = (lines: readonly string[], font: Font): number =>
  lines.reduce((width, line) => Math.max(width, textWidth(line, font)), 0);

export const lineHeight = ({ size }: Font): number => Math.round(size * 1.3);

/** Breaks at spaces, and inside a word only if it is wider than a line. */
export function wrap(text: string, width: number, font: Font): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of printable(text).split(' ').filter(Boolean)) {
    if (line !== '' && textWidth(`${line} ${word}`, font) <= width) {
      line += ` ${word}`;
      continue;
    }
    if (line !== '') lines.push(line);
    line = '';
    for (const character of word) {
      if (line !== '' && textWidth(line + character, font) > width) {
        lines.push(line);
        line = '';
      }
      line += character;
    }
  }
  return line === '' ? lines : [...lines, line];
}
