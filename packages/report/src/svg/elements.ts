import { INK } from './colors.js';
import { escapeText, type Font, lineHeight } from './text.js';

export type Box = Readonly<{ x: number; y: number; width: number; height: number }>;
export type Attributes = Readonly<Record<string, string | number | undefined>>;
export type TextStyle = Font & Readonly<{ color?: string; anchor?: 'middle' | 'end' }>;

/** Markup, and the height that it takes. */
export type Strip = Readonly<{ svg: string; height: number }>;

/** A tenth of a pixel is finer than the eye, and keeps paths short. */
export const round = (pixels: number): number => Math.round(pixels * 10) / 10;

export const at = (x: number, y: number): string => `${round(x)} ${round(y)}`;

/** `content` is markup already. Attributes are escaped here. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'number') tag += ` ${key}="${Math.round(value * 100) / 100}"`;
    else if (value !== undefined) tag += ` ${key}="${escapeText(value)}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

export const stroke = (d: string, color: string, attributes?: Attributes): string =>
  d === '' ? '' : element('path', { d, fill: 'none', stroke: color, ...attributes });

export const fill = (d: string, color: string, opacity?: number): string =>
  d === '' ? '' : element('path', { d, fill: color, 'fill-opacity': opacity });

/** Lines of text from `top` down. Baselines are computed, since editors differ on `dominant-baseline`. */
export function textLines(lines: readonly string[], x: number, top: number, style: TextStyle): string {
  const height = lineHeight(style);
  const shared = {
    'font-size': style.size,
    'font-weight': style.isBold ? 'bold' : undefined,
    'text-anchor': style.anchor,
    fill: style.color ?? INK,
  };
  const baseline = top + height / 2 + style.size * 0.35;
  return lines.map((line, i) => element('text', { x, y: baseline + i * height, ...shared }, escapeText(line))).join('');
}

export const centredLines = (lines: readonly string[], x: number, middle: number, style: TextStyle): string =>
  textLines(lines, x, middle - (lines.length * lineHeight(style)) / 2, style);

/** A nested viewport clips without an id, which would clash with those of other charts on a page. */
export const clipped = (box: Box, content: string): string =>
  element('svg', { ...box, viewBox: `${at(box.x, box.y)} ${at(box.width, box.height)}` }, content);
