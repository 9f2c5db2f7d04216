import type { Axis, Color, Figure, Panel, Series } from '@x/figures';
import { refuse } from '../refuse.js';
import { isSideways } from './layers.js';

function* axisProblems({ label, kind, min, max, categories }: Axis): Generator<string> {
  const ends = [min, max].filter((end) => end !== undefined);
  if (ends.some((end) => !Number.isFinite(end)))
    yield `axis "${label}" needs a finite min and max; leave one out to fit the data`;
  if (kind === 'log' && ends.some((end) => end <= 0))
    yield `axis "${label}" is a log axis, so its min and max must be above 0`;
  if (min !== undefined && max !== undefined && min > max) yield `axis "${label}" has its min above its max`;
  if (kind === 'category' && categories === undefined) yield `axis "${label}" needs its categories`;
}

const isColor = (color?: Color): boolean => typeof color !== 'number' || (Number.isInteger(color) && color >= 0);

function isSame(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return a.length === b.length;
}

const isStackedArea = (series: Series): boolean => series.kind === 'area' && series.isStacked === true;

function* seriesProblems(series: Series, panel: Panel): Generator<string> {
  const { name, x, y } = series;
  const hasEdges = series.kind === 'bars' && !isSideways(panel) && x.length === y.length + 1;
  if (x.length !== y.length && !hasEdges) yield `series "${name}" has ${x.length} x values and ${y.length} y values`;
  if (series.kind === 'band' && series.lower.length !== y.length)
    yield `series "${name}" needs a lower value for each y`;
  if (series.isOnRight && panel.rightY === undefined)
    yield `series "${name}" is on the right, but its panel has no rightY`;
  if (isStackedArea(series) && !isSame(x, panel.series.find(isStackedArea)!.x)) {
    yield `series "${name}" needs the same x values as the area that it is stacked on`;
  }
}

/** Refuses what would otherwise be drawn wrongly in silence. */
export function checkFigure(figure: Figure): void {
  const problems = figure.panels.flatMap((panel) => [
    ...axisProblems(panel.y),
    ...(panel.rightY ? axisProblems(panel.rightY) : []),
    ...panel.series.flatMap((series) => [...seriesProblems(series, panel)]),
    ...[...panel.series, ...(panel.spans ?? []), ...(panel.rules ?? [])]
      .filter(({ color }) => !isColor(color))
      .map(({ color }) => `colour ${color} is not a whole number from 0`),
  ]);
  refuse(figure.title, [...axisProblems(figure.x), ...problems]);
}
