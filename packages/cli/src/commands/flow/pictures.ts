import { join } from 'node:path';
import { describeReport, type FlowAnalysis } from '@x/flowmetrics';
import type { CreateFile } from '@x/io';

export const PAGE_FILE = 'report.html';

/** A chart is 900 units wide, which at 100 to the inch is a page's width. */
const UNITS_PER_INCH = 100;

export type PictureFlags = Readonly<{
  chartFormat?: 'png' | 'svg';
  chartDpi?: number;
  gridLines?: boolean;
  withEventMarks?: boolean;
  showDerivations?: boolean;
  lambdaPctl?: number;
  lambdaLowerPctl?: number;
  lambdaWarmup?: number;
}>;

/** Writes the page and every chart, and gives their paths within the folder. */
export async function writePictures(
  folder: string,
  analysis: FlowAnalysis,
  flags: PictureFlags,
  create: CreateFile,
): Promise<string[]> {
  const { chartFormat, chartDpi = 150, gridLines, withEventMarks, showDerivations } = flags;
  const { page, charts } = describeReport(analysis, {
    gridLines,
    withEventMarks,
    showDerivations,
    lambdaPercentile: flags.lambdaPctl,
    lambdaLowerPercentile: flags.lambdaLowerPctl,
    lambdaWarmupHours: flags.lambdaWarmup,
  });
  const formats = chartFormat === undefined ? ['png', 'svg'] : [chartFormat];
  const pictures = Object.entries(charts).flatMap(([name, chart]) =>
    formats.map((format) => [`${name}.${format}`, chart] as const),
  );
  const { renderFiles } = await import('@x/report');
  const files = await renderFiles(
    { ...Object.fromEntries(pictures), [PAGE_FILE]: page },
    { scale: chartDpi / UNITS_PER_INCH },
  );
  for (const { name, content } of files) create(join(folder, name)).write(content);
  return files.map(({ name }) => name);
}
