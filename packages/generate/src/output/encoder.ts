import { Batch } from '../batch/batch.js';
import type { Vector } from '../batch/vector.js';
import { Workspace } from '../batch/workspace.js';
import type { CompiledTable } from '../compile.js';
import { SLACK } from '../text/byte-table.js';
import type { TextRows } from '../text/text-rows.js';
import { CellWriter, jsonGlue } from './cell-writer.js';
import { delimitedEscape } from './escape.js';

export const FORMATS = ['csv', 'tsv', 'json', 'jsonl'] as const;

export type Format = (typeof FORMATS)[number];

export type Encoding = Readonly<{ format: Format; header: boolean; spreadsheetSafe: boolean }>;

/** Encoded rows. Shared memory passes between threads without being detached, which would slow V8's typed arrays for good. */
export type Chunk = Readonly<{ buffer: SharedArrayBuffer; length: number }>;

export const CHUNK_BYTES: number = 2 ** 20;
const MOST_BATCH_ROWS = 1024;
/** A batch whose lines fit in this stays in the processor's cache while its columns are written. */
const BATCH_BYTES = 2 ** 18;
const BATCH_CELLS = 2 ** 15;

export const rowsPerBatch = ({ cellsPerRow }: CompiledTable): number =>
  Math.min(MOST_BATCH_ROWS, Math.ceil(BATCH_CELLS / cellsPerRow));

/** Turns any range of a table's rows into the bytes that they have in the whole file. */
export class Encoder {
  private readonly table: CompiledTable;
  private readonly encoding: Encoding;
  private readonly glue: readonly string[];
  private readonly cells: CellWriter;
  private readonly workspace = new Workspace();
  private batchRows = 8;

  constructor(table: CompiledTable, encoding: Encoding) {
    this.table = table;
    this.encoding = encoding;
    const { format, spreadsheetSafe } = encoding;
    if (format === 'json' || format === 'jsonl') {
      this.cells = new CellWriter();
      this.glue = format === 'json' ? jsonGlue(table.names, '\n') : jsonGlue(table.names, '', '\n');
    } else {
      const separator = format === 'tsv' ? '\t' : ',';
      this.cells = new CellWriter(delimitedEscape(separator.charCodeAt(0), spreadsheetSafe));
      this.glue = ['', ...table.names.slice(1).map(() => separator), '\n'];
    }
  }

  /** What stands before the first row. */
  opening(): string {
    const { format, header } = this.encoding;
    if (format === 'json') return '[';
    if (format === 'jsonl' || !header) return '';
    const batch = Batch.of(this.workspace, 0, 1);
    return this.lines(
      batch,
      this.table.names.map((name) => ({ form: 'values', values: [name] })),
    ).textAt(0);
  }

  closing(): string {
    return this.encoding.format === 'json' ? '\n]\n' : '';
  }

  /** Writes into `spare` if it is large enough. */
  encode(first: number, end: number, spare?: SharedArrayBuffer): Chunk {
    let buffer = spare ?? new SharedArrayBuffer(2 * CHUNK_BYTES);
    let view = new DataView(buffer);
    let length = 0;
    for (let row = first; row < end; ) {
      const batch = Batch.of(this.workspace, row, Math.min(this.batchRows, end - row));
      const lines = this.table.located(() =>
        this.lines(
          batch,
          this.table.columns.map(({ values }) => batch.get(values)),
        ),
      );
      const needed = length + lines.count * lines.width + SLACK;
      if (needed > buffer.byteLength) {
        const larger = new SharedArrayBuffer(2 * needed);
        new Uint8Array(larger).set(new Uint8Array(buffer, 0, length));
        [buffer, view] = [larger, new DataView(larger)];
      }
      length = lines.pack(view, length);
      row += batch.count;
      this.batchRows = Math.min(rowsPerBatch(this.table), Math.ceil(BATCH_BYTES / lines.width));
    }
    return { buffer, length };
  }

  private lines(batch: Batch, cells: readonly Vector[]): TextRows {
    const lines = batch.text();
    if (this.encoding.format === 'json') {
      // A row brings the comma before it, so that a shard need not know whether more rows follow.
      lines.appendText(',');
      if (batch.rows[0] === 0) lines.ends[0] = 0;
    }
    this.cells.appendRecord(lines, cells, this.glue, batch.workspace);
    return lines;
  }
}
