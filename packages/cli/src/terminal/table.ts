import { printable } from './printable.js';
import type { Paint, Style } from './style.js';
import { truncate, widthOf, wrap } from './text.js';

export type Cell = string | Readonly<{ text: string; paint: Paint }>;

export type Column = Readonly<{
  title: string;
  align?: 'left' | 'right';
  /** Whether text that is too long goes on to more lines. By default it is cut. */
  wraps?: boolean;
}>;

export type TableLayout = Readonly<{
  columns: readonly Column[];
  widths: readonly number[];
  fits: boolean;
  style: Style;
}>;

const GAP = '  ';
const NARROWEST = 8;

const textOf = (cell: Cell | undefined): string => printable(typeof cell === 'object' ? cell.text : (cell ?? ''));
const totalWidth = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length);

/** Narrows the widest text columns until the table fits, if it can. Numbers are never cut. */
export function layOutTable(
  columns: readonly Column[],
  rows: readonly (readonly Cell[])[],
  width: number,
  style: Style,
): TableLayout {
  const natural = columns.map(({ title }, i) =>
    rows.reduce((most, row) => Math.max(most, widthOf(textOf(row[i]))), widthOf(textOf(title))),
  );
  const cappedAt = (cap: number): number[] =>
    natural.map((each, i) => (columns[i]!.align === 'right' ? each : Math.min(each, cap)));
  let cap = Math.min(width, Math.max(...natural));
  while (cap > NARROWEST && totalWidth(cappedAt(cap)) > width) cap--;
  return { columns, widths: cappedAt(cap), fits: totalWidth(cappedAt(cap)) <= width, style };
}

/** One row, as one line or several. Cells are made printable here. */
export function renderRow({ columns, widths }: TableLayout, row: readonly Cell[]): string[] {
  const cells = columns.map(({ align, wraps }, i) => {
    const text = textOf(row[i]);
    return align === 'right'
      ? [text]
      : (wraps ? wrap(text, widths[i]!) : [text]).map((line) => truncate(line, widths[i]!));
  });
  return Array.from({ length: Math.max(...cells.map((lines) => lines.length)) }, (_, line) =>
    cells
      .map((lines, i) => {
        const [cell, text] = [row[i], lines[line] ?? ''];
        const painted = typeof cell === 'object' ? cell.paint(text) : text;
        const padding = ' '.repeat(Math.max(0, widths[i]! - widthOf(text)));
        return columns[i]!.align === 'right' ? padding + painted : painted + padding;
      })
      .join(GAP)
      .trimEnd(),
  );
}

export function renderHeader(layout: TableLayout): string[] {
  const { columns, widths, style } = layout;
  const titles = columns.map(({ title }) => ({ text: title, paint: style.bold }));
  return [...renderRow(layout, titles), style.dim(widths.map((width) => '─'.repeat(width)).join(GAP))];
}

export function renderTable(
  columns: readonly Column[],
  rows: readonly (readonly Cell[])[],
  width: number,
  style: Style,
): string[] {
  const layout = layOutTable(columns, rows, width, style);
  return [...renderHeader(layout), ...rows.flatMap((row) => renderRow(layout, row))];
}
