import { type Expression, formatTemporal, namesIn, parseExpression } from '@x/expr';
import { relativeMoment } from './bounds.js';
import { atKey, fieldError } from './field-error.js';
import { canName, findTarget, parseName, pointsBackwards } from './names.js';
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

const momentLiteral = (seconds: number): Expression => ({
  node: 'literal',
  value: formatTemporal('datetime', seconds),
});

/** Puts the schema's date in place of the name `now`. */
function withNow(expression: Expression, now: number): Expression {
  if (expression.node === 'call') return { ...expression, args: expression.args.map((arg) => withNow(arg, now)) };
  const isNow = expression.node === 'name' && expression.path.length === 1 && expression.path[0] === 'now';
  return isNow ? { node: 'call', name: 'date', args: [momentLiteral(now)] } : expression;
}

export function resolveLinks(field: ResolvedField, now: number): Links {
  const { spec } = field;
  const isNowAField = canName(field, 'now');
  const routes: Route[] = [];
  const parse = (key: string, read: () => Expression): Expression =>
    atKey(field, key, () => {
      const expression = isNowAField ? read() : withNow(read(), now);
      routes.push(...namesIn(expression).map((name) => field.route(name)));
      return expression;
    });
  const anchor = (key: 'after' | 'before'): Expression | undefined => {
    const text = (spec as { after?: string; before?: string })[key];
    if (text === undefined) return undefined;
    const nearNow = isNowAField ? undefined : relativeMoment(text, now);
    if (nearNow !== undefined) return momentLiteral(nearNow);
    return LOOKS_LIKE_A_MOMENT.test(text) ? { node: 'literal', value: text } : parse(key, () => parseName(field, text));
  };
  if (spec.kind === 'expr') return { expression: parse('expr', () => parseExpression(spec.expr)), routes };
  if (spec.kind === 'ref' && field.target === undefined) {
    return { expression: parse('ref', () => ({ node: 'name', path: spec.ref.split('.') })), routes };
  }
  return { after: anchor('after'), before: anchor('before'), routes };
}

/** The route of an expression that is just the name of one other value, and asks for no type or format of its own. */
export function copiedRoute(field: ResolvedField): Route | undefined {
  const { spec, expression } = field;
  if (expression?.node !== 'name' || 'type' in spec || 'format' in spec) return undefined;
  const route = field.route(expression.path);
  const passesList = route.fields.slice(0, -1).some((step) => step.spec.kind === 'list');
  return route.keys.length === 0 && !passesList ? route : undefined;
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
