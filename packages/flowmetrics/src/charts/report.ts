import type { Figure, Page, Section } from '@x/figures';
import type { FlowAnalysis } from '../analysis/types.js';
import { describeSummary } from '../text/summary.js';
import { Canvas, type ChartOptions } from './canvas.js';
import { catalogueOf } from './catalogue.js';

/** Plain data for `@x/report`. The page holds the same chart objects, whose keys are paths without an extension. */
export type FlowReport = Readonly<{ page: Page; charts: Readonly<Record<string, Figure>> }>;

/** Every chart, and a page that leads with the verdict and explains each of them. */
export function describeReport(analysis: FlowAnalysis, options: ChartOptions = {}): FlowReport {
  const charts: Record<string, Figure> = {};
  const [overview, ...others] = catalogueOf(new Canvas(analysis, options)).map(({ title, entries }): Section => {
    const blocks = entries.flatMap(([file, caption, chart]) => {
      if (chart === undefined) return [];
      charts[file] = chart;
      return [{ kind: 'chart', chart, caption } as const];
    });
    return { title, blocks };
  });
  const summary = describeSummary(analysis);
  const [figures, ...tables] = summary.sections;
  return { page: { ...summary, sections: [figures!, overview!, ...tables, ...others] }, charts };
}
