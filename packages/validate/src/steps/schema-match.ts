import { settled } from '../sql/check.js';
import type { Column, Table } from '../sql/table.js';
import { badParam, FLAG, type StepKind } from './kind.js';
import { showList } from './words.js';

type Entry = string | readonly [name: string, type?: string | readonly string[] | null];

export type SchemaMatch = Readonly<{
  schema: Readonly<{ columns: readonly Entry[] }>;
  complete?: boolean;
  inOrder?: boolean;
  caseSensitiveColnames?: boolean;
  caseSensitiveDtypes?: boolean;
  fullMatchDtypes?: boolean;
}>;

/** Polars's name for each type, then those of pandas, SQL and this package. A text file has no widths, so none count. */
const TYPE_NAMES: Readonly<Record<Column['type'], readonly [name: string, aliases: string]>> = {
  integer: ['Int64', 'U?Int(8|16|32|64|128)|u?int(8|16|32|64)|U?(TINY|SMALL|BIG|HUGE)INT|INTEGER|integer'],
  float: ['Float64', '[Ff]loat(32|64)|Decimal|DOUBLE|FLOAT|REAL|DECIMAL|float'],
  text: ['String', 'Utf8|string|str|object|VARCHAR|TEXT|text'],
  boolean: ['Boolean', 'bool|boolean|BOOLEAN'],
  date: ['Date', 'date|DATE'],
  datetime: ['Datetime', 'datetime|datetime64|timestamp|TIMESTAMP(TZ)?'],
  time: ['Time', 'time|TIME'],
  duration: ['Duration', 'duration|timedelta64|INTERVAL'],
  list: ['List', 'list|array'],
  object: ['Struct', 'object|struct|STRUCT'],
  empty: ['Null', '.*'],
};

/** One `n/a` among numbers makes the column text, as it would be to whatever reads the file next. */
export const strictTypeOf = ({ type, mayHaveOddCells, evidence }: Column): Column['type'] =>
  mayHaveOddCells && evidence !== undefined ? 'text' : type;
/** A column's values with nothing lost: cells that its type would turn into nulls make it text. */
export function strictValueOf(column: Column): string {
  const type = strictTypeOf(column);
  return column.as(type === 'empty' || column.hasDoubtfulDates ? 'text' : type);
}

export const typeNameOf = (column: Column): string => TYPE_NAMES[strictTypeOf(column)][0];

function hasType(
  column: Column,
  wanted: string,
  { caseSensitiveDtypes = true, fullMatchDtypes = true }: SchemaMatch,
): boolean {
  const [name, aliases] = TYPE_NAMES[strictTypeOf(column)];
  const bare = wanted.replace(/[([].*/s, '');
  if (new RegExp(`^(?:${name}|${aliases})$`, caseSensitiveDtypes ? '' : 'i').test(bare)) return true;
  return (
    !fullMatchDtypes &&
    (caseSensitiveDtypes ? name.includes(wanted) : name.toLowerCase().includes(wanted.toLowerCase()))
  );
}

function differences(step: SchemaMatch, table: Table): string[] {
  const { complete = true, inOrder = true, caseSensitiveColnames = true } = step;
  const fold = (name: string): string => (caseSensitiveColnames ? name : name.toLowerCase());
  const names = table.columnNames.map(fold);
  const places: number[] = [];
  const found = step.schema.columns.flatMap((entry) => {
    const [name, type] = typeof entry === 'string' ? [entry] : entry;
    const place = names.indexOf(fold(name));
    if (place < 0) return `no column ${name}`;
    places.push(place);
    const [column, types] = [table.columnAt(place), [type ?? []].flat()];
    return types.length === 0 || types.some((each) => hasType(column, each, step))
      ? []
      : `${name} as ${typeNameOf(column)}, not ${types.join(' or ')}`;
  });
  const extra = complete ? table.columnNames.filter((_, place) => !places.includes(place)) : [];
  const early = inOrder ? places.findIndex((place, index) => index > 0 && place < places[index - 1]!) : -1;
  return [
    ...found,
    ...(extra.length > 0 ? [`also ${showList(extra)}`] : []),
    ...(early > 0 ? [`${table.columnNames[places[early]!]} before ${table.columnNames[places[early - 1]!]}`] : []),
  ];
}

const ENTRY = {
  type: ['string', 'array'],
  minItems: 1,
  maxItems: 2,
  items: { type: ['string', 'array', 'null'], items: { type: 'string' } },
};

export const schemaMatch: StepKind<SchemaMatch> = {
  params: {
    schema: {
      type: 'object',
      properties: { columns: { type: 'array', items: ENTRY, minItems: 1 } },
      required: ['columns'],
      additionalProperties: false,
      examples: [{ columns: [['id', 'Int64'], 'name'] }],
    },
    complete: FLAG,
    in_order: FLAG,
    case_sensitive_colnames: FLAG,
    case_sensitive_dtypes: FLAG,
    full_match_dtypes: FLAG,
  },
  required: ['schema'],
  problems: ({ schema }) =>
    schema.columns.some((entry) => typeof entry !== 'string' && typeof entry[0] !== 'string')
      ? [badParam('schema', 'an entry does not start with the name of a column', 'write it like [id, Int64]')]
      : [],
  describe: ({ schema, complete = true }) =>
    `the columns ${complete ? 'are' : 'include'} ${showList(schema.columns.map((entry) => (typeof entry === 'string' ? entry : entry[0])))}`,
  compile(step, { table }) {
    const found = differences(step, table);
    return found.length === 0 ? settled(true) : settled(false, found.join('; '));
  },
};
