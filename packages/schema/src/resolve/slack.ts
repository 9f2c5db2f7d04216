import type { ResolvedField } from './resolved.js';

const [YEAR_1969, YEAR_2069] = [Date.UTC(1969, 0) / 1000, Date.UTC(2069, 0) / 1000];

function showsDay({ layout = '', min, max }: ResolvedField): boolean {
  const showsYear =
    layout.includes('%Y') || (layout.includes('%y') && Number(min) >= YEAR_1969 && Number(max) < YEAR_2069);
  return showsYear && (layout.includes('%j') || (/%-?[mbB]/.test(layout) && /%-?d/.test(layout)));
}

/** What the field's own layout hides of a value. See `ResolvedField.slack`. */
export function slackOf(field: ResolvedField): number | undefined {
  const { layout, type } = field;
  if (layout === undefined) return 0;
  // In %-d%-m, 111 is two different days.
  if (/%-.%-?[YymdjHIMS]/.test(layout) || (type.kind !== 'time' && !showsDay(field))) return undefined;
  if (type.kind === 'date') return 0;
  if (!/%-?[HI]/.test(layout)) return type.kind === 'time' ? undefined : 86_400;
  if (!/%-?H|%p/.test(layout)) return undefined;
  if (!layout.includes('%M')) return 3600;
  return layout.includes('%S') ? 0 : 60;
}
