import type { ClassSummary, SelectedItems } from '../analysis/types.js';
import type { Final } from '../path/path.js';
import { orNull, ratio } from '../path/quantities.js';
import { percentilesOf } from './sojourn.js';

export function compareClasses({ start, end, sojourn, classes }: SelectedItems, final: Final): ClassSummary[] {
  if (classes === undefined || classes.names.every((name) => name === '')) return [];
  const { names, codes } = classes;
  const { t0, tn, elapsed } = final;
  const [counts, open, presence] = [
    new Uint32Array(names.length),
    new Uint32Array(names.length),
    new Float64Array(names.length),
  ];
  for (let i = 0; i < codes.length; i++) counts[codes[i]!]!++;

  // Each class's sojourn times are dealt into its own stretch of one array.
  const firsts = new Uint32Array(names.length);
  for (let code = 1; code < names.length; code++) firsts[code] = firsts[code - 1]! + counts[code - 1]!;
  const [next, dealt] = [firsts.slice(), new Float64Array(codes.length)];
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i]!;
    if (Number.isNaN(sojourn[i])) {
      if (Number.isNaN(end[i])) open[code]!++;
      presence[code]! += (Number.isNaN(end[i]) ? tn : end[i]!) - (Number.isNaN(start[i]) ? t0 : start[i]!);
    } else {
      presence[code]! += sojourn[i]!;
      dealt[next[code]!++] = sojourn[i]!;
    }
  }
  const summaries = [...names.keys()]
    .filter((code) => counts[code]! > 0)
    .map((code) => ({
      name: names[code]!,
      items: counts[code]!,
      open: open[code]!,
      L: orNull(ratio(presence[code]!, elapsed)),
      w: presence[code]! / counts[code]!,
      sojourn: percentilesOf(dealt.subarray(firsts[code], next[code])),
    }));
  return summaries.sort((a, b) => b.items - a.items || (a.name < b.name ? -1 : 1));
}
