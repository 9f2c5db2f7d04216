import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Problem } from '@x/config';
import { writeFiles } from '@x/io';
import { describeRun, loadScenario, replicate } from '@x/sim';
import type { Context, ExitCode } from '../../context.js';
import { printWarnings } from '../../report-error.js';
import { randomSeed } from '../../seed.js';
import { renderPage } from '../../terminal/page.js';
import { printable } from '../../terminal/printable.js';
import { createProgressBar } from '../../terminal/progress.js';
import type { SimFlags } from './index.js';
import { PAGE_FILE, summaryOf, titleFor, writeDashboard } from './outputs.js';

export async function runSim(file: string, flags: SimFlags, { out, err }: Context): Promise<ExitCode> {
  const warnings: Problem[] = [];
  const scenario = loadScenario(file, { onWarning: (warning) => warnings.push(warning) });
  printWarnings(warnings, err);
  const { seed = randomSeed(err), runs = 1, threads = Math.min(256, availableParallelism()), window, output } = flags;

  const { summary, page } = await writeFiles(
    async (create) => {
      const trace = flags.trace === undefined ? undefined : create(flags.trace).write;
      const bar = createProgressBar(err, 'simulated seconds');
      const onProgress = ({ done, total }: Readonly<{ done: number; total: number }>): void =>
        bar.update(Math.floor(done), total);
      const results = await replicate(scenario, { seed, runs, threads, window, trace, onProgress }).finally(bar.clear);
      const dashboard = describeRun(scenario, results, { title: titleFor(file) });
      if (output !== undefined) await writeDashboard(output, dashboard, results, warnings, create);
      return { summary: summaryOf(results, warnings), page: dashboard.page };
    },
    { inputs: [file] },
  );
  out.print(flags.json ? JSON.stringify(summary, null, 2) : renderPage(page, out).join('\n'));
  if (output !== undefined) err.print(`The dashboard is ${printable(join(output, PAGE_FILE))}`);
  return 0;
}
