import { type CheckedExpression, formatTemporal, type TemporalKind } from '@x/expr';
import { formatCount } from '@x/figures';
import { fieldError } from '@x/schema';
import type { Source } from '../batch/batch.js';
import { numberVector } from '../batch/vector.js';
import { DAY } from '../text/times.js';
import type { Column, FieldContext } from './column.js';
import { distributionOf, isSkewed, TINY } from './distribution.js';
import { evaluatorOf } from './expression.js';
import { boundsInSteps, limitsOf, parametersInUnits, stepOf, timeStyle, unitOf } from './times.js';

/** How far a field may lie from its anchor when no bound limits it on that side. */
const REACH = 365 * DAY;

type Range = readonly [first: number, last: number];

/** The steps that are open to a row, given its anchors in seconds. Null anchors do not bind. */
function windowRule(context: FieldContext, kind: TemporalKind): (after: number | null, before: number | null) => Range {
  const { field } = context;
  const step = stepOf(field);
  const unanchored = boundsInSteps(context, kind);
  const [least, greatest] = limitsOf(kind).map((limit) => Math.floor(limit / step)) as [number, number];
  const min = field.min === undefined ? -Infinity : unanchored[0];
  const max = field.max === undefined ? Infinity : unanchored[1];
  return (after, before) => {
    if (after === null && before === null) return unanchored;
    const first = Math.max(min, after === null ? -Infinity : Math.floor(after / step) + 1);
    const last = Math.min(max, before === null ? Infinity : Math.ceil(before / step) - 1);
    return [
      Math.max(least, first === -Infinity ? last - REACH / step + 1 : first),
      Math.min(greatest, last === Infinity ? first + REACH / step - 1 : last),
    ];
  };
}

/** The values that an anchor can take, if that is known before any row is made. */
function rangeOf({ field, catalogue }: FieldContext, anchor: CheckedExpression | undefined): Range | undefined {
  if (anchor?.node === 'literal') return [anchor.value as number, anchor.value as number];
  return anchor?.node === 'name' ? catalogue.columnOf(field.route(anchor.path).fields.at(-1)!).range?.() : undefined;
}

/** Spreads a row's distance from its anchor by the field's distribution, cut off at the room that this row has. */
function distanceRule(context: FieldContext, kind: TemporalKind): (uniform: number, room: number) => number {
  const { field } = context;
  if (!isSkewed(field)) return (uniform, room) => Math.floor(uniform * room);
  const { mean, sd } = parametersInUnits(field, kind, undefined);
  // Parameters that were left out are chosen to suit the default reach. A mean that was given may lie beyond it.
  const max = mean === undefined ? REACH / unitOf(kind) : Infinity;
  const step = stepOf(field) / unitOf(kind);
  const distances = distributionOf(field, { min: step, max, step, mean, sd: sd ?? (mean && mean / 3) });
  return (uniform, room) => {
    const share = distances.cdf((room + 0.5) * step);
    return Math.min(room, Math.max(1, Math.round(distances.quantile(uniform * share || TINY) / step))) - 1;
  };
}

/** A date or time that is strictly `after` one value, `before` another, or both. */
export function orderedTimeColumn(context: FieldContext, kind: TemporalKind): Column {
  const { field, draws } = context;
  const step = stepOf(field);
  const windowOf = windowRule(context, kind);
  const distanceOf = distanceRule(context, kind);
  const uniforms = draws.uniforms('value');
  const [afterOf, beforeOf] = [field.after, field.before].map((anchor) => anchor && evaluatorOf(context, anchor));
  const show = (seconds: number): string => formatTemporal(kind, seconds);

  function noRoom(after: number | null, before: number | null, where: string): Error {
    const limits = [
      after !== null && `after ${show(after)}`,
      before !== null && `before ${show(before)}`,
      field.min !== undefined && before !== null && `from its min (${show(field.min as number)})`,
      field.max !== undefined && after !== null && `up to its max (${show(field.max as number)})`,
    ];
    const cause = `${where} it must lie ${limits.filter(Boolean).join(' and ')}, which leaves no ${kind}`;
    return fieldError(field, after === null ? 'before' : 'after', 'no-room', cause, roomFix(after, before));
  }

  function roomFix(after: number | null, before: number | null): string {
    const given = field.spec as { after?: string; before?: string };
    if (after !== null && before !== null)
      return `chain the fields instead: keep "after", and make ${given.before} lie after ${field.name}`;
    const [side, bound, direction] =
      after === null ? (['before', 'min', 'a later'] as const) : (['after', 'max', 'an earlier'] as const);
    const own = field[bound] === undefined ? [] : [`widen or remove its ${bound}`];
    const other = field[side]!.node === 'name' ? `give ${given[side]} ${direction} ${bound}` : `change "${side}"`;
    return [...own, other].join(', or ');
  }

  const seconds: Source<Float64Array> = (batch) => {
    const out = uniforms(batch);
    const [afterAt, beforeAt] = [afterOf?.(batch), beforeOf?.(batch)];
    for (let i = 0; i < batch.count; i++) {
      const after = (afterAt?.(i) ?? null) as number | null;
      const before = (beforeAt?.(i) ?? null) as number | null;
      const window = windowOf(after, before);
      if (!(window[0] <= window[1])) throw noRoom(after, before, `in row ${formatCount(batch.rows[i]! + 1)}`);
      const distance = distanceOf(out[i]!, window[1] - window[0] + 1);
      out[i] = (afterAt === undefined ? window[1] - distance : window[0] + distance) * step;
    }
    return out;
  };

  let isWorkingOut = false;
  function range(): Range | undefined {
    // A field that follows its own value in an earlier row has no range that can be worked out this way.
    if (isWorkingOut || (field.after !== undefined && field.before !== undefined)) return undefined;
    isWorkingOut = true;
    const anchor = rangeOf(context, field.after ?? field.before);
    isWorkingOut = false;
    const windows = anchor?.map((at) => (field.after === undefined ? windowOf(null, at) : windowOf(at, null)));
    return windows && [windows[0]![0] * step, windows[1]![1] * step];
  }

  /** Refuses a schema in which some row could be left without room, rather than failing for one seed in ten. */
  function check(): void {
    const latest = rangeOf(context, field.after)?.[1] ?? null;
    const earliest = rangeOf(context, field.before)?.[0] ?? null;
    for (const [after, before] of [
      [latest, null],
      [null, earliest],
    ] as const) {
      const [first, last] = windowOf(after, before);
      if (first > last) throw noRoom(after, before, 'in some rows');
    }
  }

  return { values: numberVector(seconds, timeStyle(field)), range, check };
}
