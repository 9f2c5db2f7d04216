import { addMonths, compileLayout, parseTemporal, type TemporalKind } from '@x/expr';
import { type DistributionOptions, fieldError, type ResolvedField } from '@x/schema';
import { type NumberStyle, numberVector, rescaled } from '../batch/vector.js';
import { DAY } from '../text/times.js';
import type { Column, FieldContext } from './column.js';
import type { Shape } from './distribution.js';
import { pickSteps } from './steps.js';

const DEFAULT_MONTHS = 120;
const MOMENTS = [parseTemporal('date', '0001-01-01')!, parseTemporal('datetime', '9999-12-31T23:59:59')!] as const;

/** The least and greatest value that a field of this kind can be written with, in seconds. */
export const limitsOf = (kind: TemporalKind): readonly [number, number] =>
  kind === 'time' ? [0, DAY - 1] : kind === 'duration' ? [-1e15, 1e15] : MOMENTS;

/** What a bare `mean` or `sd` counts: days for a date, and otherwise seconds. */
export const unitOf = (kind: TemporalKind): number => (kind === 'date' ? DAY : 1);

/** The seconds between neighbouring values. A value has no finer part than its format shows, so order and keys hold as written. */
export function stepOf({ type, layout = '%S' }: ResolvedField): number {
  if (type.kind === 'date') return DAY;
  if (/%[Sf]/.test(layout)) return 1;
  if (layout.includes('%M')) return 60;
  return type.kind === 'time' || /%-?[HIp]/.test(layout) ? 3600 : DAY;
}

/** Whether a duration takes its scale from its distribution, as a number without a `max` does. */
function isOpenEnded({ spec }: ResolvedField): boolean {
  return spec.kind === 'duration' && spec.max === undefined && (spec.mean ?? spec.mu) !== undefined;
}

export const timeStyle = ({ type, layout }: ResolvedField): NumberStyle => ({
  kind: type.kind as TemporalKind,
  format: layout === undefined ? undefined : compileLayout(layout),
});

function defaultBounds({ field, catalogue }: FieldContext, kind: TemporalKind): readonly [number, number] {
  const { min, max } = field as { min?: number; max?: number };
  if (kind === 'time') return [min ?? 0, max ?? DAY - 1];
  if (isOpenEnded(field)) return [min ?? 0, Infinity];
  if (kind === 'duration')
    return [min ?? (max === undefined || max > 0 ? 0 : max - DAY), max ?? Math.max(min ?? 0, 0) + DAY];
  // The default is the past, without `now` itself, so that another field can lie after this one and up to `now`.
  const { now } = catalogue.schema;
  const last = max ?? (min === undefined || min < now ? now - 1 : addMonths(min, DEFAULT_MONTHS));
  return [min ?? addMonths(Math.min(last + 1, now), -DEFAULT_MONTHS), last];
}

/** The field's bounds in steps, with defaults. */
export function boundsInSteps(context: FieldContext, kind: TemporalKind): readonly [number, number] {
  const [[min, max], [least, greatest]] = [defaultBounds(context, kind), limitsOf(kind)];
  const step = stepOf(context.field);
  const [first, last] = [Math.ceil(Math.max(min, least) / step), Math.floor(Math.min(max, greatest) / step)];
  if (first <= last) return [first, last];
  throw fieldError(
    context.field,
    'min',
    'empty-range',
    `no ${step === 1 ? 'whole second' : 'value that its format can show'} lies within its bounds`,
    'widen its min and max',
  );
}

/** `mean` and `sd` in units from `origin`, which is in seconds. A length such as `3 days` counts from there; a date is itself. */
export function parametersInUnits(
  field: ResolvedField,
  kind: TemporalKind,
  origin: number | undefined,
): Partial<Shape> {
  const read = (key: 'mean' | 'sd'): number | undefined => {
    const given = (field.spec as DistributionOptions)[key];
    if (typeof given !== 'string') return given;
    const point = key === 'mean' && origin !== undefined ? parseTemporal(kind, given) : undefined;
    if (point !== undefined) return (point - origin!) / unitOf(kind);
    const length = parseTemporal('duration', given);
    if (length !== undefined) return length / unitOf(kind);
    throw fieldError(
      field,
      key,
      'bad-distribution',
      `"${given}" is not a length of time`,
      'write it like "3 days" or "2h 30m"',
    );
  };
  return { mean: read('mean'), sd: read('sd') };
}

export function timeColumn(context: FieldContext, kind: TemporalKind): Column {
  const { field } = context;
  const [[first, last], step] = [boundsInSteps(context, kind), stepOf(field)];
  const origin = kind === 'duration' ? 0 : first;
  const { mean, sd } = parametersInUnits(field, kind, origin * step);
  const shape = isOpenEnded(field) ? { mean, sd: sd ?? (mean && mean / 3), max: Infinity } : { mean, sd };
  const { steps, identity, capacity } = pickSteps(context, {
    first,
    last,
    origin,
    perUnit: unitOf(kind) / step,
    shape,
  });
  return {
    // Under a format such as %Y-%m, different days look alike.
    identity: field.slack === undefined ? undefined : identity,
    capacity: capacity ?? last - first + 1,
    values: numberVector(rescaled(steps, 0, step), timeStyle(field)),
    range: () => [first * step, last * step],
    widen: 'widen its min and max',
  };
}
