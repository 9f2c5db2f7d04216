import type { OpenItem, SelectedItems } from '../analysis/types.js';
import { orNull } from '../path/quantities.js';
import type { Timeline } from '../path/timeline.js';

const MOST_LISTED = 100;

export function oldestOpenItems({ start, end, classes, idAt }: SelectedItems, timeline: Timeline): OpenItem[] {
  const { starts, ends, startOrder, length, ticksPerSecond } = timeline;
  const wanted = Math.min(MOST_LISTED, starts.length - ends.length);
  const open: OpenItem[] = [];
  for (let rank = 0; open.length < wanted; rank++) {
    const index = startOrder[rank]!;
    if (!Number.isNaN(end[index])) continue;
    const age = (length - starts[rank]!) / ticksPerSecond;
    const name = classes?.names[classes.codes[index]!] ?? '';
    open.push({ index, id: idAt(index), class: name, start: orNull(start[index]!), age });
  }
  return open;
}
