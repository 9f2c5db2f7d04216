import { basename, join } from 'node:path';
import type { Problem } from '@x/config';
import type { CreateFile } from '@x/io';
import type { Dashboard, Replications } from '@x/sim';

export const PAGE_FILE = 'report.html';

export const titleFor = (file: string): string => `Simulation of ${basename(file)}`;

/** The first run stands at the top, so that a program reads one run and many in the same way. */
export function summaryOf({ first, runs, intervals }: Replications, warnings: readonly Problem[]): object {
  const { series, histogram, ...summary } = first;
  return { ...summary, ...(runs.length > 1 && { intervals, runs }), warnings };
}

export async function writeDashboard(
  folder: string,
  { page, charts }: Dashboard,
  results: Replications,
  warnings: readonly Problem[],
  create: CreateFile,
): Promise<void> {
  const { renderFiles } = await import('@x/report');
  const pictures = Object.entries(charts).flatMap(([name, chart]) => [
    [`${name}.svg`, chart] as const,
    [`${name}.png`, chart] as const,
  ]);
  for (const { name, content } of await renderFiles({ [PAGE_FILE]: page, ...Object.fromEntries(pictures) }))
    create(join(folder, name)).write(content);
  const { series, histogram } = results.first;
  create(join(folder, 'result.json')).write(
    `${JSON.stringify({ ...summaryOf(results, warnings), series, histogram })}\n`,
  );
}
