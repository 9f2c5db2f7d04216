import type { Origin, Path } from '@x/config';
import type { CheckedExpression, NamePath, ValueType } from '@x/expr';
import type { FieldSpec, Settings } from '../model.js';

/** Where a name such as `customer_id.joined` or `items.price` leads. */
export type Route = Readonly<{
  /**
   * The first is a field of the same object or of one around it. Each next one is a field of the row that a `ref`
   * points at, a field of an object, or the item of a list. A route through a list gives a list.
   */
  fields: readonly ResolvedField[];
  /** Keys to read from the last field's value, when that is a constant, a choice, or of unknown type. */
  keys: readonly string[];
}>;

/** A field with its names looked up and its type worked out. */
export interface ResolvedField {
  /** A list's item has the name of its list. */
  readonly name: string;
  /** For messages: `orders.items.price`, without the table's name if there is only one. */
  readonly label: string;
  /** Where it stands in the schema's document. */
  readonly path: Path;
  readonly spec: FieldSpec;
  readonly table: ResolvedTable;
  /** The object or list that it is part of. */
  readonly parent: ResolvedField | undefined;
  /** An object's fields, or a list's one item. */
  readonly children: readonly ResolvedField[];
  /** A decimal counts as a float. */
  readonly type: ValueType;
  /** Whether the schema rules out repeats in it: an id, a random UUID, or unique by itself. */
  readonly isKey: boolean;
  /** Whether a cell may be null: by `nulls`, by a null among its values, or by what it refers to or is computed from. */
  readonly nullable: boolean;
  /** The declared bounds. Dates and times are in seconds; a decimal's are exact text. */
  readonly min: number | bigint | string | undefined;
  readonly max: number | bigint | string | undefined;
  /** `format` as a strftime layout. A reference or a copy has its source's. */
  readonly layout: string | undefined;
  /**
   * How many seconds a cell may lie before the value that it was written from: none without a layout, and up to a
   * minute with `%H:%M`. Undefined if the layout hides too much for the value to be placed at all, as `%b` does.
   */
  readonly slack: number | undefined;
  /** Set if the field only repeats the one at the end of this route, and so is written in that field's form. */
  readonly copies: Route | undefined;
  /** The field that a `ref` takes its values from. */
  readonly target: ResolvedField | undefined;
  readonly expression: CheckedExpression | undefined;
  /** Where one of these is null, it does not bind. */
  readonly after: CheckedExpression | undefined;
  readonly before: CheckedExpression | undefined;
  /** Follows a name that `expression`, `after` or `before` uses. */
  route(name: NamePath): Route;
}

export interface ResolvedTable {
  readonly name: string;
  readonly path: Path;
  readonly rows: number | undefined;
  readonly fields: readonly ResolvedField[];
  /** The table's composite keys. */
  readonly keys: readonly (readonly ResolvedField[])[];
}

export interface ResolvedSchema {
  readonly settings: Settings;
  /** The date that `now` stands for, in seconds since 1970. */
  readonly now: number;
  readonly tables: readonly ResolvedTable[];
  /** Places a problem in the schema's file, if it came from one. */
  readonly origin: Origin | undefined;
}

/** A field while it is being resolved. */
export type Draft = { -readonly [Key in keyof ResolvedField]: ResolvedField[Key] };
