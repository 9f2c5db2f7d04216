import type { Axis, Figure, Panel } from '@x/figures';
import { Extent } from './extent.js';
import { isSideways, type Layer } from './layers.js';

export type Ranges = Readonly<{ x: Extent; panels: readonly Readonly<{ y: Extent; rightY: Extent }>[] }>;

/** Values far outside the x axis have no say in the y axis. The nearest on each side do, as a line runs to them. */
function addVisible(extent: Extent, values: ArrayLike<number>, x: ArrayLike<number>, axis: Axis): void {
  const { min = -Infinity, max = Infinity } = axis;
  for (let i = 0; i < values.length; i++) {
    const isBefore = x[i]! < min && !(x[i + 1]! >= min);
    const isAfter = x[i]! > max && !(x[i - 1]! <= max);
    if (!isBefore && !isAfter) extent.add(values[i]!);
  }
}

function addPanel(figure: Figure, panel: Panel, layers: readonly Layer[], x: Extent): Ranges['panels'][number] {
  const y = new Extent(panel.y);
  const rightY = new Extent(panel.rightY ?? panel.y);
  for (const { series, top, base = [], sides } of layers) {
    if (sides !== undefined && isSideways(panel)) {
      for (const values of [top, base]) x.addAll(values);
      continue;
    }
    for (const positions of sides === undefined ? [series.x] : [sides.from, sides.to]) x.addAll(positions);
    for (const values of [top, base]) addVisible(series.isOnRight ? rightY : y, values, series.x, figure.x);
  }
  for (const rule of panel.rules ?? []) (rule.axis === 'x' ? x : y).add(rule.value);
  for (const note of panel.notes ?? []) {
    x.add(note.x);
    y.add(note.y);
  }
  if (!figure.isBare && panel.diagonal === undefined) {
    if (panel.y.kind !== 'date') y.add(0);
    if (panel.rightY?.kind !== 'date') rightY.add(0);
  }
  return { y, rightY };
}

export function findRanges(figure: Figure, layers: readonly (readonly Layer[])[]): Ranges {
  const x = new Extent(figure.x);
  const panels = figure.panels.map((panel, i) => addPanel(figure, panel, layers[i]!, x));
  const squares = panels.filter((_, i) => figure.panels[i]!.diagonal !== undefined).map(({ y }) => y);
  for (const y of squares) {
    x.addAll([y.min, y.max]);
    x.isWhole &&= y.isWhole;
  }
  return { x, panels: panels.map((each) => (squares.includes(each.y) ? { ...each, y: x } : each)) };
}
