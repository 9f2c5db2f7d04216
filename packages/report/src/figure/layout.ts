import type { Axis, Figure, Panel } from '@x/figures';
import { MARGIN } from '../svg/drawing.js';
import { categoryHeight, yAxisWidth } from './axes.js';
import type { Extent } from './extent.js';
import { isSideways, type Layer, toLayers } from './layers.js';
import { findRanges } from './ranges.js';
import { createScale, type Scale } from './scale.js';

export type PanelLayout = Readonly<{
  panel: Panel;
  layers: readonly Layer[];
  height: number;
  y: Scale;
  rightY?: Scale;
}>;

export type Layout = Readonly<{
  width: number;
  plotLeft: number;
  plotWidth: number;
  /** The widths of the y axes on either side. */
  leftRoom: number;
  rightRoom: number;
  x: Scale;
  panels: readonly PanelLayout[];
}>;

const WIDTH = 900;
const SQUARE = 460;
const SQUARE_STEPS = 7;
const PIXELS_PER_X_STEP = 76;
const PIXELS_PER_Y_STEP = 28;

function heightOf(figure: Figure, panel: Panel): number {
  if (figure.isBare || panel.diagonal !== undefined) return SQUARE;
  const { categories = [] } = panel.y;
  if (isSideways(panel)) return Math.max(90, categories.length * categoryHeight(categories));
  return [320, 200, 160][figure.panels.length - 1] ?? 140;
}

/** Gives all the axes one length, with a little room for notes at the edges. */
function bareAxis(axis: Axis, extent: Extent, all: readonly Extent[]): Axis {
  const half = Math.max(...all.map(({ min, max }) => max - min)) * 0.54;
  const middle = (extent.min + extent.max) / 2;
  return half > 0 && !extent.isEmpty ? { label: axis.label, min: middle - half, max: middle + half } : axis;
}

/** Chooses the scales, and from their labels the place of the plots. */
export function layOut(figure: Figure): Layout {
  const layers = toLayers(figure);
  const ranges = findRanges(figure, layers);
  const extents = [ranges.x, ...ranges.panels.map(({ y }) => y)];
  const shown = (axis: Axis, extent: Extent): Axis => (figure.isBare ? bareAxis(axis, extent, extents) : axis);
  const square = figure.panels.find(({ diagonal }) => diagonal !== undefined);
  const ends = square && { min: figure.x.min ?? square.y.min, max: figure.x.max ?? square.y.max };

  const panels = figure.panels.map((panel, i): PanelLayout => {
    const height = heightOf(figure, panel);
    const steps = panel.diagonal === undefined ? Math.min(8, height / PIXELS_PER_Y_STEP) : SQUARE_STEPS;
    const { y, rightY } = ranges.panels[i]!;
    const axis = panel.diagonal === undefined ? panel.y : { ...panel.y, ...ends };
    return {
      panel,
      height,
      layers: layers[i]!,
      y: createScale(shown(axis, y), y, steps, true),
      rightY: panel.rightY && createScale(panel.rightY, rightY, steps, true),
    };
  });
  const roomFor = (side: 'y' | 'rightY'): number =>
    Math.max(0, ...panels.map((each) => (each[side] && !figure.isBare ? yAxisWidth(each[side], each.height) : 0)));
  const [leftRoom, rightRoom] = [roomFor('y'), roomFor('rightY')];
  const around = 2 * MARGIN + leftRoom + Math.max(rightRoom, 12);
  const plotWidth = square || figure.isBare ? SQUARE : Math.max(SQUARE, WIDTH - around);
  const width = Math.max(640, plotWidth + around);

  // A line runs from edge to edge. Dots and the ends of bars need room beyond them.
  const isRounded = figure.panels.every(
    (panel) => isSideways(panel) || panel.series.every(({ kind }) => kind === 'points'),
  );
  const x = square
    ? createScale({ ...figure.x, ...ends }, ranges.x, SQUARE_STEPS, true)
    : createScale(shown(figure.x, ranges.x), ranges.x, plotWidth / PIXELS_PER_X_STEP, isRounded);
  const plotLeft = MARGIN + leftRoom + Math.floor((width - plotWidth - around) / 2);
  return { width, plotLeft, plotWidth, leftRoom, rightRoom, x, panels };
}
