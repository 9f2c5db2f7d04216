import { MUTED } from './colors.js';
import { element, type Strip, textLines } from './elements.js';
import { escapeText, lineHeight, wrap } from './text.js';

export type Drawing = Readonly<{ svg: string; width: number; height: number }>;
type Titled = Readonly<{ title: string; subtitle?: string }>;

export const MARGIN = 20;
export const FONT_FAMILY = 'DejaVu Sans';
const TITLE = { size: 17, isBold: true };
const SUBTITLE = { size: 13, color: MUTED };

export function heading({ title, subtitle = '' }: Titled, width: number): Strip {
  const titleLines = wrap(title, width - 2 * MARGIN, TITLE);
  const subtitleLines = wrap(subtitle, width - 2 * MARGIN, SUBTITLE);
  const below = 16 + titleLines.length * lineHeight(TITLE) + 2;
  return {
    svg: textLines(titleLines, MARGIN, 16, TITLE) + textLines(subtitleLines, MARGIN, below, SUBTITLE),
    height: below + subtitleLines.length * lineHeight(SUBTITLE) + 12,
  };
}

/** A whole SVG document, which can also stand inside HTML. `summary` is read out in place of the picture. */
export function toDrawing(title: string, summary: string, width: number, body: Strip): Drawing {
  const size = { width: Math.ceil(width), height: Math.ceil(body.height) };
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: 'img',
    'font-family': `${FONT_FAMILY}, Verdana, Arial, sans-serif`,
  };
  const alternative = `<title>${escapeText(title)}</title><desc>${escapeText(summary)}</desc>`;
  const background = element('rect', { ...size, fill: '#fff' });
  return { ...size, svg: element('svg', attributes, alternative + background + body.svg) };
}
