import { appendFileSync } from 'node:fs';

export const COLUMNS: Readonly<Record<string, string>> = {
  id: 'BIGINT',
  customer_id: 'BIGINT',
  email: 'VARCHAR',
  code: 'VARCHAR',
  status: 'VARCHAR',
  quantity: 'BIGINT',
  price: 'DOUBLE',
  total: 'DOUBLE',
  placed: 'DATE',
  shipped: 'TIMESTAMP',
  paid: 'BOOLEAN',
  note: 'VARCHAR',
};

const STATUSES = ['new', 'paid', 'sent', 'done'];
const NOTES = ['', '', 'leave at the door', '"ring twice, then wait"'];

/** Writes orders with faults that are common, rare, and only in the last row, which is the dearest to find again. */
export function writeOrders(file: string, rows: number): void {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  let text = `${Object.keys(COLUMNS).join(',')}\n`;
  for (let id = 1; id <= rows; id++) {
    const [quantity, cents] = [below(1000) === 0 ? 0 : 1 + below(5), 100 + below(19_900)];
    const placed = Date.UTC(2023, 0, 1 + below(1000));
    const shipped = placed + (below(5000) === 0 ? -3600 : below(400_000)) * 1000;
    const cells = [
      id,
      below(100_000) === 0 ? '' : 1 + below(50_000),
      `user${below(1_000_000)}${below(200) === 0 ? ' at ' : '@'}example.invalid`,
      `ABC-${1000 + below(9000)}`,
      id === rows ? 'lost' : STATUSES[below(4)],
      quantity,
      (cents / 100).toFixed(2),
      ((cents * quantity) / 100 + (below(20_000) === 0 ? 1 : 0)).toFixed(2),
      new Date(placed).toISOString().slice(0, 10),
      new Date(shipped).toISOString().slice(0, 19),
      below(10) > 0,
      NOTES[below(4)],
    ];
    text += `${cells.join(',')}\n`;
    if (id % 10_000 !== 0 && id < rows) continue;
    appendFileSync(file, text);
    text = '';
  }
}
