import type { AddCommand } from '../../command.js';
import { positiveNumber, seed, wholeNumber } from '../../flags.js';

export type SimFlags = Readonly<{
  seed?: string | number;
  runs?: number;
  threads?: number;
  window?: number;
  json?: boolean;
  trace?: string;
  output?: string;
}>;

const EXAMPLES = `
Examples:
  rehearse sim backend.yaml --seed 1
  rehearse sim backend.yaml --runs 20 --json
  rehearse sim backend.yaml -o dashboard --trace trace.csv`;

export const addSim: AddCommand = (program, run) => {
  program
    .command('sim')
    .summary("simulate a backend's latency, queues and memory")
    .description("Simulate a backend from a scenario in AsyncFlow's format.")
    .argument('<scenario>', 'a YAML or JSON scenario')
    .option('-s, --seed <seed>', 'the same seed gives the same result (default: random)', seed)
    .option('--runs <count>', 'repeat on other seeds, for confidence intervals', wholeNumber(1, 10_000))
    .option('--threads <count>', 'for --runs; it changes no figure (default: the cores)', wholeNumber(1, 256))
    .option('--window <seconds>', 'for each point of a series (default: 1, or more in a long run)', positiveNumber)
    .option('--json', 'print the result as JSON')
    .option('--trace <file>', 'write a CSV with a line for each request')
    .option('-o, --output <folder>', 'write the dashboard: a page, its charts, and the series')
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: SimFlags) =>
      run(async (context) => (await import('./run.js')).runSim(file, flags, context)),
    );
};
