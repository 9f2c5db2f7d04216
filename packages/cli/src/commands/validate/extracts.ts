import type { Extract, StepResult, ValidationResult } from '@x/validate';
import { printable } from '../../terminal/printable.js';
import { layOutTable, renderHeader, renderRow } from '../../terminal/table.js';
import type { Screen } from './report.js';
import { showCell } from './samples.js';

const extractsOf = (result: ValidationResult): (readonly [StepResult, Extract])[] =>
  result.steps.flatMap((step) => {
    const extract = result.extract(step.step);
    return extract === undefined ? [] : [[step, extract] as const];
  });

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
