import { RehearseError } from '@x/config';
import { type Check, type RepeatCheck, ROW_ORDER, type RowCheck, type TableCheck } from '../sql/check.js';
import { type Engine, QueryError } from '../sql/engine.js';
import { type OpenTable, type Table, Unevaluable } from '../sql/table.js';
import type { StepResult } from './result.js';
import { countSegments, type Split } from './segments.js';

const SAMPLE_ROWS = 5;
/** Outcomes are packed into integers, so that a scan keeps eight bytes a row for this many checks. */
const CHECKS_PER_WORD = 60;

/** The rows that a check is about. */
export type Subject = Readonly<{ table: OpenTable; split?: Split }>;
export type Job = Subject & Readonly<{ check: Check }>;
export type Counted = Readonly<{
  units: number;
  failed: number;
  rows: readonly number[];
  /** A query for the `ROW_ORDER` of all failing rows. */
  failing?: string;
  observed?: string;
  segment?: StepResult['segment'];
}>;
/** One count for each segment. */
export type Outcome = readonly Counted[] | Unevaluable;

type Fused = Job & Readonly<{ check: RowCheck }>;
const isFused = (job: Job): job is Fused => job.check.unit === 'row' && job.check.later === undefined;

const rowNumbers = (list: unknown): number[] => ((list ?? []) as bigint[]).map(Number);

/** The SQL that a check runs once the scans are done. */
function laterSql(check: Check): readonly string[] {
  if (check.unit === 'table') return check.measures;
  if (check.unit === 'key') return [...check.keys, check.among ?? ''];
  return check.later === undefined
    ? []
    : [check.passes, ...(check.later.expansions ?? []), ...(check.later.joins ?? [])];
}

export function asUnevaluable(error: unknown): Unevaluable {
  if (error instanceof QueryError)
    return new Unevaluable(
      `the engine could not run this step: ${error.message}`,
      'check its parameters against the data',
    );
  if (error instanceof Unevaluable) return error;
  throw error;
}

const judgedRows = ({ table, split }: Job, fails: string, from = table.scan.kept): string =>
  `SELECT ${ROW_ORDER}, ${split?.key ?? 'TRUE'} AS segment, ${fails} AS fails FROM ${from}`;

/** A row that the engine did not see could fail no check, so a difference must never go unnoticed. */
async function confirmRowCount(engine: Engine, { name, rows, scan }: Table): Promise<void> {
  const [[read]] = (await engine.query(`SELECT count(*) FROM ${scan.kept}`)) as [[bigint]];
  if (Number(read) === rows) return;
  const cause = `the table had ${rows} rows when it was opened, but the engine read ${read}`;
  const fix = 'run again once nothing is writing to it; if nothing was, please report this';
  throw new RehearseError({ code: 'table-changed', file: name, cause, fix }, { kind: 'environment' });
}

/** Reads a table once. It keeps which row checks each row failed, and the values that later queries need. */
async function scanTable(
  engine: Engine,
  table: Table,
  fused: readonly Fused[],
  carried: readonly string[],
): Promise<Map<Job, Outcome>> {
  const words = Array.from({ length: Math.ceil(fused.length / CHECKS_PER_WORD) }, (_, word) =>
    fused.slice(word * CHECKS_PER_WORD, (word + 1) * CHECKS_PER_WORD),
  );
  const bitOf = (bit: number): string => `CAST(${2n ** BigInt(bit)} AS BIGINT)`;
  // Without the casts, DuckDB sorts the row numbers that each AND and OR selects.
  const packed = words.map(
    (jobs, word) =>
      `${jobs.map(({ check }, bit) => `CASE WHEN CAST(CAST(${check.passes} AS INTEGER) AS BOOLEAN) THEN 0 ELSE ${bitOf(bit)} END`).join(' | ')} AS failed_${word}`,
  );
  await engine.keep(table.scan.kept, table.scan.select([...packed, ...carried]));
  await confirmRowCount(engine, table);

  const outcomes = new Map<Job, Outcome>();
  for (const [word, jobs] of words.entries()) {
    // Rows fail in few distinct ways, so grouping them first leaves little to do for each check.
    const ways = `SELECT failed_${word} AS way, count(*) AS copies, ${engine.least(ROW_ORDER, SAMPLE_ROWS)} AS firsts FROM ${table.scan.kept} WHERE failed_${word} <> 0 GROUP BY failed_${word}`;
    const bits = `(VALUES ${jobs.map((_, bit) => `(${bit}, ${bitOf(bit)})`).join(', ')}) AS bits(place, mask)`;
    const found = await engine.query(
      `SELECT place, sum(copies), ${engine.leastOfLists('firsts', SAMPLE_ROWS)} FROM (${ways}) AS ways, ${bits} WHERE way & mask <> 0 GROUP BY place`,
    );
    for (const [bit, job] of jobs.entries()) {
      const [, failed = 0, rows] = found.find(([place]) => Number(place) === bit) ?? [];
      const judged = judgedRows(job, `failed_${word} & ${bitOf(bit)} <> 0`);
      outcomes.set(
        job,
        job.split
          ? await countSegments(engine, job.split, judged, SAMPLE_ROWS).catch(asUnevaluable)
          : [
              {
                units: table.rows,
                failed: Number(failed),
                rows: rowNumbers(rows),
                failing: `SELECT ${ROW_ORDER} FROM (${judged}) AS judged WHERE fails`,
              },
            ],
      );
    }
  }
  return outcomes;
}

