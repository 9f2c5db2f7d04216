import type { Command } from 'commander';
import type { Context, ExitCode } from './context.js';

/** Runs a command's work, and turns what it returns or throws into the exit code. */
export type Run = (work: (context: Context) => Promise<ExitCode>) => Promise<void>;

/**
 * Adds one command's flags and help. It is loaded for every `rehearse --help`, so it imports no engine: its action
 * calls `run` with work that imports the rest on demand.
 */
export type AddCommand = (program: Command, run: Run) => void;
