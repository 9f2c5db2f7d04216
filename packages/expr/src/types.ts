export type TemporalKind = 'date' | 'datetime' | 'time' | 'duration';

/** `null` is the type of the bare literal. `unknown` is a value whose type shows only when it is there. */
export type ScalarKind = 'int' | 'float' | 'bool' | 'text' | TemporalKind | 'null' | 'unknown';

export type ValueType =
  | Readonly<{ kind: ScalarKind }>
  | Readonly<{ kind: 'list'; of: ValueType }>
  | Readonly<{ kind: 'object'; fields: ReadonlyMap<string, ValueType> }>;

/** `customer_id.joined` is `['customer_id', 'joined']`. What a path leads to is the host's business. */
export type NamePath = readonly string[];

export type Literal = string | number | bigint | boolean | null;

/** An expression as written. Operators are calls, named by their symbol. */
export type Expression =
  | Readonly<{ node: 'literal'; value: Literal; isFloat?: boolean }>
  | Readonly<{ node: 'name'; path: NamePath }>
  | Readonly<{ node: 'call'; name: string; args: readonly Expression[] }>;

/** An expression whose names are known and whose types agree. */
export type CheckedExpression = Readonly<{ type: ValueType }> &
  (
    | Readonly<{ node: 'literal'; value: Literal }>
    | Readonly<{ node: 'name'; path: NamePath }>
    | Readonly<{ node: 'call'; name: string; args: readonly CheckedExpression[] }>
  );

export const INT: ValueType = { kind: 'int' };
export const FLOAT: ValueType = { kind: 'float' };
export const BOOL: ValueType = { kind: 'bool' };
export const TEXT: ValueType = { kind: 'text' };
export const DATE: ValueType = { kind: 'date' };
export const DATETIME: ValueType = { kind: 'datetime' };
export const DURATION: ValueType = { kind: 'duration' };
export const NULL: ValueType = { kind: 'null' };
export const UNKNOWN: ValueType = { kind: 'unknown' };

export const isTemporal = (kind: string): kind is TemporalKind =>
  kind === 'date' || kind === 'datetime' || kind === 'time' || kind === 'duration';
const isNumber = ({ kind }: ValueType): boolean => kind === 'int' || kind === 'float';
export const isMoment = ({ kind }: ValueType): boolean => kind === 'date' || kind === 'datetime';

function unifyPair(a: ValueType, b: ValueType): ValueType | undefined {
  if (a.kind === 'null' || b.kind === 'unknown') return b;
  if (b.kind === 'null' || a.kind === 'unknown') return a;
  if (a.kind === 'list' && b.kind === 'list') {
    const of = unifyPair(a.of, b.of);
    return of && { kind: 'list', of };
  }
  if (a.kind === b.kind) return a;
  if (isNumber(a) && isNumber(b)) return FLOAT;
  return isMoment(a) && isMoment(b) ? DATETIME : undefined;
}

/** The one type that can hold a value of each of these, if there is one. */
export const commonType = (types: readonly ValueType[]): ValueType | undefined =>
  types.reduce<ValueType | undefined>((common, type) => common && unifyPair(common, type), NULL);

const TYPE_WORDS: Readonly<Record<Exclude<ValueType['kind'], 'list'>, string>> = {
  int: 'a whole number',
  float: 'a number',
  bool: 'true or false',
  text: 'text',
  date: 'a date',
  datetime: 'a date and time',
  time: 'a time',
  duration: 'a duration',
  null: 'null',
  unknown: 'a value of unknown type',
  object: 'an object',
};

/** A type in words, for messages. */
export const describeType = (type: ValueType): string =>
  type.kind === 'list' ? `a list (each ${describeType(type.of)})` : TYPE_WORDS[type.kind];
