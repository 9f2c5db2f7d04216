import { LEVELS } from '../plan/thresholds.js';
import type { Level, StepSettings } from '../plan/types.js';
import type { StepResult } from './result.js';

type Described = Pick<StepResult, 'step' | 'type' | 'column' | 'segment' | 'rule'>;
type Values = Readonly<Record<string, string | undefined>>;

/** In one pass, so that braces in a column's name or a cell stay text. What does not apply stays as written. */
const fill = (template: string, values: Values): string =>
  template.replace(
    /\{(\w+)\}/g,
    (written, name: string) => (Object.hasOwn(values, name) ? values[name] : undefined) ?? written,
  );

function valuesOf({ step, type, column, segment }: Described, value: string | undefined): Values {
  const col = column === null ? undefined : [column].flat().join(', ');
  const picked = segment === null ? undefined : [segment[1]].flat().map(String).join(', ');
  return {
    ...{ step: String(step), i: String(step), col, column: col, val: value, value },
    ...{ type, assertion: type, TYPE: type.toUpperCase(), ASSERTION: type.toUpperCase() },
    ...(segment && { segment: `${segment[0]} / ${picked}`, segment_column: segment[0], segment_value: picked }),
  };
}

export function briefOf(
  step: Described,
  { brief, thresholds = {} }: StepSettings,
  value: string | undefined,
): string | null {
  if (!brief) return null;
  const values = valuesOf(step, value);
  const auto = `Expect that ${step.rule}${step.segment ? `, where ${step.segment[0]} is ${values.segment_value}` : ''}.`;
  const limits = LEVELS.flatMap((level) => (thresholds[level] === undefined ? [] : `${level} at ${thresholds[level]}`));
  return brief === true ? auto : fill(brief, { ...values, auto, thresholds: limits.join(', ') || 'none' });
}

export function actionText(
  template: string,
  step: Described,
  level: Level,
  value: string | undefined,
  now: Date | undefined,
): string {
  const LEVEL = level.toUpperCase();
  return fill(template, {
    ...valuesOf(step, value),
    level,
    severity: level,
    LEVEL,
    SEVERITY: LEVEL,
    time: now?.toISOString(),
  });
}
