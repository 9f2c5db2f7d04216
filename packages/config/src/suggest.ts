const LONGEST_COMPARED = 100;
const MOST_LISTED = 16;

/** Edit distance in which swapping two neighbours, the commonest slip, costs one. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(replaced, last[j]! + 1, row[j - 1]! + 1, swapped ? beforeLast[j - 2]! + 1 : Infinity);
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length]!;
}

const fold = (name: string): string =>
  name
    .slice(0, LONGEST_COMPARED)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The known name that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const wanted = fold(name);
  let best: string | undefined;
  let bestDistance = Math.min(wanted.length - 1, Math.max(1, Math.floor((wanted.length + 1) / 3))) + 1;
  for (const candidate of known) {
    const folded = fold(candidate);
    const extendsIt =
      Math.min(wanted.length, folded.length) >= 3 && (folded.startsWith(wanted) || wanted.startsWith(folded));
    const distance = Math.min(editDistance(wanted, folded), extendsIt ? 1.5 : Infinity);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The fix for an unknown name: the nearest known one, else `otherwise`, else a list of the known ones. */
export function suggestName(name: string, known: Iterable<string>, otherwise?: string): string {
  const names = [...known];
  const nearest = nearestName(name, names);
  if (nearest !== undefined) return `did you mean "${nearest}"?`;
  if (otherwise !== undefined) return otherwise;
  if (names.length === 0) return 'remove it';
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  return `use one of: ${names.slice(0, MOST_LISTED).join(', ')}${more}`;
}
