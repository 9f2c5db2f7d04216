import type { Panel } from '@x/figures';
import { MUTED, paint } from '../svg/colors.js';
import { at, element, fill, type Strip, stroke, textLines } from '../svg/elements.js';
import { lineHeight, widest, wrap } from '../svg/text.js';
import type { Layer } from './layers.js';
import { fillOpacity, hasEdge, lineStyle } from './marks.js';

type Entry = Readonly<{ name: string; samples: ((x: number, y: number) => string)[] }>;

const FONT = { size: 12 };
const SAMPLE = 22;
const GAP = 18;

export const diagonalLine = (d: string): string => stroke(d, MUTED, { 'stroke-dasharray': '6 4', 'stroke-width': 1.2 });

function sample(layer: Layer, x: number, y: number): string {
  const { series } = layer;
  const color = paint(layer.color);
  const block = fill(`M${at(x, y - 5)}h${SAMPLE}v11h-${SAMPLE}Z`, color, fillOpacity(layer));
  const line = (height: number): string => stroke(`M${at(x, height)}h${SAMPLE}`, color, lineStyle(layer));
  if (layer.base !== undefined) return hasEdge(layer) ? block + line(y - 5) : block;
  if (series.kind !== 'points') return line(y);
  if (series.mark === 'tick') return stroke(`M${at(x + SAMPLE / 2, y - 6)}v12`, color, { 'stroke-width': 1.5 });
  return element('circle', {
    cx: x + SAMPLE / 2,
    cy: y,
    r: 3.5,
    fill: color,
    'fill-opacity': series.isFaint ? 0.4 : 0.8,
  });
}

/** Series of one name, such as a line and its band, share an entry. */
function entriesOf(panel: Panel, layers: readonly Layer[]): Entry[] {
  const entries = new Map<string, Entry>();
  const add = (name: string, draw: Entry['samples'][number]): void => {
    entries.set(name, { name, samples: [...(entries.get(name)?.samples ?? []), draw] });
  };
  for (const layer of layers.filter(({ series }) => series.name !== '')) {
    add(layer.series.name + (layer.series.isOnRight ? ' (right axis)' : ''), (x, y) => sample(layer, x, y));
  }
  if (panel.diagonal) add(panel.diagonal, (x, y) => diagonalLine(`M${at(x, y)}h${SAMPLE}`));
  const isSaidAlready = entries.size === 1 && (entries.has(panel.y.label) || entries.has(panel.title ?? ''));
  return isSaidAlready ? [] : [...entries.values()];
}

/** Takes as many rows as it needs. */
export function drawLegend(panel: Panel, layers: readonly Layer[], left: number, top: number, width: number): Strip {
  let [svg, x, y, rowHeight] = ['', 0, 0, 0];
  for (const { name, samples } of entriesOf(panel, layers)) {
    const lines = wrap(name, width - SAMPLE - 6, FONT);
    const entryWidth = SAMPLE + 6 + widest(lines, FONT);
    if (x > 0 && x + entryWidth > width) [x, y, rowHeight] = [0, y + rowHeight, 0];
    svg += samples.map((draw) => draw(left + x, top + y + lineHeight(FONT) / 2)).join('');
    svg += textLines(lines, left + x + SAMPLE + 6, top + y, FONT);
    x += entryWidth + GAP;
    rowHeight = Math.max(rowHeight, lines.length * lineHeight(FONT) + 3);
  }
  return { svg, height: y + rowHeight };
}
