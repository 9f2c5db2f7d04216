import { type Expression, namesIn, parseExpression } from '@x/expr';
import { atKey, fieldError } from './field-error.js';
import { findTarget, parseName, pointsBackwards } from './names.js';
import type { Draft, ResolvedField, ResolvedTable, Route } from './resolved.js';

/** What a field says about other fields, parsed but not yet typed. */
export type Links = Readonly<{
  expression?: Expression;
  after?: Expression;
  before?: Expression;
  routes: readonly Route[];
}>;

export function resolveTarget(field: Draft, tables: readonly ResolvedTable[]): void {
  const { spec } = field;
  if (spec.kind !== 'ref') return;
  field.target = atKey(field, 'ref', () => findTarget(field, spec.ref, tables));
  if (field.target === undefined && spec.distribution !== undefined) {
    const cause = 'it copies from a row that another field has already chosen';
    throw fieldError(field, 'distribution', 'stray-parameter', cause, 'move "distribution" to that field');
  }
}

const LOOKS_LIKE_A_MOMENT = /^\d+[-:]\d/;

export function resolveLinks(field: ResolvedField): Links {
  const { spec } = field;
  const routes: Route[] = [];
  const parse = (key: string, read: () => Expression): Expression =>
    atKey(field, key, () => {
      const expression = read();
      routes.push(...namesIn(expression).map((name) => field.route(name)));
      return expression;
    });
  const anchor = (key: 'after' | 'before'): Expression | undefined => {
    const text = (spec as { after?: string; before?: string })[key];
    if (text === undefined) return undefined;
    return LOOKS_LIKE_A_MOMENT.test(text) ? { node: 'literal', value: text } : parse(key, () => parseName(field, text));
  };
  if (spec.kind === 'expr') return { expression: parse('expr', () => parseExpression(spec.expr)), routes };
  if (spec.kind === 'ref' && field.target === undefined) {
    return { expression: parse('ref', () => ({ node: 'name', path: spec.ref.split('.') })), routes };
  }
  return { after: anchor('after'), before: anchor('before'), routes };
}

/** The fields whose values this one needs, leaving out those of earlier rows, which cannot lead back to this row. */
function needs(field: ResolvedField, links: ReadonlyMap<ResolvedField, Links>): ResolvedField[] {
  const routes = (links.get(field)?.routes ?? []).filter(
    ({ fields }) => !pointsBackwards(fields[0]!) || fields.length === 1,
  );
  return [...field.children, ...(field.target ? [field.target] : []), ...routes.map(({ fields }) => fields.at(-1)!)];
}

/** Each circle of fields that need one another. */
export function findCycles(
  fields: readonly ResolvedField[],
  links: ReadonlyMap<ResolvedField, Links>,
): ResolvedField[][] {
  const cycles: ResolvedField[][] = [];
  const finished = new Set<ResolvedField>();
  const trail: ResolvedField[] = [];
  function visit(field: ResolvedField): void {
    if (finished.has(field)) return;
    const start = trail.indexOf(field);
    if (start >= 0) {
      cycles.push(trail.slice(start));
      return;
    }
    trail.push(field);
    for (const next of new Set(needs(field, links))) visit(next);
    trail.pop();
    finished.add(field);
  }
  for (const field of fields) visit(field);
  return cycles;
}
