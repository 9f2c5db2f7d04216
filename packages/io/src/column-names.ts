const trimmed = (name: string): string => name.trim().normalize('NFC');
const folded = (name: string): string =>
  trimmed(name)
    .toLowerCase()
    .replace(/[\s_]+/g, '_');

/**
 * The positions of the columns that `wanted` may mean: those of exactly that name, or else those that differ in the
 * spaces around it, or else in case or in spaces for underscores. More than one means that the name is ambiguous.
 */
export function matchColumns(wanted: string, names: readonly string[]): number[] {
  for (const key of [String, trimmed, folded]) {
    const target = key(wanted);
    const found = names.flatMap((name, index) => (key(name) === target ? [index] : []));
    if (found.length > 0) return found;
  }
  return [];
}
