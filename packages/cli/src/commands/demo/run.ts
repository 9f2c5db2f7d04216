import { join } from 'node:path';
import { generate } from '@x/generate';
import { writeFiles } from '@x/io';
import { loadSchema } from '@x/schema';
import { describeRun, loadScenario, replicate } from '@x/sim';
import { readPlan, runPlan, runSchema } from '@x/validate';
import type { Channel, Context, ExitCode } from '../../context.js';
import { copyExamples } from '../../examples.js';
import { renderPage } from '../../terminal/page.js';
import { printable } from '../../terminal/printable.js';
import { counted, wrap } from '../../terminal/text.js';
import { printRows } from '../generate/print-rows.js';
import { PAGE_FILE, titleFor, writeDashboard } from '../sim/outputs.js';
import { renderValidation } from '../validate/report.js';

const SAMPLE_ROWS = 4;

const forShell = (word: string): string => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** A heading, and the command that does the same as the step below it. */
function announce({ print, style }: Channel, title: string, args: readonly string[]): void {
  print(style.bold(title));
  print(style.cyan(`$ rehearse ${printable(args.map(forShell).join(' '))}`));
  print();
}

function say({ print, columns }: Channel, text: string): void {
  print(wrap(printable(text), columns).join('\n'));
}

/** Returns whether the generated data passed. */
async function generateAndValidate(folder: string, { out, today }: Context): Promise<boolean> {
  const [file, data] = [join(folder, 'shop.yaml'), join(folder, 'shop')];
  announce(out, '1. A schema becomes data', ['generate', file, '-o', data]);
  const schema = loadSchema(file);
  const shop = generate(schema, { today });
  await shop.write(data);
  for (const rows of Object.values(shop.tables)) {
    out.print(`${printable(rows.name)}.csv ${out.style.dim(counted(rows.length, 'row'))}`);
    await printRows(rows, { header: true, end: Math.min(SAMPLE_ROWS, rows.length) }, out);
    out.print();
  }

  announce(out, '2. The same schema checks that data', ['validate', '--schema', file, '--data', data]);
  const result = await runSchema(schema, data, { today });
  if (result.ok)
    say(
      out,
      `All ${result.steps.length} rules that the schema implies hold: types, bounds, keys, references, order and totals.`,
    );
  else out.print(renderValidation(result, out).join('\n'));
  out.print();
  return result.ok;
}

async function simulateBackend(folder: string, { out }: Context): Promise<void> {
  const [file, output] = [join(folder, 'backend.yaml'), join(folder, 'backend')];
  announce(out, '4. A scenario shows how a backend would cope', ['sim', file, '--seed', '1', '-o', output]);
  const scenario = loadScenario(file);
  const results = await replicate(scenario, { seed: 1, runs: 1 });
  const dashboard = describeRun(scenario, results, { title: titleFor(file) });
  await writeFiles((create) => writeDashboard(output, dashboard, results, [], create));
  out.print(renderPage({ ...dashboard.page, sections: dashboard.page.sections.slice(0, 1) }, out).join('\n'));
  out.print();
  say(out, `The charts are in ${join(output, PAGE_FILE)}.`);
}

export async function runDemo(folder: string, context: Context): Promise<ExitCode> {
  const { out } = context;
  await copyExamples(folder);
  const isSound = await generateAndValidate(folder, context);

  const plan = join(folder, 'supplier-orders.plan.yaml');
  announce(out, '3. A plan finds the faults planted in a file', ['validate', plan]);
  out.print(renderValidation(await runPlan(readPlan(plan)), out).join('\n'));

  out.print();

  await simulateBackend(folder, context);
  say(out, `All these files are in ${folder}. Change them and run the commands above, or see rehearse --help.`);
  return isSound ? 0 : 1;
}
