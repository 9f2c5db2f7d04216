import type { Picked, Segment, SegmentValue } from '../plan/segments.js';
import { ROW_ORDER } from '../sql/check.js';
import type { Scalar } from '../sql/dialect.js';
import type { Engine } from '../sql/engine.js';
import { Unevaluable } from '../sql/table.js';
import type { Context } from '../steps/kind.js';
import { isListed } from '../steps/set.js';
import type { Counted } from './evaluate.js';

const MOST_SEGMENTS = 10_000;

/** Rows with the same `key` are one segment. With `picked`, the only segment is where the key is true. */
export type Split = Segment & Readonly<{ key: string }>;

export function splitBy(segment: Segment, context: Context): Split {
  const { table, dialect } = context;
  const column = table.column(segment.column);
  if (segment.picked !== undefined) {
    const values = [segment.picked].flat();
    const nulls = values.includes(null) ? ` OR ${column.isNull()}` : '';
    return { ...segment, key: `coalesce(${isListed(column, values, context)}${nulls}, FALSE)` };
  }
  const { type, mayHaveOddCells, hasDoubtfulDates } = column;
  if (type === 'empty' || type === 'time' || mayHaveOddCells || hasDoubtfulDates)
    return { ...segment, key: column.as('text') };
  if (type !== 'date' && type !== 'datetime') return { ...segment, key: column.as(type) };
  const text = dialect.formatMoment(column.as(type), type, type === 'date' ? '%Y-%m-%d' : '%Y-%m-%dT%H:%M:%S.%f');
  return { ...segment, key: dialect.without(text, '\\.0+$') };
}

/** As JSON can hold it: an integer past 2^53, or an infinity, is text. */
function asLabel(value: Picked): Picked {
  if (Array.isArray(value)) return value.map(asLabel) as SegmentValue[];
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

export const labelOf = ({ column, picked = null }: Segment): readonly [string, Picked] => [column, asLabel(picked)];

/** Counts all segments in one query. `judged` gives each row's `ROW_ORDER`, `segment` and `fails`. */
export async function countSegments(engine: Engine, split: Split, judged: string, samples: number): Promise<Counted[]> {
  const found = await engine.query(
    `SELECT segment, count(*), count(failing), ${engine.least('failing', samples)} FROM (SELECT segment, CASE WHEN fails THEN ${ROW_ORDER} END AS failing FROM (${judged}) AS judged) AS marked ${split.picked === undefined ? '' : 'WHERE segment'} GROUP BY segment ORDER BY segment NULLS LAST LIMIT ${MOST_SEGMENTS + 1}`,
  );
  if (found.length > MOST_SEGMENTS)
    throw new Unevaluable(
      `column "${split.column}" would give more than 10,000 segments`,
      'split by a coarser column, or pick some of its values',
    );
  if (found.length === 0) return [{ units: 0, failed: 0, rows: [], segment: labelOf(split) }];
  return found.map(([value, units, failed, rows]) => ({
    units: Number(units),
    failed: Number(failed),
    failing: `SELECT ${ROW_ORDER} FROM (${judged}) AS judged WHERE fails AND segment ${value === null ? 'IS NULL' : `= ${engine.dialect.literal(value as Scalar)}`}`,
    rows: ((rows ?? []) as bigint[]).map(Number),
    segment: labelOf(split.picked === undefined ? { ...split, picked: value as SegmentValue } : split),
  }));
}
