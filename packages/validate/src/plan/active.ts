import type { JsonSchema } from '@x/config';
import type { Table } from '../sql/table.js';
import { COLUMNS } from '../steps/kind.js';

export type Active =
  | boolean
  | Readonly<{
      hasColumns?: string | readonly string[];
      hasRows?: Readonly<{ count?: number; min?: number; max?: number }>;
    }>;

const COUNT = { type: 'integer', minimum: 0 };

export const ACTIVE: JsonSchema = {
  description: 'An inactive step keeps its number and is not run',
  type: ['boolean', 'object'],
  properties: {
    has_columns: COLUMNS,
    has_rows: { type: 'object', properties: { count: COUNT, min: COUNT, max: COUNT }, additionalProperties: false },
  },
  additionalProperties: false,
};

export function isActive(active: Active | undefined, { columnNames, rows }: Table): boolean {
  if (typeof active !== 'object') return active !== false;
  const { hasColumns = [], hasRows } = active;
  // With no bound, `has_rows` asks for any row at all.
  const { count = rows, min = hasRows && Object.keys(hasRows).length === 0 ? 1 : 0, max = rows } = hasRows ?? {};
  return (
    [hasColumns].flat().every((name) => columnNames.includes(name)) && rows === count && rows >= min && rows <= max
  );
}
