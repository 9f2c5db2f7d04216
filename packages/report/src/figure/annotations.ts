import type { Panel, Rule, Span } from '@x/figures';
import { INK, MUTED, paint } from '../svg/colors.js';
import { at, type Box, centredLines, element, fill, round, type Strip, stroke, textLines } from '../svg/elements.js';
import { lineHeight, widest, wrap } from '../svg/text.js';
import type { Plot } from './marks.js';
import type { Place } from './scale.js';

const FONT = { size: 11 };
const MOST_ROWS = 8;

/** A span or an upright rule, in pixels. */
type Marker = Readonly<{ from: number; to: number; label: string; color: string; isRule: boolean }>;
type Label = Readonly<{ marker: Marker; lines: string[]; x: number; width: number }>;

const ruleColor = ({ color }: Rule): string => (color === undefined ? INK : paint(color));
const ruleLine = (d: string, color: string): string => stroke(d, color, { 'stroke-dasharray': '4 3' });

export function findMarkers({ spans = [], rules = [] }: Panel, x: Place, left: number, width: number): Marker[] {
  const right = left + width;
  const cut = (value: number): number =>
    value === Infinity ? right : Number.isNaN(x(value)) && value <= 0 ? left : x(value);
  const ofSpan = ({ from, to, label, color = 'warning' }: Span): Marker => ({
    from: Math.max(left, cut(from)),
    to: Math.min(right, cut(to)),
    label,
    color: paint(color),
    isRule: false,
  });
  const upright = rules
    .filter(({ axis }) => axis === 'x')
    .map((rule) => ({
      from: x(rule.value),
      to: x(rule.value),
      label: rule.label,
      color: ruleColor(rule),
      isRule: true,
    }))
    .filter(({ from }) => from > left - 0.5 && from < right + 0.5)
    // From the right, so that a line that has to reach a higher row passes to the left of the labels under it.
    .sort((a, b) => b.from - a.from);
  return [...upright, ...spans.map(ofSpan).filter(({ from, to }) => from <= to)];
}

/** Each label takes the lowest row in which neither it nor its span meets another. */
function packRows(markers: readonly Marker[], left: number, width: number): { rows: Label[][]; leftOut: number } {
  const rows: Label[][] = [];
  const reach = ({ marker, x, width }: Label): [number, number] => [
    Math.min(x, marker.from),
    Math.max(x + width, marker.to),
  ];
  let leftOut = 0;
  for (const marker of markers.filter(({ label }) => label !== '')) {
    const lines = wrap(marker.label, width / 2 - 8, FONT);
    const size = widest(lines, FONT);
    const start = marker.from + (marker.isRule ? 4 : 0);
    const flipped = marker.isRule ? marker.from - 4 - size : left + width - size;
    const label = { marker, lines, x: start + size <= left + width ? start : flipped, width: size };
    const [from, to] = reach(label);
    const row = rows.find((each) => each.map(reach).every(([a, b]) => to + 6 <= a || b + 6 <= from));
    if (row !== undefined) row.push(label);
    else if (rows.length < MOST_ROWS) rows.push([label]);
    else leftOut++;
  }
  return { rows, leftOut };
}

/** Labels stand in rows above the plot, where they hide no data. A bar under a span's label shows its length. */
export function drawMarkerLabels(markers: readonly Marker[], left: number, top: number, width: number): Strip {
  const { rows, leftOut } = packRows(markers, left, width);
  const notice = leftOut === 0 ? [] : [`${leftOut} more marked below, without a label`];
  const heights = rows.map((row) => Math.max(...row.map(({ lines }) => lines.length)) * lineHeight(FONT) + 6);
  const height = heights.reduce((sum, each) => sum + each, notice.length * lineHeight(FONT));
  let [marks, texts, bottom] = ['', textLines(notice, left, top, { ...FONT, color: MUTED }), top + height];
  for (const [i, row] of rows.entries()) {
    for (const { marker, lines, x, width: size } of row) {
      const textHeight = lines.length * lineHeight(FONT);
      const y = bottom - 4 - textHeight;
      marks += marker.isRule
        ? ruleLine(`M${at(marker.from, top + height)}V${round(y)}`, marker.color)
        : fill(
            `M${at(marker.from, bottom - 3)}h${round(Math.max(1.5, marker.to - marker.from))}v3H${round(marker.from)}Z`,
            marker.color,
          );
      texts += backedText(lines, { x, y, width: size, height: textHeight });
    }
    bottom -= heights[i]!;
  }
  return { svg: marks + texts, height };
}

const backedText = (lines: readonly string[], box: Box): string =>
  element('rect', { ...box, fill: '#fff', 'fill-opacity': 0.85 }) + textLines(lines, box.x, box.y, FONT);

/** One path for each colour, so that however many spans overlap, the data stay readable through them. */
export function shadeSpans(markers: readonly Marker[], { y, height }: Box): string {
  const outlines = new Map<string, string>();
  for (const { from, to, color } of markers.filter(({ isRule }) => !isRule)) {
    const outline = `M${at(from, y)}h${round(Math.max(1.5, to - from))}v${round(height)}H${round(from)}Z`;
    outlines.set(color, (outlines.get(color) ?? '') + outline);
  }
  return [...outlines].map(([color, d]) => fill(d, color, 0.12)).join('');
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width + 8 && b.x < a.x + a.width + 8 && a.y < b.y + b.height && b.y < a.y + a.height;

/** Rules and notes, which lie over the data. */
export function drawOverlays({ rules = [], notes = [] }: Panel, markers: readonly Marker[], plot: Plot): string {
  const { box } = plot;
  const upright = markers.filter(({ isRule }) => isRule);
  let lines = upright.map(({ from, color }) => ruleLine(`M${at(from, box.y)}v${round(box.height)}`, color)).join('');
  let texts = '';
  const taken: Box[] = [];
  const level = rules.filter(({ axis }) => axis === 'y');
  for (const rule of level) {
    const y = plot.y(rule.value);
    if (!(y > box.y - 0.5 && y < box.y + box.height + 0.5)) continue;
    lines += ruleLine(`M${at(box.x, y)}h${round(box.width)}`, ruleColor(rule));
    const text = wrap(rule.label, box.width / 2, FONT);
    const size = { width: widest(text, FONT), height: text.length * lineHeight(FONT) };
    // A label goes under its line if the top of the plot or another rule is in the way.
    const above = y - 1 - size.height;
    const isInTheWay = (other: Rule): boolean => plot.y(other.value) < y && plot.y(other.value) > above;
    const hasRoomBelow = y + 2 + size.height <= box.y + box.height;
    const top = above < box.y || (hasRoomBelow && level.some(isInTheWay)) ? y + 2 : above;
    const label = { ...size, x: box.x + box.width - 4 - size.width, y: top };
    while (label.x - 8 > box.x && taken.some((other) => overlap(label, other))) label.x -= 8;
    taken.push(label);
    texts += backedText(text, label);
  }
  for (const note of notes) {
    const style = { size: 12, anchor: 'middle' } as const;
    const text = wrap(note.text, box.width / 2, style);
    const half = widest(text, style) / 2;
    const [x, y] = [plot.x(note.x), plot.y(note.y)];
    if (
      !(
        Math.abs(x - box.x - box.width / 2) <= box.width / 2 + 1 &&
        Math.abs(y - box.y - box.height / 2) <= box.height / 2 + 1
      )
    )
      continue;
    texts += centredLines(text, Math.max(box.x + half, Math.min(box.x + box.width - half, x)), y, style);
  }
  return lines + texts;
}
