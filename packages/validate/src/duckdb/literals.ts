import type { Scalar } from '../sql/dialect.js';

export const quote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

export function literal(value: Scalar): string {
  // A statement cannot hold a NUL, even in quotes.
  if (typeof value === 'string')
    return `'${value.replaceAll("'", "''")}'`.replace(
      /^.*\0.*$/s,
      (text) => `(${text.replaceAll('\0', "' || chr(0) || '")})`,
    );
  // A bare 0.1 would be a DECIMAL, which is not the double that the data holds.
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return `CAST('${value}' AS DOUBLE)`;
  return `(${value})`;
}

/** DuckDB takes every path for a pattern. In brackets, a wildcard stands for itself. */
export const pathLiteral = (absolutePath: string): string => literal(absolutePath.replace(/[*?[]/g, '[$&]'));
