import { expressionError } from './error.js';
import { DEFINITIONS } from './functions/index.js';
import { formatTemporal } from './time/iso.js';
import type { CheckedExpression, Literal, NamePath, ValueType } from './types.js';

const MAX_SQL_LENGTH = 1_000_000;

/** A statement cannot hold a NUL character, even in quotes. */
const quoteText = (text: string): string => {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes('\0') ? `(${quoted.replaceAll('\0', "' || chr(0) || '")})` : quoted;
};

function literalSql(value: Literal, { kind }: ValueType): string {
  if (typeof value === 'string') return quoteText(value);
  if (typeof value !== 'number') return String(value).toUpperCase();
  if (kind === 'date' || kind === 'time') return `${kind.toUpperCase()} '${formatTemporal(kind, value)}'`;
  if (kind === 'datetime') return `TIMESTAMP '${formatTemporal(kind, value).slice(0, -1)}'`;
  // A bare 0.1 would be a DECIMAL, whose arithmetic differs from JavaScript's.
  return kind === 'int' ? String(value) : `CAST('${value}' AS DOUBLE)`;
}

/**
 * The expression in DuckDB's SQL, with the same results as `toFunction`. `column` supplies the SQL for each name: a
 * date as DATE, a datetime as TIMESTAMP in UTC, a time as TIME, a duration as DOUBLE seconds, a list as a LIST.
 */
export function toSql(expression: CheckedExpression, column: (path: NamePath) => string): string {
  if (expression.node === 'literal') return literalSql(expression.value, expression.type);
  if (expression.node === 'name') return column(expression.path);
  const operands = expression.args.map((arg) => toSql(arg, column));
  const sql = DEFINITIONS.get(expression.name)!.sql(operands, expression.args, expression.type);
  // A few functions repeat an operand, so nesting them doubles the text at each level.
  if (sql.length > MAX_SQL_LENGTH) throw expressionError('the expression is too large for SQL', 'split it');
  return sql;
}
