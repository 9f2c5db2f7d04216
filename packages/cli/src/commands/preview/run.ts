import type { Block } from '@x/figures';
import { describePreview, previewTable } from '@x/validate';
import type { Context, ExitCode } from '../../context.js';
import { toReadOptions } from '../../read-options.js';
import { sourceOf } from '../../table-source.js';
import { renderPage } from '../../terminal/page.js';
import { printable } from '../../terminal/printable.js';
import { truncate, widthOf } from '../../terminal/text.js';
import { writePage } from '../../write-page.js';
import type { PreviewFlags } from './index.js';

const WIDEST_CELL = 40;
const GAP = 2;

/** A table that is wider than the screen, as several that fit. Each repeats the first column. */
function inBands(block: Block, screenWidth: number): Block[] {
  if (block.kind !== 'table') return [block];
  const rows = block.rows.map((row) => row.map((cell) => truncate(printable(cell), WIDEST_CELL)));
  const widths = block.columns.map(({ label }, i) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[i]!)), widthOf(printable(label))),
  );
  const bands: number[][] = [];
  let room = 0;
  for (let i = 1; i < widths.length; i++) {
    if (GAP + widths[i]! > room) {
      bands.push([0]);
      room = screenWidth - widths[0]!;
    }
    bands.at(-1)!.push(i);
    room -= GAP + widths[i]!;
  }
  return bands.map((band) => ({
    kind: 'table',
    columns: band.map((i) => block.columns[i]!),
    rows: rows.map((row) => band.map((i) => row[i]!)),
  }));
}

export async function runPreview(data: string, flags: PreviewFlags, { out, err }: Context): Promise<ExitCode> {
  const [source, named] = sourceOf(data);
  const { columns, head, tail, json, outputHtml } = flags;
  const preview = await previewTable(source, { ...named, columns, head, tail, read: toReadOptions(flags) });
  const page = describePreview(preview);
  const sections = page.sections.map(({ title, blocks }) => ({
    title,
    blocks: blocks.flatMap((block) => inBands(block, out.columns)),
  }));
  out.print(
    json
      ? JSON.stringify(preview, null, 2)
      : renderPage({ ...page, sections }, out)
          .join('\n')
          .trimEnd(),
  );
  if (outputHtml !== undefined) await writePage(outputHtml, page, data, err);
  return 0;
}
