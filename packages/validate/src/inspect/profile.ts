import type { TableSource } from '../plan/types.js';
import { type Engine, QueryError } from '../sql/engine.js';
import type { Column } from '../sql/table.js';
import { type InspectOptions, inspect } from './inspect.js';

/** A date is ISO text. So is a number that JSON cannot hold: one past 2^53, or an infinite one. */
type Bound = number | string | null;

export type ColumnProfile = Readonly<{
  name: string;
  type: Column['type'];
  /** Nulls and NaNs. */
  missing: number;
  nans: number;
  /** Cells of another type, such as `n/a` among numbers. They are in no range or mean. */
  odd: number;
  distinct: number;
  /** For numbers and dates. */
  min: Bound;
  max: Bound;
  /** For numbers. */
  mean: number | null;
  sd: number | null;
  /** For other types: up to twelve values as written, the commonest first. */
  commonest: readonly Readonly<{ value: string; count: number }>[];
  /** Its dates may have the day or the month first, so they were counted as text. */
  hasDoubtfulDates: boolean;
}>;

export type Profile = Readonly<{
  formatVersion: 1;
  name: string;
  rows: number;
  columns: readonly ColumnProfile[];
  notes: readonly string[];
}>;

const KEPT = 'profiled';
const MOST_VALUES = 12;
const LAYOUTS = { date: '%Y-%m-%d', datetime: '%Y-%m-%dT%H:%M:%SZ' } as const;

const orderedTypeOf = ({ type, hasDoubtfulDates }: Column): 'integer' | 'float' | 'date' | 'datetime' | undefined =>
  hasDoubtfulDates ? undefined : (['integer', 'float', 'date', 'datetime'] as const).find((each) => each === type);

/** A column's value, then a mark for a missing cell (true if null, false if NaN), and one for an odd cell. */
function itemsOf(column: Column, index: number): string[] {
  const { type, hasDoubtfulDates } = column;
  const typed = column.as(type === 'empty' || hasDoubtfulDates ? 'text' : type);
  return [
    `${orderedTypeOf(column) ? typed : column.as('text')} AS value_${index}`,
    `CASE WHEN ${column.isMissing()} THEN ${column.isNull()} END AS missing_${index}`,
    `CASE WHEN NOT ${column.isMissing()} AND ${typed} IS NULL THEN TRUE END AS odd_${index}`,
  ];
}

function toBound(value: unknown): Bound {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : (value as Bound);
}

async function statisticOf(engine: Engine, statistic: 'avg' | 'sd', value: string): Promise<number | null> {
  const rows = await engine
    .query(`SELECT ${engine.dialect.aggregate(statistic, value, false)} FROM ${KEPT}`)
    .catch((error: unknown) => {
      // The engine refuses a deviation that overflows, as one of infinite values does.
      if (!(error instanceof QueryError)) throw error;
    });
  const found = Number(rows?.[0]?.[0] ?? Number.NaN);
  return Number.isFinite(found) ? found : null;
}

async function profileColumn(engine: Engine, column: Column, index: number): Promise<ColumnProfile> {
  const value = `value_${index}`;
  const ordered = orderedTypeOf(column);
  const isNumber = ordered === 'integer' || ordered === 'float';
  const bounds = ['min', 'max'].map((end) => {
    if (ordered === undefined) return 'NULL';
    return isNumber ? `${end}(${value})` : engine.dialect.formatMoment(`${end}(${value})`, ordered, LAYOUTS[ordered]);
  });
  const [found] = await engine.query(
    `SELECT count(missing_${index}), count(nullif(missing_${index}, TRUE)), count(odd_${index}), count(DISTINCT ${value}), ${bounds.join(', ')} FROM ${KEPT}`,
  );
  const [missing, nans, odd, distinct, min, max] = found!;
  const commonest = ordered
    ? []
    : await engine.query(
        `SELECT ${value}, count(*) FROM ${KEPT} WHERE ${value} IS NOT NULL GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MOST_VALUES}`,
      );
  return {
    name: column.name,
    type: column.type,
    missing: Number(missing),
    nans: Number(nans),
    odd: Number(odd),
    distinct: Number(distinct),
    min: toBound(min),
    max: toBound(max),
    mean: isNumber ? await statisticOf(engine, 'avg', value) : null,
    sd: isNumber ? await statisticOf(engine, 'sd', value) : null,
    commonest: commonest.map(([text, count]) => ({ value: text as string, count: Number(count) })),
    hasDoubtfulDates: column.hasDoubtfulDates === true,
  };
}

/** What each column holds. The table is read once, and kept in the engine while it is measured. */
export function profileTable(source: TableSource, options: InspectOptions = {}): Promise<Profile> {
  return inspect(source, options, async (table, columns, engine) => {
    if (columns.length > 0) await engine.keep(KEPT, table.scan.select(columns.flatMap(itemsOf)));
    const profiles: ColumnProfile[] = [];
    for (const [i, column] of columns.entries()) profiles.push(await profileColumn(engine, column, i));
    return { formatVersion: 1, name: table.name, rows: table.rows, columns: profiles, notes: table.notes() };
  });
}
