import { RehearseError, suggestName } from '@x/config';
import { type NamePath, parseExpression, type ValueType } from '@x/expr';
import type { ResolvedField, ResolvedTable, Route } from './resolved.js';

const unknownName = (cause: string, fix: string): RehearseError =>
  new RehearseError({ code: 'unknown-name', cause, fix });
const namesOf = (fields: readonly { name: string }[]): string[] => fields.map(({ name }) => name);

/** The fields that a field can name, nearest first: its siblings, then those of each object around it. */
function visibleFields(field: ResolvedField): ResolvedField[] {
  const { parent } = field;
  if (parent === undefined) return [...field.table.fields];
  return [...(parent.spec.kind === 'object' ? parent.children : []), ...visibleFields(parent)];
}

function pick(fields: readonly ResolvedField[], name: string, where: string): ResolvedField {
  const found = fields.find((field) => field.name === name);
  if (found === undefined)
    throw unknownName(`${where} has no field "${name}"`, suggestName(name, new Set(namesOf(fields))));
  return found;
}

function pickVisible(from: ResolvedField, name: string): ResolvedField {
  // A nested field may copy the outer field whose name it shares.
  const visible = visibleFields(from);
  const others = visible.filter((field) => field !== from);
  return pick(others.some((field) => field.name === name) ? others : visible, name, 'this row');
}

export function findRoute(from: ResolvedField, [first, ...rest]: NamePath): Route {
  const fields = [pickVisible(from, first!)];
  for (const [i, name] of rest.entries()) {
    while (fields.at(-1)!.spec.kind === 'list') fields.push(fields.at(-1)!.children[0]!);
    const { spec, target, children, label } = fields.at(-1)!;
    if (target !== undefined) fields.push(pick(target.table.fields, name, `the table "${target.table.name}"`));
    else if (spec.kind === 'object') fields.push(pick(children, name, label));
    else return { fields, keys: rest.slice(i) };
  }
  return { fields, keys: [] };
}

/** The type at the end of a route, given the type of its last field. Lists inside lists are read as one list. */
export function routeType({ fields, keys }: Route, lastType: ValueType): ValueType {
  let type = lastType;
  for (const key of keys) {
    if (type.kind === 'unknown') break;
    const known = type.kind === 'object' ? type.fields : new Map<string, ValueType>();
    if (!known.has(key)) {
      const fix = suggestName(
        key,
        known.keys(),
        known.size > 0 ? undefined : 'only a ref, an object or a list of objects has fields',
      );
      throw unknownName(`${fields.at(-1)!.label} has no field "${key}"`, fix);
    }
    type = known.get(key)!;
  }
  const passesList = fields.slice(0, -1).some(({ spec }) => spec.kind === 'list');
  return passesList && type.kind !== 'list' ? { kind: 'list', of: type } : type;
}

export const canName = (from: ResolvedField, name: string): boolean =>
  visibleFields(from).some((field) => field.name === name);

/** A bare field name needs no `col("…")`, even with spaces in it, where only a name is likely. */
export function parseName(from: ResolvedField, text: string): ReturnType<typeof parseExpression> {
  return canName(from, text) ? { node: 'name', path: [text] } : parseExpression(text);
}

/** The field that `ref` names, or undefined if it reads through another reference, as `customer_id.email` does. */
export function findTarget(
  from: ResolvedField,
  ref: string,
  tables: readonly ResolvedTable[],
): ResolvedField | undefined {
  const [table] = tables.filter(({ name }) => ref.startsWith(`${name}.`)).sort((a, b) => b.name.length - a.name.length);
  if (table !== undefined) return pick(table.fields, ref.slice(table.name.length + 1), `the table "${table.name}"`);
  const own = from.table.fields.find(({ name }) => name === ref);
  if (own !== undefined) return own;
  const [first, ...rest] = ref.split('.');
  if (rest.length > 0 && visibleFields(from).some(({ name, spec }) => name === first && spec.kind === 'ref'))
    return undefined;
  const named = tables.find(({ name }) => name === ref);
  if (named !== undefined)
    throw unknownName(`"${ref}" is a table`, `name its field too, like ${ref}.${named.fields[0]?.name}`);
  if (rest.length === 0) return pick(from.table.fields, ref, 'this table');
  const fix =
    tables.length > 1
      ? suggestName(first!, namesOf(tables))
      : `for a field of this same table, write just "${rest.join('.')}"`;
  throw unknownName(`there is no table "${first}"`, fix);
}

/** Whether a reference always points at an earlier row, so that a field may be built on its own value there. */
export const pointsBackwards = ({ target, table, spec }: ResolvedField): boolean =>
  target?.table === table && spec.nulls !== 0;
