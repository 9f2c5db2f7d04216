import { RehearseError, suggestName } from '@x/config';
import { matchColumns } from '@x/io';
import { Unevaluable } from './table.js';

/** The position of the one column that `wanted` means. `#3` is the third, unless a column has that name. */
export function findColumn(wanted: string, names: readonly string[], file: string, headerLine?: number): number {
  const [found, ...others] = matchColumns(wanted, names);
  const position = Number(/^#([1-9]\d*)$/.exec(wanted)?.[1]);
  if (found === undefined && position <= names.length) return position - 1;
  if (found === undefined) throw new Unevaluable(`${file} has no column "${wanted}"`, suggestName(wanted, names));
  if (others.length === 0) return found;
  throw new RehearseError({
    code: 'ambiguous-column',
    file,
    line: headerLine,
    cause: `the name "${wanted}" is repeated: it could mean column ${[found, ...others].map((index) => index + 1).join(' or ')}`,
    fix: 'give each of those columns a name of its own',
  });
}
