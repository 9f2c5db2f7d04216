import type { ValidationResult } from '../run/accessors.js';
import type { StepResult } from '../run/result.js';

export type ExtractFile = Readonly<{ name: string; text: string; rows: number }>;

const ROW_NUMBER = '_row_num_';

/** Extracts are opened in spreadsheets, which would run a cell such as `=1+1`. */
function csvCell(cell: string | null): string {
  if (cell === null) return '';
  const text = /^[=+\-@\t\r]/.test(cell) && !/^[+-][\d.,]*(?:e[+-]?\d+)?$/i.test(cell) ? `'${cell}` : cell;
  return /^$|[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const csvLine = (cells: readonly (string | null)[]): string => `${cells.map(csvCell).join(',')}\n`;

/** A step's extract as CSV, if the run collected one. */
export function extractFile(result: ValidationResult, { step, type }: StepResult): ExtractFile | undefined {
  const extract = result.keptExtracts() ? result.extract(step) : undefined;
  if (extract === undefined) return undefined;
  const { columns, rows } = extract;
  return {
    name: `step_${String(step).padStart(2, '0')}_${type}.csv`,
    text: [[ROW_NUMBER, ...columns], ...rows.map(({ row, cells }) => [String(row), ...cells])].map(csvLine).join(''),
    rows: rows.length,
  };
}
