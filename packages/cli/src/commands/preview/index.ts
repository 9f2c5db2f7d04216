import type { AddCommand } from '../../command.js';
import { wholeNumber } from '../../flags.js';
import { addInspectFlags, type InspectFlags } from '../../inspect-flags.js';

export type PreviewFlags = InspectFlags & Readonly<{ head?: number; tail?: number }>;

const MOST_ROWS = 10_000;

export const addPreview: AddCommand = (program, run) => {
  const command = program
    .command('preview')
    .summary("show a table's first and last rows")
    .description("Show a table's first and last rows as they are written, and the type that each column is read as.")
    .option('--head <rows>', 'from the start (default: 5)', wholeNumber(0, MOST_ROWS))
    .option('--tail <rows>', 'from the end (default: 5)', wholeNumber(0, MOST_ROWS));
  addInspectFlags(command)
    .addHelpText('after', '\nExample:\n  rehearse preview orders.xlsx --head 10 --tail 0 --columns id,total')
    .action((data: string, flags: PreviewFlags) =>
      run(async (context) => (await import('./run.js')).runPreview(data, flags, context)),
    );
};
