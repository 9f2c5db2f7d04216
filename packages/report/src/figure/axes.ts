import type { Axis } from '@x/figures';
import { FRAME, GRID, MUTED } from '../svg/colors.js';
import { at, type Box, centredLines, element, type Strip, stroke, textLines } from '../svg/elements.js';
import { lineHeight, widest, wrap } from '../svg/text.js';
import type { Tick } from './number-ticks.js';
import type { Place, Scale } from './scale.js';

const TICK = { size: 12, color: MUTED };
const TITLE = { size: 12, anchor: 'middle' } as const;
const WIDEST_CATEGORY = 220;
const NARROWEST_CATEGORY = 56;
const TICK_GAP = 8;

export function axisTitle({ label, unit, kind, timeZone = 'UTC' }: Axis): string {
  const details = [unit, kind === 'date' && timeZone, kind === 'log' && 'log scale'].filter(Boolean).join(', ');
  return label && details ? `${label} (${details})` : label || details;
}

const uprightLabel = ({ lines }: Tick): string[] => lines.flatMap((line) => wrap(line, WIDEST_CATEGORY, TICK));

/** The height that each category of a y axis needs for its label. */
export const categoryHeight = (categories: readonly string[]): number =>
  categories.reduce((most, each) => Math.max(most, wrap(each, WIDEST_CATEGORY, TICK).length), 1) * lineHeight(TICK) +
  12;

export function yAxisWidth({ axis, ticks }: Scale, height: number): number {
  const title = wrap(axisTitle(axis), height, TITLE).length * lineHeight(TITLE);
  return Math.ceil(title + widest(ticks.flatMap(uprightLabel), TICK)) + 2 * TICK_GAP;
}

/** `room` is the width beside the plot. Titles keep to its outer edge, so that those of stacked panels line up. */
export function drawYAxis(scale: Scale, y: Place, box: Box, side: 'left' | 'right', room: number): string {
  const isLeft = side === 'left';
  const x = isLeft ? box.x - TICK_GAP : box.x + box.width + TICK_GAP;
  const style = isLeft ? ({ ...TICK, anchor: 'end' } as const) : TICK;
  const labels = scale.ticks.map((tick) => centredLines(uprightLabel(tick), x, y(tick.value), style));
  const title = wrap(axisTitle(scale.axis), box.height, TITLE);
  const edge = isLeft ? box.x - room : box.x + box.width + room - title.length * lineHeight(TITLE);
  const transform = `translate(${at(edge, box.y + box.height / 2)}) rotate(-90)`;
  const marks = isLeft ? [] : scale.ticks.map(({ value }) => `M${at(box.x + box.width, y(value))}h4`);
  return stroke(marks.join(''), FRAME) + labels.join('') + element('g', { transform }, textLines(title, 0, 0, TITLE));
}

/** The ticks whose labels have room: all of them, or every second, third and so on. */
function labelled({ axis, ticks }: Scale, x: Place, width: number): Tick[] {
  const slot = Math.max(NARROWEST_CATEGORY, width / ticks.length - 6);
  const wrapped =
    axis.kind === 'category' ? ticks.map((tick) => ({ ...tick, lines: wrap(tick.lines[0]!, slot, TICK) })) : ticks;
  const isClear = (a: Tick, b: Tick): boolean =>
    x(b.value) - x(a.value) >= (widest(a.lines, TICK) + widest(b.lines, TICK)) / 2 + 4;
  for (let stride = 1; ; stride++) {
    const chosen = wrapped.filter((_, i) => i % stride === 0);
    if (chosen.every((tick, i) => i === 0 || isClear(chosen[i - 1]!, tick))) return chosen;
  }
}

/** Goes under `box`. Labels at the ends move inwards as far as they must to stay within `figureWidth`. */
export function drawXAxis(scale: Scale, x: Place, box: Box, figureWidth: number): Strip {
  const top = box.y + box.height + TICK_GAP;
  const ticks = labelled(scale, x, box.width);
  const labels = ticks.map(({ value, lines }) => {
    const half = widest(lines, TICK) / 2 + 2;
    return textLines(lines, Math.max(half, Math.min(figureWidth - half, x(value))), top, { ...TICK, anchor: 'middle' });
  });
  const depth = ticks.reduce((most, { lines }) => Math.max(most, lines.length), 0) * lineHeight(TICK) + 6;
  const title = wrap(axisTitle(scale.axis), box.width, TITLE);
  return {
    svg: labels.join('') + textLines(title, box.x + box.width / 2, top + depth, TITLE),
    height: TICK_GAP + depth + title.length * lineHeight(TITLE),
  };
}

export function drawGrid(xScale: Scale, yScale: Scale, x: Place, y: Place, box: Box, hasLines = true): string {
  const valuesOf = ({ axis, ticks }: Scale): number[] =>
    axis.kind === 'category' ? [] : ticks.map(({ value }) => value);
  const upright = valuesOf(xScale).map((value) => `M${at(x(value), box.y)}v${box.height}`);
  const level = valuesOf(yScale).map((value) => `M${at(box.x, y(value))}h${box.width}`);
  const frame = `M${at(box.x, box.y)}v${box.height}h${box.width}`;
  const marks = valuesOf(xScale).map((value) => `M${at(x(value), box.y + box.height)}v4`);
  return (hasLines ? stroke([...upright, ...level].join(''), GRID) : '') + stroke(frame + marks.join(''), FRAME);
}
