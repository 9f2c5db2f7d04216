import { type Path, RehearseError } from '@x/config';
import { formatCount } from '@x/figures';
import type { ResolvedField } from '@x/schema';
import type { Catalogue } from '../fields/column.js';
import type { Slot } from '../fields/draws.js';

/** Fields whose values may not repeat together: one `unique` field, or a table's composite key. */
export type Key = Readonly<{ fields: readonly ResolvedField[]; path: Path }>;

export const productOf = (slots: readonly Slot[]): number => slots.reduce((product, { size }) => product * size, 1);

export function keyRefusal({ fields, path }: Key, code: string, cause: string, fix: string): RehearseError {
  const label = fields.length === 1 ? fields[0]!.label : `the key (${fields.map((field) => field.label).join(', ')})`;
  return new RehearseError({
    code,
    path,
    part: fields.length === 1 ? 'key' : 'value',
    cause: `${label}: ${cause}`,
    fix,
  });
}

export function widenFix({ fields }: Key, catalogue: Catalogue, otherwise: string): string {
  const field = fields.find((each) => catalogue.columnOf(each).widen !== undefined);
  if (field === undefined) return `${otherwise}, or drop "unique"`;
  return `${otherwise}, or ${fields.length === 1 ? '' : `for ${field.label}, `}${catalogue.columnOf(field).widen}`;
}

/** The slots that tell the key's values apart, or undefined if one of its fields cannot be counted. */
export function slotsOf({ fields }: Key, catalogue: Catalogue): Slot[] | undefined {
  const identities = fields.map((field) => catalogue.columnOf(field).identity?.());
  if (identities.includes(undefined)) return undefined;
  // Sorted, so that the order of the fields does not change what a row gets.
  return [...new Set((identities as Slot[][]).flat())].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Refuses a key that has fewer values than are needed. `need` says what they are needed for. */
export function requireRoom(key: Key, catalogue: Catalogue, needed: number, need: string, fewer: string): void {
  const slots = slotsOf(key, catalogue);
  const countOf = (field: ResolvedField): number => {
    const { identity, capacity = Infinity } = catalogue.columnOf(field);
    const own = identity?.();
    return own === undefined ? capacity : productOf(own);
  };
  const room =
    slots === undefined ? key.fields.reduce((product, field) => product * countOf(field), 1) : productOf(slots);
  if (room >= needed) return;
  const cause = `it has only ${formatCount(room)} distinct value${room === 1 ? '' : 's'}, too few for ${formatCount(needed)} ${need}`;
  throw keyRefusal(key, 'too-few-values', cause, widenFix(key, catalogue, `${fewer} ${formatCount(room)}`));
}
