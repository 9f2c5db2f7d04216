import { type Problem, RehearseError } from '@x/config';
import { type Classes, createClassCoder } from './classes.js';

/** Times in seconds. An end of NaN means that the item is open, and a start of NaN that its start is unknown. */
export type Items = Readonly<{ start: Float64Array; end: Float64Array }>;

/** A number is seconds. */
export type PlainItem = Readonly<{
  start?: number | Date | null;
  end?: number | Date | null;
  id?: string | number;
  class?: string;
}>;

/** Whether times are seconds since 1970, or since a run began. */
export type Clock = 'date' | 'seconds';

export type FlowLog = Items &
  Readonly<{
    /** `seconds` unless given, or unless plain items hold a `Date`. */
    clock?: Clock;
    classes?: Classes;
    /** By default an item's number, from 1. */
    idAt?: (index: number) => string;
    /** What a report should say about where the items came from, such as the rows that were left out. */
    notes?: readonly string[];
  }>;

export type ItemsInput = FlowLog | readonly PlainItem[];

const MOST_PROBLEMS = 20;

function secondsOf(time: number | Date | null | undefined): number {
  if (time === null || time === undefined) return Number.NaN;
  if (typeof time === 'number') return time;
  // NaN would pass for "open", so what is no time becomes a value that the check refuses.
  return time instanceof Date && !Number.isNaN(time.getTime()) ? time.getTime() / 1000 : Infinity;
}

function fromObjects(items: readonly PlainItem[]): FlowLog {
  const { names, codeOf } = createClassCoder();
  const codes = Uint32Array.from(items, (item) => codeOf(item.class ?? ''));
  return {
    start: Float64Array.from(items, ({ start }) => secondsOf(start)),
    end: Float64Array.from(items, ({ end }) => secondsOf(end)),
    clock: items.some(({ start, end }) => start instanceof Date || end instanceof Date) ? 'date' : 'seconds',
    classes: items.some((item) => item.class !== undefined) ? { names, codes } : undefined,
    idAt: (index) => String(items[index]!.id ?? index + 1),
  };
}

function check({ start, end }: Items): void {
  if (start.length !== end.length) {
    const cause = `there are ${start.length} starts but ${end.length} ends`;
    throw new RehearseError({ code: 'bad-items', cause, fix: 'give an open item an end of NaN' });
  }
  const problems: Problem[] = [];
  for (let i = 0; i < start.length && problems.length < MOST_PROBLEMS; i++) {
    if (Math.abs(start[i]!) === Infinity || Math.abs(end[i]!) === Infinity) {
      const fix = 'give seconds or a valid Date, or leave it out';
      problems.push({ code: 'bad-time', path: ['items', i], cause: 'its start or end is not a time', fix });
    } else if (end[i]! < start[i]!) {
      const fix = 'mend the times, or leave the item out';
      problems.push({ code: 'end-before-start', path: ['items', i], cause: 'it ends before it starts', fix });
    }
  }
  if (problems.length > 0) throw new RehearseError(problems);
}

export function toLog(input: ItemsInput): FlowLog {
  const log = 'start' in input ? input : fromObjects(input);
  check(log);
  return log;
}
