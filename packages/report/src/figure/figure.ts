import type { Figure } from '@x/figures';
import { MUTED } from '../svg/colors.js';
import { type Drawing, heading, MARGIN, toDrawing } from '../svg/drawing.js';
import { at, type Box, centredLines, clipped, type Strip, textLines } from '../svg/elements.js';
import { lineHeight, wrap } from '../svg/text.js';
import { drawMarkerLabels, drawOverlays, findMarkers, shadeSpans } from './annotations.js';
import { drawGrid, drawXAxis, drawYAxis } from './axes.js';
import { checkFigure } from './check.js';
import { isSideways } from './layers.js';
import { type Layout, layOut, type PanelLayout } from './layout.js';
import { diagonalLine, drawLegend } from './legend.js';
import { drawLayer } from './marks.js';
import { type Place, placer, type Scale } from './scale.js';
import { summarize } from './summary.js';

const PANEL_TITLE = { size: 13, isBold: true };
const PANEL_GAP = 18;

/** Categories read from the top down, and numbers from the bottom up. */
const upright = (scale: Scale, { y, height }: Box): Place =>
  scale.axis.kind === 'category' ? placer(scale, y, height) : placer(scale, y + height, -height);

function drawData({ panel, layers, y, rightY }: PanelLayout, xScale: Scale, x: Place, box: Box): string {
  const marks = layers.map((layer) => {
    const scale = layer.series.isOnRight ? rightY! : y;
    const svg = drawLayer(layer, { box, x, y: upright(scale, box), isSideways: isSideways(panel) });
    // Clipping is slow to rasterise and halves a line along the edge, so only what needs it gets it.
    return svg !== '' && (xScale.isCut || scale.isCut) && layer.series.kind !== 'points' ? clipped(box, svg) : svg;
  });
  const hasData = marks.some(Boolean) || layers.some(({ sides, top }) => sides && Array.from(top).includes(0));
  if (hasData) return marks.join('');
  return centredLines(['No data'], box.x + box.width / 2, box.y + box.height / 2, {
    size: 13,
    color: MUTED,
    anchor: 'middle',
  });
}

/** From the panel's title to the foot of its plot, and for the last panel the x axis too. */
function drawPanel(figure: Figure, layout: Layout, index: number, top: number): Strip {
  const { plotLeft, plotWidth } = layout;
  const current = layout.panels[index]!;
  const { panel, layers, y, rightY } = current;
  const x = placer(layout.x, plotLeft, plotWidth);
  const textWidth = layout.width - plotLeft - MARGIN;

  const title = wrap(panel.title ?? '', textWidth, PANEL_TITLE);
  const legendTop = top + title.length * (lineHeight(PANEL_TITLE) + 3);
  const legend = drawLegend(panel, layers, plotLeft, legendTop, textWidth);
  const markers = findMarkers(panel, x, plotLeft, plotWidth);
  const previous = figure.panels[index - 1];
  const above = new Set(previous && findMarkers(previous, x, plotLeft, plotWidth).map((each) => JSON.stringify(each)));
  // What runs on from the panel above was labelled there.
  const fresh = markers.filter((each) => !above.has(JSON.stringify(each)));
  const labels = drawMarkerLabels(fresh, plotLeft, legendTop + legend.height + 6, plotWidth);

  const box = {
    x: plotLeft,
    y: legendTop + legend.height + 6 + labels.height,
    width: plotWidth,
    height: current.height,
  };
  const plot = { box, x, y: upright(y, box), isSideways: isSideways(panel) };
  const hasXAxis = index === layout.panels.length - 1 && !figure.isBare;
  const xAxis = hasXAxis ? drawXAxis(layout.x, x, box, layout.width) : { svg: '', height: 0 };
  const parts = [
    textLines(title, plotLeft, top, PANEL_TITLE),
    legend.svg,
    figure.isBare
      ? ''
      : drawGrid(layout.x, y, x, plot.y, box, figure.hasGrid) + drawYAxis(y, plot.y, box, 'left', layout.leftRoom),
    figure.isBare || !rightY ? '' : drawYAxis(rightY, upright(rightY, box), box, 'right', layout.rightRoom),
    shadeSpans(markers, box),
    drawData(current, layout.x, x, box),
    panel.diagonal === undefined
      ? ''
      : diagonalLine(`M${at(box.x, box.y + box.height)} ${at(box.x + box.width, box.y)}`),
    drawOverlays(panel, markers, plot),
    labels.svg,
    xAxis.svg,
  ];
  return { svg: parts.join(''), height: box.y + box.height + xAxis.height - top };
}

export function drawFigure(figure: Figure): Drawing {
  checkFigure(figure);
  const layout = layOut(figure);
  let { svg, height } = heading(figure, layout.width);
  for (const index of figure.panels.keys()) {
    const panel = drawPanel(figure, layout, index, height);
    svg += panel.svg;
    height += panel.height + PANEL_GAP;
  }
  return toDrawing(figure.title, summarize(figure), layout.width, { svg, height });
}
