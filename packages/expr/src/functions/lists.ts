import { BOOL, commonType, FLOAT, INT, TEXT, UNKNOWN, type ValueType } from '../types.js';
import { addInts } from './arithmetic.js';
import { accepts, type Definition, type Definitions, signature, strict, unlessNull } from './definition.js';
import { compare } from './logic.js';
import { type Numeric, sqlNumber } from './numbers.js';
import { containsText, sqlText, textWriter } from './text.js';

const itemType = (type: ValueType): ValueType => (type.kind === 'list' ? type.of : UNKNOWN);
const present = <T>(list: readonly (T | null)[]): T[] => [...list].filter((item) => item !== null);
const sumOfFloats = (list: readonly Numeric[]): number => list.reduce<number>((sum, item) => sum + Number(item), 0);

const overNumbers =
  (result: (item: ValueType) => ValueType): Definition['type'] =>
  (types) => {
    const fits = signature(['list'], FLOAT)(types) !== undefined && accepts('number', itemType(types[0]!));
    return fits ? result(itemType(types[0]!)) : undefined;
  };

/** Of one list or of several values. Nulls are skipped. */
function extreme(name: string, sqlName: string, sign: 1 | -1): Definition {
  const pick = (list: readonly (Numeric | null)[]): unknown =>
    present(list).reduce<Numeric | null>(
      (best, item) => (best === null || sign * compare(item, best) > 0 ? item : best),
      null,
    );
  return {
    usage: `${name}(items.price) or ${name}(price, 100)`,
    alikeFrom: 0,
    type(types) {
      const candidates = types.length === 1 && accepts('list', types[0]!) ? [itemType(types[0]!)] : types;
      const counted = candidates !== types || types.length > 1;
      return counted && candidates.every((type) => accepts('scalar', type)) ? commonType(candidates) : undefined;
    },
    compile: (operands) =>
      operands.length === 1
        ? unlessNull(operands, pick)
        : (row) => pick(operands.map((operand) => operand(row) as Numeric)),
    sql: (operands) => `${operands.length === 1 ? `list_${name}` : sqlName}(${operands.join(', ')})`,
  };
}

const length: Definition = {
  usage: 'len(name) or len(items)',
  type: (types) => signature(['text'], INT)(types) ?? signature(['list'], INT)(types),
  compile: strict((value: string | unknown[]) => (Array.isArray(value) ? value : [...String(value)]).length),
  sql: ([value], [arg]) => (arg!.type.kind === 'null' ? 'NULL' : `length(${value})`),
};

export const LIST_FUNCTIONS: Definitions = {
  '[]': {
    usage: 'values of one kind, like ["free", "pro"]',
    alikeFrom: 0,
    type(types) {
      const of = commonType(types);
      return of && { kind: 'list', of };
    },
    compile: (operands) => (row) => operands.map((operand) => operand(row)),
    sql: (operands) => `[${operands.join(', ')}]`,
  },
  sum: {
    usage: 'sum(items.price)',
    type: overNumbers(({ kind }) => (kind === 'int' ? INT : FLOAT)),
    compile: (operands, _, result) =>
      unlessNull(operands, (list: Numeric[]) =>
        result.kind === 'int' ? present(list).reduce(addInts, 0) : sumOfFloats(present(list)),
      ),
    // An empty list sums to 0, where DuckDB alone gives null.
    sql: ([list], _, result) =>
      `(CASE WHEN ${list} IS NOT NULL THEN ${sqlNumber(`coalesce(list_sum(${list}), 0)`, result)} END)`,
  },
  avg: {
    usage: 'avg(items.price)',
    type: overNumbers(() => FLOAT),
    compile: strict((list: Numeric[]) => {
      const items = present(list);
      return items.length === 0 ? null : sumOfFloats(items) / items.length;
    }),
    sql: ([list]) => `list_avg(${list})`,
  },
  count: {
    usage: 'count(items)',
    type: signature(['list'], INT),
    compile: strict((list: unknown[]) => present(list).length),
    sql: ([list]) => `list_count(${list})`,
  },
  len: length,
  length,
  min: extreme('min', 'least', -1),
  max: extreme('max', 'greatest', 1),
  contains: {
    usage: 'contains(email, "@") or contains(["free", "pro"], plan)',
    type(types) {
      const [list, item] = types;
      if (list?.kind !== 'list' || types.length !== 2) return containsText.type(types);
      return accepts('scalar', list.of) && commonType([list.of, item!]) !== undefined ? BOOL : undefined;
    },
    compile: strict((within: string | Numeric[], item: never) =>
      Array.isArray(within) ? present(within).some((each) => compare(each, item) === 0) : String(within).includes(item),
    ),
    sql: (operands, args, result) =>
      args[0]!.type.kind === 'list'
        ? `list_contains(${operands.join(', ')})`
        : containsText.sql(operands, args, result),
  },
  join: {
    usage: 'join(tags, ", ")',
    type: (types) =>
      types[0] && accepts('scalar', itemType(types[0])) ? signature(['list', 'text'], TEXT)(types) : undefined,
    compile(operands, [list]) {
      const write = textWriter(itemType(list!.type));
      return unlessNull(operands, (items: never[], separator: string) => present(items).map(write).join(separator));
    },
    sql([list, separator], [arg]) {
      const texts = `list_transform(list_filter(${list}, lambda x: x IS NOT NULL), lambda x: ${sqlText('x', itemType(arg!.type))})`;
      return `(CASE WHEN ${list} IS NOT NULL AND ${separator} IS NOT NULL THEN coalesce(array_to_string(${texts}, ${separator}), '') END)`;
    },
  },
};
