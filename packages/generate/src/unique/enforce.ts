import type { Key as RandomKey } from '@x/rng';
import type { ResolvedField, ResolvedTable } from '@x/schema';
import type { Catalogue } from '../fields/column.js';
import type { Slot } from '../fields/draws.js';
import { lengthsOf, listAround, strideOf } from '../fields/nested.js';
import { assignOneKey, assignOverlappingKeys, assignWithinLists } from './counted.js';
import { type Key, keyRefusal, requireRoom, slotsOf } from './key.js';

type CountedKey = Readonly<{ key: Key; slots: readonly Slot[] }>;

export const withDescendants = (field: ResolvedField): ResolvedField[] => [
  field,
  ...field.children.flatMap(withDescendants),
];

export function keysOf(table: ResolvedTable): Key[] {
  const unique = table.fields.flatMap(withDescendants).filter(({ spec }) => spec.unique);
  return [
    ...unique.map((field) => ({ fields: [field], path: [...field.path, 'unique'] })),
    ...table.keys.map((fields, i) => ({ fields, path: [...table.path, 'unique', i] })),
  ];
}

const holdsAlready = ({ fields }: Key, catalogue: Catalogue): boolean =>
  fields.some((field) => catalogue.columnOf(field).isDistinct || (fields.length > 1 && field.spec.unique));

/** Refuses a key that cannot hold, before any row is made. */
export function checkKey(key: Key, catalogue: Catalogue): void {
  if (holdsAlready(key, catalogue)) return;
  const [field] = key.fields as [ResolvedField];
  const list = listAround(field);
  if (list === undefined) {
    requireRoom(key, catalogue, catalogue.rowsOf(field.table), 'rows', 'ask for no more rows than');
    return;
  }
  requireRoom(key, catalogue, lengthsOf(list).max, 'items in a list', 'lower max_items to');
}

/** Drops each key that another implies: if last names are distinct, so are whole names. */
const strongest = (keys: readonly CountedKey[]): CountedKey[] =>
  keys.filter(
    ({ slots }, i) =>
      !keys.some(
        (other, j) =>
          j !== i && other.slots.every((slot) => slots.includes(slot)) && (other.slots.length < slots.length || j < i),
      ),
  );

/** Keys that share a decision must be settled together. */
function groupsOf(keys: readonly CountedKey[]): CountedKey[][] {
  let groups: CountedKey[][] = [];
  for (const key of keys) {
    const touches = (group: readonly CountedKey[]): boolean =>
      group.some(({ slots }) => slots.some((a) => key.slots.some((b) => a.owner === b.owner)));
    groups = [...groups.filter((group) => !touches(group)), [...groups.filter(touches).flat(), key]];
  }
  return groups;
}

function assignGroup(group: readonly CountedKey[], rows: number, root: RandomKey): boolean {
  const slots = new Set(group.flatMap((key) => key.slots));
  const [{ key }] = group as [CountedKey];
  const list = listAround(key.fields[0]!);
  const hasRivals = new Set([...slots].map(({ owner }) => owner)).size < slots.size;
  if (group.length > 1 && (hasRivals || list !== undefined) && group.every((each) => each.key.fields.length === 1)) {
    const cause = `it shows the same person or place as ${key.fields[0]!.label}, and they cannot both be unique`;
    throw keyRefusal(group[1]!.key, 'rival-keys', cause, 'keep one "unique", or give one field an "entity" of its own');
  }
  if (list !== undefined) {
    assignWithinLists(group[0]!.slots, strideOf(list), root);
    return true;
  }
  if (group.length === 1 && hasRivals) {
    // Of several views of one place, such as its city and its state, the finest is enough.
    const finest = [...slots].filter(
      (slot) => ![...slots].some((other) => other.owner === slot.owner && other.size > slot.size),
    );
    return assignOneKey(finest, rows, root);
  }
  if (hasRivals) return false;
  return group.length === 1
    ? assignOneKey(group[0]!.slots, rows, root)
    : assignOverlappingKeys(
        group.map((each) => each.slots),
        rows,
        root,
      );
}

/** Makes the table's countable keys hold by construction, and returns the others, which must be tracked. */
export function assignKeys(table: ResolvedTable, catalogue: Catalogue, root: RandomKey): Key[] {
  const rows = catalogue.rowsOf(table);
  const open = keysOf(table).filter((key) => !holdsAlready(key, catalogue));
  const counted = open.flatMap((key) => {
    const slots = slotsOf(key, catalogue);
    return slots === undefined ? [] : [{ key, slots }];
  });
  const unassigned = groupsOf(strongest(counted)).filter((group) => !assignGroup(group, rows, root));
  return [
    ...open.filter((key) => !counted.some((each) => each.key === key)),
    ...unassigned.flat().map(({ key }) => key),
  ];
}
