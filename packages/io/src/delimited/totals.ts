import { numberReader } from '../cells/numbers.js';
import type { Row } from '../layout.js';
import type { Survey } from '../survey.js';
import { isFilled } from './records.js';

const LABEL =
  /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt(?:summe)?|totaal|totale|somme|suma|итого|合計|合计)\s*:?$/i;

/** A label alone proves nothing, since "Total" is also a company. It must stand among values, or head true sums. */
export async function isTotalsRow(last: Row, { layout, index, walk }: Survey): Promise<boolean> {
  const { columns } = layout;
  const label = last.cells.findIndex(isFilled);
  if (last.row < 3 || !LABEL.test(last.cells[label]?.trim() ?? '')) return false;
  const totals = columns.flatMap(({ numbers }, column) => {
    const read = numbers && numberReader(numbers);
    const claimed = Number(read?.(last.cells[column] ?? ''));
    return read && Number.isFinite(claimed) ? [{ column, read, claimed, sum: 0 }] : [];
  });
  if (totals.length === 0) return false;
  if (columns[label]!.type !== 'text' && columns[label]!.odd?.row === last.row) return true;
  await walk(index[0]!, ({ row, cells }) => {
    if (row < last.row) for (const total of totals) total.sum += Number(total.read(cells[total.column] ?? '')) || 0;
  });
  return totals.some(({ claimed, sum }) => claimed !== 0 && Math.abs(claimed - sum) <= Math.abs(claimed) * 1e-4);
}
