import { extname, join } from 'node:path';
import { originOf, RehearseError, suggestName } from '@x/config';
import { writeFiles } from '@x/io';
import type { Compiled, CompiledTable } from '../compile.js';
import { optionError, requireWhole } from '../options.js';
import { FORMATS, type Format } from './encoder.js';
import { rangeOf, type Settings, type Shard, type Sink, TableWriter } from './table-writer.js';

export type WriteOptions = Readonly<{
  /** By default a file's extension decides, and otherwise it is CSV. */
  format?: Format;
  /** Whether CSV and TSV start with the column names. They do by default. */
  header?: boolean;
  /** Puts an apostrophe before CSV or TSV text that a spreadsheet would run as a formula. */
  spreadsheetSafe?: boolean;
  /** The most threads to use, 1 by default. It changes no byte. A schema with functions stays on one thread. */
  threads?: number;
  shard?: Shard;
  signal?: AbortSignal;
  onProgress?: (progress: Readonly<{ done: number; total: number }>) => void;
}>;

const MOST_THREADS = 256;
const EXTENSIONS: ReadonlyMap<string, Format> = new Map([
  ...FORMATS.map((format) => [`.${format}`, format] as const),
  ['.ndjson', 'jsonl'],
  ['.txt', 'csv'],
  ['', 'csv'],
]);

function formatOf(file: string): Format {
  const extension = extname(file).toLowerCase();
  const format = EXTENSIONS.get(extension);
  if (format !== undefined) return format;
  const fix = `end the name in ${FORMATS.map((each) => `.${each}`).join(', ')}, or name the format`;
  throw new RehearseError({ code: 'unknown-format', file, cause: `there is no format for "${extension}" files`, fix });
}

function settingsFor(tables: readonly CompiledTable[], options: WriteOptions): Settings {
  const {
    format = 'csv',
    header = true,
    spreadsheetSafe = false,
    threads = 1,
    shard = { index: 1, count: 1 },
    signal,
    onProgress,
  } = options;
  if (!FORMATS.includes(format))
    throw optionError(`there is no format "${format}"`, suggestName(String(format), FORMATS));
  requireWhole('threads', threads, 1, MOST_THREADS);
  requireWhole('the number of shards', shard.count, 1, 1e9);
  requireWhole('the shard', shard.index, 1, shard.count);
  const total = tables.map((table) => rangeOf(table, shard)).reduce((sum, [first, end]) => sum + end - first, 0);
  let done = 0;
  const onRows = (count: number): void => {
    done += count;
    onProgress?.({ done, total });
  };
  return { format, header, spreadsheetSafe, threads, shard, signal, onRows };
}

async function writeAll(
  compiled: Compiled,
  settings: Settings,
  outputs: readonly (readonly [CompiledTable, Sink])[],
): Promise<void> {
  const writer = new TableWriter(compiled, settings);
  try {
    for (const [table, sink] of outputs) await writer.write(table, sink);
  } finally {
    await writer.close();
  }
}

function writeToFiles(
  compiled: Compiled,
  settings: Settings,
  files: readonly (readonly [CompiledTable, string])[],
): Promise<void> {
  const schemaFile = originOf(compiled.job.schema)?.file;
  return writeFiles(
    (create) =>
      writeAll(
        compiled,
        settings,
        files.map(([table, file]) => [table, create(file).write]),
      ),
    {
      inputs: schemaFile === undefined ? [] : [schemaFile],
    },
  );
}

async function writeToStream(
  compiled: Compiled,
  settings: Settings,
  table: CompiledTable,
  stream: NodeJS.WritableStream,
): Promise<void> {
  // A stream may keep what it is given, so it gets a copy.
  const sink: Sink = (data) =>
    new Promise((resolve, reject) => stream.write(Buffer.from(data), (error) => (error ? reject(error) : resolve())));
  // The failed write reports the error. Without a listener, the stream's event would end the process as well.
  const ignore = (): void => {};
  stream.once('error', ignore);
  await writeAll(compiled, settings, [[table, sink]]);
  stream.off('error', ignore);
}

export async function writeTable(
  compiled: Compiled,
  table: CompiledTable,
  target: string | NodeJS.WritableStream,
  options: WriteOptions,
): Promise<void> {
  if (typeof target !== 'string') return writeToStream(compiled, settingsFor([table], options), table, target);
  return writeToFiles(compiled, settingsFor([table], { ...options, format: options.format ?? formatOf(target) }), [
    [table, target],
  ]);
}

function requireFileNames(tables: readonly CompiledTable[]): void {
  for (const { name, located } of tables) {
    const twin = tables.find((other) => other.name !== name && other.name.toLowerCase() === name.toLowerCase());
    if (twin === undefined && name !== '' && !/[/\\\p{Cc}]/u.test(name)) continue;
    const reason = twin === undefined ? 'a file cannot have that name' : `some disks take it for "${twin.name}"`;
    located(() => {
      const cause = `the table "${name}" cannot be written to a folder, as ${reason}`;
      throw new RehearseError({
        code: 'bad-table-name',
        path: ['tables', name],
        part: 'key',
        cause,
        fix: 'rename it, or write it by itself',
      });
    });
  }
}

/** Returns the files' paths. */
export async function writeFolder(compiled: Compiled, folder: string, options: WriteOptions): Promise<string[]> {
  const settings = settingsFor(compiled.tables, options);
  requireFileNames(compiled.tables);
  const files = compiled.tables.map((table) => [table, join(folder, `${table.name}.${settings.format}`)] as const);
  await writeToFiles(compiled, settings, files);
  return files.map(([, file]) => file);
}