/** One check that the engine refuses spoils the scan for all. Each is then tried alone, and the scan made without those that fail. */
async function scanDespiteErrors(
  engine: Engine,
  table: Table,
  fused: readonly Fused[],
  carried: readonly string[],
): Promise<Map<Job, Outcome>> {
  try {
    return await scanTable(engine, table, fused, carried);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
  }
  const refused = new Map<Job, Outcome>();
  for (const job of fused) {
    await engine
      .query(table.scan.select([`count(${job.check.passes})`]))
      .catch((error: unknown) => refused.set(job, asUnevaluable(error)));
  }
  const rest = fused.filter((job) => !refused.has(job));
  if (rest.length + carried.length === 0) return refused;
  try {
    return new Map([...refused, ...(await scanTable(engine, table, rest, carried))]);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const cause = `the engine could not read the table: ${error.message}`;
    throw new RehearseError(
      { code: 'unreadable-table', file: table.name, cause, fix: 'check that the file is whole' },
      { cause: error },
    );
  }
}

async function countRepeats(engine: Engine, table: Table, { keys, among = 'TRUE' }: RepeatCheck): Promise<Counted> {
  if (keys.length === 0) return { units: table.rows, failed: table.rows > 1 ? table.rows : 0, rows: [] };
  const groups = `SELECT count(*) AS copies, min(${ROW_ORDER}) AS head, max(${ROW_ORDER}) AS tail FROM ${table.scan.kept} WHERE ${among} GROUP BY ${keys.join(', ')} HAVING count(*) > 1`;
  const first = await engine.query(
    `SELECT sum(copies) OVER (), head, tail FROM (${groups}) AS repeats ORDER BY head LIMIT ${Math.floor(SAMPLE_ROWS / 2)}`,
  );
  return {
    units: table.rows,
    failed: Number(first[0]?.[0] ?? 0),
    rows: first.flatMap(([, ...ends]) => rowNumbers(ends)),
  };
}

async function measure(engine: Engine, check: TableCheck): Promise<Counted> {
  const [values = []] =
    check.measures.length === 0
      ? []
      : await engine.query(`SELECT ${check.measures.map((each) => `(${each})`).join(', ')}`);
  const { passes, observed } = check.judge(values as (number | bigint | null)[]);
  return { units: 1, failed: passes ? 0 : 1, rows: [], observed };
}

function judgeLater(job: Job, check: RowCheck | RepeatCheck): string {
  if (check.unit === 'key') {
    const among = `coalesce(${check.among ?? 'TRUE'}, FALSE)`;
    const alike = [among, ...(job.split ? [job.split.key] : []), ...check.keys];
    return judgedRows(job, `${among} AND count(*) OVER (PARTITION BY ${alike.join(', ')}) > 1`);
  }
  const { expansions = [], joins = [] } = check.later ?? {};
  const rows = expansions.reduce((from, item) => `(SELECT *, ${item} FROM ${from}) AS expanded`, job.table.scan.kept);
  return judgedRows(job, `(${check.passes}) IS NOT TRUE`, [rows, ...joins].join(' '));
}

async function runLater(engine: Engine, job: Job): Promise<Counted[]> {
  const { table, check, split } = job;
  if (check.unit === 'table') return [await measure(engine, check)];
  const judged = judgeLater(job, check);
  if (split) return countSegments(engine, split, judged, SAMPLE_ROWS);
  // A row with several failing items is one failing unit.
  const failing = `SELECT DISTINCT ${ROW_ORDER} FROM (${judged}) AS judged WHERE fails`;
  if (check.unit === 'key') return [{ ...(await countRepeats(engine, table, check)), failing }];
  const [found] = await engine.query(
    `SELECT count(*), ${engine.least(ROW_ORDER, SAMPLE_ROWS)} FROM (${failing}) AS failing`,
  );
  return [{ units: table.rows, failed: Number(found![0]), rows: rowNumbers(found![1]), failing }];
}

/** Runs all checks, reading each of the tables at most once. */
export async function evaluate(
  engine: Engine,
  tables: readonly Table[],
  jobs: readonly Job[],
): Promise<Map<Job, Outcome>> {
  const outcomes = new Map<Job, Outcome>();
  const later = jobs.flatMap(({ check }) => laterSql(check));
  later.push(...jobs.flatMap(({ split }) => split?.key ?? []));
  for (const table of tables) {
    const fused = jobs.filter(isFused).filter((job) => job.table.scan === table.scan);
    const carried = table.scan.aliasesIn(later);
    const isNeeded =
      jobs.some((job) => job.table.scan === table.scan && job.check.unit !== 'table') ||
      later.some((sql) => sql.includes(table.scan.kept));
    if (!isNeeded) continue;
    // A later query may need the rows and none of their cells.
    if (carried.length === 0 && fused.length === 0) carried.push('1 AS present');
    for (const [job, outcome] of await scanDespiteErrors(engine, table, fused, carried)) outcomes.set(job, outcome);
  }
  for (const job of jobs) if (!isFused(job)) outcomes.set(job, await runLater(engine, job).catch(asUnevaluable));
  return outcomes;
}
