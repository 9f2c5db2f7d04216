import type { ResolvedField, Route } from '@x/schema';
import type { Batch, Source } from '../batch/batch.js';
import { type Reader, readerOf } from '../batch/read.js';
import { allNull, eitherNull, type Vector, withNulls } from '../batch/vector.js';
import type { Catalogue } from './column.js';
import { itemsPerRow } from './nested.js';

/** Steps out from a list's item to the row that holds it, for a name that lies outside the list. */
function outwards(from: ResolvedField, to: ResolvedField): Source<Batch> {
  const divisor = itemsPerRow(from) / itemsPerRow(to);
  if (divisor === 1) return (batch) => batch;
  return (batch) => {
    const rows = batch.floats();
    for (let i = 0; i < batch.count; i++) rows[i] = Math.floor(batch.rows[i]! / divisor);
    return batch.related(rows);
  };
}

/** Makes only the route's last field, so `sum(items.price)` needs nothing else of an item. */
function inwards(batch: Batch, [field, ...rest]: readonly ResolvedField[], catalogue: Catalogue): Vector {
  const column = catalogue.columnOf(field!);
  if (rest.length === 0) return batch.get(column.values);
  if (column.related === undefined) return withNulls(batch, inwards(batch, rest, catalogue), batch.get(column.nulls));
  const related = batch.get(column.related);
  if (related === undefined) return allNull(batch);
  const inner = inwards(related.batch, rest, catalogue);
  const vector: Vector = related.ends === undefined ? inner : { form: 'list', ends: related.ends, items: inner };
  // A reference that got a null from its target points at no row that a reader could find.
  const noKey = field!.target && related.batch.get(catalogue.columnOf(field!.target).nulls);
  return withNulls(batch, vector, eitherNull(batch, eitherNull(batch, related.nulls, noKey), batch.get(column.nulls)));
}

/** The values that a field finds at the end of a route, before any of the route's keys are read. */
export function followRoute(
  from: ResolvedField,
  { fields }: Pick<Route, 'fields'>,
  catalogue: Catalogue,
): Source<Vector> {
  const stepOut = outwards(from, fields[0]!);
  return (batch) => inwards(batch.get(stepOut), fields, catalogue);
}

/** How many lists deep the route's values lie. */
const listDepth = ({ fields }: Route): number => fields.slice(0, -1).filter(({ spec }) => spec.kind === 'list').length;

function readKeys(value: unknown, keys: readonly string[]): unknown {
  let found = value;
  for (const key of keys) {
    found =
      typeof found === 'object' && found !== null && Object.hasOwn(found, key)
        ? (found as Record<string, unknown>)[key]
        : null;
  }
  return found ?? null;
}

/** Reads a route for an expression. Lists inside lists come as one list. */
export function routeReader(from: ResolvedField, route: Route, catalogue: Catalogue): Source<Reader> {
  const values = followRoute(from, route, catalogue);
  const depth = listDepth(route);
  if (depth === 0 && route.keys.length === 0) return (batch) => readerOf(values(batch), 'expression');
  const gather = (value: unknown, lists: number): unknown =>
    lists === 0 ? readKeys(value, route.keys) : ((value ?? []) as unknown[]).flatMap((item) => gather(item, lists - 1));
  return (batch) => {
    const read = readerOf(values(batch), 'expression');
    return (row) => {
      const value = read(row);
      return value === null ? null : gather(value, depth);
    };
  };
}
