import { Command, CommanderError } from 'commander';
import type { AddCommand, Run } from './command.js';
import { addDemo } from './commands/demo/index.js';
import { addGenerate } from './commands/generate/index.js';
import { addValidate } from './commands/validate/index.js';
import { createContext } from './context.js';
import { printable } from './terminal/printable.js';

const COMMANDS: readonly AddCommand[] = [addDemo, addGenerate, addValidate];

const BAD_USAGE = 2;
const SIGNAL_EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

function createProgram(version: string, run: Run): Command {
  const program = new Command('rehearse')
    .description('Try production before you have one.')
    .version(version)
    .option('--debug', 'show stack traces')
    .showHelpAfterError('  fix: see --help')
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .exitOverride();
  for (const add of COMMANDS) add(program, run);
  return program;
}

/** Runs the `rehearse` command with these arguments, and sets the process's exit code. */
export async function main(args: readonly string[], { version }: Readonly<{ version: string }>): Promise<void> {
  const context = createContext();
  const run: Run = async (work) => {
    try {
      process.exitCode = await work(context);
    } catch (error) {
      if (outputFailure !== undefined) return;
      const { reportError } = await import('./report-error.js');
      process.exitCode = reportError(error, context.err, program.opts().debug === true);
    }
  };
  const program = createProgram(version, run);

  // Dying by the signal would skip the exit handlers, which remove unfinished files.
  for (const [signal, code] of Object.entries(SIGNAL_EXIT_CODES)) process.once(signal, () => process.exit(code));

  let outputFailure: Error | undefined;
  context.err.stream.on('error', () => {});
  context.out.stream.on('error', async (error: NodeJS.ErrnoException) => {
    if (outputFailure !== undefined) return;
    outputFailure = error;
    // A closed pipe is the reader saying that it has enough. A verdict already reached keeps its exit code.
    if (error.code === 'EPIPE') return;
    const { reportError, standardOutputError } = await import('./report-error.js');
    process.exit(reportError(standardOutputError(error), context.err, false));
  });

  try {
    await program.parseAsync(args.length === 0 ? ['--help'] : args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  }
}
