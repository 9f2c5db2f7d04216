import type { Figure, Panel, Series } from '@x/figures';
import { axisTitle } from './axes.js';
import { Extent } from './extent.js';
import { isSideways } from './layers.js';

const brief = (value: number): number => Number(value.toPrecision(4));

function describeSeries(series: Series, panel: Panel): string {
  const extent = new Extent({ label: '' });
  extent.addAll(isSideways(panel) ? series.x : series.y);
  if (series.kind === 'band') extent.addAll(series.lower);
  if (extent.isEmpty) return `${series.name}: no data.`;
  const range = extent.min === extent.max ? brief(extent.min) : `from ${brief(extent.min)} to ${brief(extent.max)}`;
  return `${series.name}: ${range}.`;
}

/** The figure in words, for those who can't see it. */
export function summarize(figure: Figure): string {
  const panels = figure.panels.flatMap((panel) => {
    const axes = [panel.y, figure.x].map(axisTitle).filter(Boolean);
    const marked = new Set([...(panel.spans ?? []), ...(panel.rules ?? [])].map(({ label }) => label).filter(Boolean));
    return [
      panel.title && `${panel.title}.`,
      axes.length > 0 && `${(isSideways(panel) ? axes.reverse() : axes).join(' by ')}.`,
      ...panel.series.filter(({ name }) => name !== '').map((series) => describeSeries(series, panel)),
      marked.size > 0 && `Marked: ${[...marked].join('; ')}.`,
    ];
  });
  return [figure.subtitle, ...panels].filter(Boolean).join(' ');
}
