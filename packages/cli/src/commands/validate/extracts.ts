import { join } from 'node:path';
import { writeFiles } from '@x/io';
import type { Extract, StepResult, ValidationResult } from '@x/validate';
import { printable } from '../../terminal/printable.js';
import { layOutTable, renderHeader, renderRow } from '../../terminal/table.js';
import type { Screen } from './report.js';
import { showCell } from './samples.js';

const ROW_NUMBER = '_row_num_';

const extractsOf = (result: ValidationResult): (readonly [StepResult, Extract])[] =>
  result.steps.flatMap((step) => {
    const extract = result.extract(step.step);
    return extract === undefined ? [] : [[step, extract] as const];
  });

/** Extracts are opened in spreadsheets, which would run a cell such as `=1+1`. */
function csvCell(cell: string | null): string {
  if (cell === null) return '';
  const text = /^[=+\-@\t\r]/.test(cell) && !/^[+-][\d.,]*(?:e[+-]?\d+)?$/i.test(cell) ? `'${cell}` : cell;
  return /^$|[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const csvLine = (cells: readonly (string | null)[]): string => `${cells.map(csvCell).join(',')}\n`;

/** Gives the number of files. */
export function writeExtracts(result: ValidationResult, folder: string, inputs: readonly string[]): Promise<number> {
  return writeFiles(
    (create) => {
      const extracts = extractsOf(result);
      for (const [{ step, type }, { columns, rows }] of extracts) {
        const file = create(join(folder, `step_${String(step).padStart(2, '0')}_${type}.csv`));
        file.write(csvLine([ROW_NUMBER, ...columns]));
        for (const { row, cells } of rows) file.write(csvLine([String(row), ...cells]));
      }
      return extracts.length;
    },
    { inputs },
  );
}

export const renderExtracts = (result: ValidationResult, { columns: width, style }: Screen): string[] =>
  extractsOf(result).flatMap(([step, { columns, rows }]) => {
    const cells = rows.map(({ row, cells: texts }) => [
      { text: String(row), paint: style.dim },
      ...texts.map((text) => showCell(text, style)),
    ]);
    const layout = layOutTable(
      [{ title: 'row', align: 'right' }, ...columns.map((title) => ({ title }))],
      cells,
      width,
      style,
    );
    const heading = `Step ${step.step}: ${printable(step.rule)} (${rows.length} of ${step.failed} failing rows)`;
    return [style.bold(heading), ...renderHeader(layout), ...cells.flatMap((row) => renderRow(layout, row)), ''];
  });
