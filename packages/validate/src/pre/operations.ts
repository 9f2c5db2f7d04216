import { storedColumn } from '../duckdb/stored-column.js';
import type { Grouping, Operation, Summary } from '../plan/pre.js';
import type { Session } from '../run/session.js';
import { ROW_ORDER } from '../sql/check.js';
import { findColumn } from '../sql/find-column.js';
import { Scan } from '../sql/scan.js';
import type { Column, OpenTable } from '../sql/table.js';
import { compileCondition, compileValue } from '../steps/expression.js';
import { numberTypeOf } from '../steps/operands.js';
import { strictValueOf } from '../steps/schema-match.js';

const columnsOf = (table: OpenTable): Column[] => table.columnNames.map((_, index) => table.columnAt(index));

function withColumns(table: OpenTable, columns: readonly Column[]): OpenTable {
  const columnNames = columns.map(({ name }) => name);
  return {
    ...table,
    columnNames,
    column: (name) => columns[findColumn(name, columnNames, `${table.name}, after "pre",`)]!,
    columnAt: (index) => columns[index]!,
  };
}

/** The same cells, read through another scan. */
const through = (scan: Scan, column: Column): Column => ({
  ...column,
  isNull: () => scan.define(column.isNull()),
  isMissing: () => scan.define(column.isMissing()),
  as: (type) => scan.define(column.as(type)),
  declare: (declared) => through(scan, column.declare(declared)),
});

/** Nothing is copied: the new table reads the source again, and only the columns that its steps use. */
async function filter(table: OpenTable, expr: string, session: Session): Promise<OpenTable> {
  const { engine } = session;
  const wanted = `coalesce(${compileCondition(expr, table, engine.dialect).passes}, FALSE) AS wanted`;
  const scan = new Scan(
    session.nextId(),
    (used) =>
      `(SELECT * FROM (${table.scan.select([wanted, ...table.scan.aliasesIn([...used])])}) AS marked WHERE wanted) AS file`,
  );
  const [marks, places] = [`${scan.kept}_marks`, `${scan.kept}_places`];
  await engine.keep(marks, table.scan.select([wanted]));
  await engine.keep(places, `SELECT ${ROW_ORDER} AS place FROM ${marks} WHERE wanted ORDER BY place`);
  const [[rows]] = (await engine.query(`SELECT count(*) FROM ${places}`)) as [[bigint]];
  return session.adopt({
    ...table,
    column: (name) => through(scan, table.column(name)),
    columnAt: (index) => through(scan, table.columnAt(index)),
    rows: Number(rows),
    scan,
    async rowsAt(numbers) {
      const found = await engine.query(
        `SELECT place, ${ROW_ORDER} FROM ${places} WHERE ${engine.dialect.isAmong(ROW_ORDER, numbers)}`,
      );
      const own = new Map(found.map(([place, row]) => [Number(place), Number(row)]));
      return (await table.rowsAt([...own.keys()])).map((each) => ({
        ...each,
        row: own.get(each.row)!,
        sourceRow: each.sourceRow ?? each.row,
      }));
    },
  });
}

/** A derived column is an expression inside the table's own scan. It replaces a column of the same name. */
async function derive(table: OpenTable, name: string, expr: string, session: Session): Promise<OpenTable> {
  const { engine } = session;
  // In GROUP BY, a bare whole number would be taken for a column's place.
  const sql = `coalesce(${compileValue(expr, table, engine.dialect)}, NULL)`;
  const [stored] = await engine.typesOf(table.scan.select([sql]));
  const column = storedColumn(name, stored!, sql, (value) => `(${value})`, {});
  const place = table.columnNames.includes(name) ? table.columnNames.indexOf(name) : table.columnNames.length;
  const texts = `derived_${session.nextId()}`;
  let kept: Promise<void> | undefined;
  return {
    ...withColumns(table, columnsOf(table).toSpliced(place, 1, column)),
    async rowsAt(numbers) {
      kept ??= engine.keep(texts, table.scan.select([`${column.text} AS cell`]));
      await kept;
      const found = await engine.query(
        `SELECT ${ROW_ORDER}, cell FROM ${texts} WHERE ${engine.dialect.isAmong(ROW_ORDER, numbers)}`,
      );
      const cells = new Map(found.map(([row, cell]) => [Number(row), cell as string | null]));
      return (await table.rowsAt(numbers)).map((each) => ({
        ...each,
        cells: each.cells.toSpliced(place, 1, cells.get(each.row)!),
      }));
    },
  };
}

function select(table: OpenTable, names: readonly string[]): OpenTable {
  const places = names.map((name) => findColumn(name, table.columnNames, table.name));
  return {
    ...withColumns(
      table,
      places.map((place) => table.columnAt(place)),
    ),
    rowsAt: async (numbers) =>
      (await table.rowsAt(numbers)).map((each) => ({ ...each, cells: places.map((place) => each.cells[place]!) })),
  };
}

function summarise(summary: Summary, table: OpenTable, { engine }: Session): string {
  if (summary === 'count') return 'count(*)';
  const [figure, name] = Object.entries(summary)[0]!;
  const column = table.column(name);
  if (figure === 'count') return `count(CASE WHEN NOT ${column.isNull()} THEN 1 END)`;
  if (figure === 'countDistinct') return `count(DISTINCT ${strictValueOf(column)})`;
  if (figure === 'min' || figure === 'max')
    return `${figure}(${column.as(column.type === 'empty' ? 'text' : column.type)})`;
  const type = numberTypeOf(column);
  return engine.dialect.aggregate(figure as 'sum' | 'avg' | 'sd', column.as(type), type === 'integer');
}

function groupBy(table: OpenTable, { by, aggregate = {} }: Grouping, session: Session): Promise<OpenTable> {
  const keys = [by].flat().map((name) => table.column(name));
  const values = [
    ...keys.map(strictValueOf),
    ...Object.values(aggregate).map((summary) => summarise(summary, table, session)),
  ];
  const places = keys.map((_, index) => index + 1).join(', ');
  const query = `${table.scan.select(values.map((value, index) => `${value} AS c${index}`))} GROUP BY ${places} ORDER BY ${places}`;
  return session.keepTable(
    `${table.name}, after "pre",`,
    [...keys.map(({ name }) => name), ...Object.keys(aggregate)],
    query,
  );
}

export async function applyOperation(table: OpenTable, operation: Operation, session: Session): Promise<OpenTable> {
  if ('filter' in operation) return filter(table, operation.filter, session);
  if ('select' in operation) return select(table, [operation.select].flat());
  if ('groupBy' in operation) return groupBy(table, operation.groupBy, session);
  if ('sql' in operation) return session.queryTable(table, operation.sql);
  let derived = table;
  for (const [name, expr] of Object.entries(operation.derive)) derived = await derive(derived, name, expr, session);
  return derived;
}
