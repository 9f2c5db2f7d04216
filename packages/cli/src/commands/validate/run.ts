import { closeSync, openSync, readSync } from 'node:fs';
import { type RunOptions, readPlan, runPlan, runSchema, type ValidationResult } from '@x/validate';
import type { Context, ExitCode } from '../../context.js';
import { toReadOptions } from '../../read-options.js';
import { sourceOf } from '../../table-source.js';
import { usageError } from '../../usage-error.js';
import type { ValidateFlags } from './index.js';
import { quickPlan } from './quick-checks.js';

const USAGE = 'give a plan, a data file with --check, or --schema with --data';

/** A JSON plan is one object, where JSON data is a list or has an object on each line. */
function isJsonPlan(path: string): boolean {
  try {
    const [descriptor, head] = [openSync(path, 'r'), Buffer.alloc(2 ** 16)];
    readSync(descriptor, head);
    closeSync(descriptor);
    return /^[^["]*\{.*"(?:steps|tbl)"\s*:/s.test(head.toString('latin1').replaceAll('\0', ''));
  } catch {
    // Reading it as data will say what is wrong.
    return false;
  }
}

const isPlan = (path: string): boolean => /\.ya?ml$/i.test(path) || (/\.json$/i.test(path) && isJsonPlan(path));

async function validateAsAsked(
  input: string | undefined,
  flags: ValidateFlags,
  options: RunOptions,
): Promise<ValidationResult> {
  const quickFlag = (['check', 'column', 'value', 'set'] as const).find((flag) => flags[flag] !== undefined);
  const hasPlan = input !== undefined && (isPlan(input) || (flags.data !== undefined && flags.schema === undefined));
  const modes = [hasPlan && 'a plan', flags.schema !== undefined && '--schema', quickFlag && `--${quickFlag}`].filter(
    Boolean,
  );
  if (modes.length > 1) throw usageError(`${modes.join(' and ')} cannot be used together`, USAGE);
  if (flags.table !== undefined && flags.schema === undefined)
    throw usageError('--table picks a table of a schema', 'add --schema, or remove --table');

  if (hasPlan) {
    const plan = readPlan(input);
    const path = flags.data ?? (plan.table as string | undefined);
    const [data, named] = path === undefined ? [] : sourceOf(path);
    return runPlan(plan, { ...options, ...named, data });
  }
  if (input !== undefined && flags.data !== undefined)
    throw usageError(`the data is given twice: ${input} and ${flags.data}`, 'keep one');
  const path = input ?? flags.data;
  if (path === undefined) throw usageError('there is no data to check', USAGE);
  const [data, named] = sourceOf(path);
  if (flags.schema === undefined) return quickPlan(data, flags).run({ ...options, ...named });
  const { loadSchema } = await import('@x/schema');
  return runSchema(loadSchema(flags.schema), data, { ...options, ...named, table: flags.table });
}

function extractsAskedFor({
  showExtract,
  writeExtract,
  outputHtml,
  limit,
  json,
}: ValidateFlags): RunOptions['extracts'] {
  if (showExtract && json)
    throw usageError('--show-extract and --json cannot be used together', 'use --write-extract with --json');
  const isWanted = showExtract === true || (writeExtract ?? outputHtml) !== undefined;
  if (limit === undefined) return isWanted;
  if (!isWanted)
    throw usageError('--limit caps the rows of extracts', 'add --show-extract, --write-extract or --output-html');
  if (!/^[1-9]\d*$/.test(limit))
    throw usageError(`--limit must be a whole number from 1 up, but is "${limit}"`, 'write it like --limit 100');
  return { limit: Number(limit) };
}

export async function runValidate(
  input: string | undefined,
  flags: ValidateFlags,
  { out, err, today, now }: Context,
): Promise<ExitCode> {
  const { failOn, allowSql, writeExtract, outputHtml, outputMarkdown, outputJson, junit } = flags;
  const options = {
    failOn,
    allowSql,
    extracts: extractsAskedFor(flags),
    read: toReadOptions(flags),
    today,
    now,
  };
  const result = await validateAsAsked(input, flags, options);
  if (flags.showExtract)
    for (const line of (await import('./extracts.js')).renderExtracts(result, out)) out.print(line);
  if (flags.json) out.print(JSON.stringify(result, null, 2));
  else out.print((await import('./report.js')).renderValidation(result, out).join('\n'));
  if ((writeExtract ?? outputHtml ?? outputMarkdown ?? outputJson ?? junit) !== undefined) {
    const inputs = [input ?? [], flags.schema ?? [], result.inputFiles()].flat();
    await (await import('./outputs.js')).writeOutputs(result, flags, inputs, err);
  }
  return result.ok ? 0 : 1;
}
