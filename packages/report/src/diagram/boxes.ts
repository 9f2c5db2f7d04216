import type { DiagramNode } from '@x/figures';
import { FRAME, MUTED, paint, TINTS } from '../svg/colors.js';
import { type Box, centredLines, element, type TextStyle, textLines } from '../svg/elements.js';
import { lineHeight, widest, wrap } from '../svg/text.js';

/** Something whose size is known before its place. */
export type Piece = Readonly<{ width: number; height: number; draw(box: Box): string }>;

const PADDING = 9;
const NODE_TEXT_WIDTH = 190;
const LABEL_TEXT_WIDTH = 120;
const LABEL = { size: 11, color: MUTED, anchor: 'middle' } as const;

/** So that a tone doesn't rest on colour alone. */
const SIGNS = { normal: '', good: '✓ ', warning: '△ ', bad: '▲ ' };

export function nodePiece({ label, lines, role, tone = 'normal' }: DiagramNode): Piece {
  const accent = tone === 'normal' ? undefined : paint(tone);
  const texts: [string, TextStyle][] = [
    [SIGNS[tone] + role, { size: 11, color: accent ?? MUTED }],
    [label, { size: 13, isBold: true }],
    ...lines.map((line): [string, TextStyle] => [line, { size: 11 }]),
  ];
  const rows = texts.flatMap(([text, style]) => wrap(text, NODE_TEXT_WIDTH, style).map((line) => ({ line, style })));
  return {
    width: Math.ceil(Math.max(60, ...rows.map(({ line, style }) => widest([line], style)))) + 2 * PADDING,
    height: rows.reduce((sum, { style }) => sum + lineHeight(style) + 1, 2 * PADDING - 4),
    draw(box) {
      const outline = { stroke: accent ?? FRAME, 'stroke-width': accent ? 2 : 1 };
      let svg = element('rect', { ...box, rx: 6, fill: TINTS[tone === 'normal' ? 'neutral' : tone], ...outline });
      let top = box.y + PADDING - 2;
      for (const { line, style } of rows) {
        svg += textLines([line], box.x + PADDING, top, style);
        top += lineHeight(style) + 1;
      }
      return svg;
    },
  };
}

/** Sits on its link, and hides the line behind it. */
export function labelPiece(label: string): Piece {
  const lines = wrap(label, LABEL_TEXT_WIDTH, LABEL);
  if (lines.length === 0) return { width: 0, height: 0, draw: () => '' };
  return {
    width: Math.ceil(widest(lines, LABEL)) + 8,
    height: lines.length * lineHeight(LABEL) + 2,
    draw: (box) =>
      element('rect', { ...box, fill: '#fff' }) +
      centredLines(lines, box.x + box.width / 2, box.y + box.height / 2, LABEL),
  };
}
