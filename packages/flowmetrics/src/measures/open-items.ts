import type { OpenItem, SelectedItems } from '../analysis/types.js';
import { orNull } from '../path/quantities.js';
import type { Timeline } from '../path/timeline.js';

const MOST_LISTED = 100;

export function oldestOpenItems({ start, end, classes, idAt }: SelectedItems, timeline: Timeline): OpenItem[] {
  const { length, ticksPerSecond, tickAt } = timeline;
  const tickOf = (index: number): number => (Number.isNaN(start[index]) ? 0 : tickAt(start[index]!));
  const oldest: number[] = [];
  const trim = (): unknown => oldest.sort((a, b) => tickOf(a) - tickOf(b)).splice(MOST_LISTED);
  for (let index = 0, bar = Infinity; index < end.length; index++) {
    if (!Number.isNaN(end[index]) || tickOf(index) >= bar || oldest.push(index) < 2 * MOST_LISTED) continue;
    trim();
    bar = tickOf(oldest.at(-1)!);
  }
  trim();
  return oldest.map((index) => ({
    index,
    id: idAt(index),
    class: classes?.names[classes.codes[index]!] ?? '',
    start: orNull(start[index]!),
    age: (length - tickOf(index)) / ticksPerSecond,
  }));
}
