import type { JsonSchema } from '@x/config';
import type { Scalar } from '../sql/dialect.js';

export type SegmentValue = Scalar | null;
/** One value, or several that are pooled. */
export type Picked = SegmentValue | readonly SegmentValue[];
type Segmenter = string | Readonly<Record<string, SegmentValue | readonly Picked[]>>;
export type Segments = Segmenter | readonly Segmenter[];

/** Without `picked`, one segment for each of the column's values. */
export type Segment = Readonly<{ column: string; picked?: Picked }>;

const VALUE = ['string', 'number', 'boolean', 'null'];
const listOf = (items: JsonSchema): JsonSchema => ({ type: [...VALUE, 'array'], items, minItems: 1 });
const SEGMENTER = {
  type: ['string', 'object'],
  minProperties: 1,
  additionalProperties: listOf(listOf({ type: VALUE })),
};

export const SEGMENTS: JsonSchema = {
  ...SEGMENTER,
  description: 'A column to split the step by, or columns with the values to pick; an inner list pools values',
  type: ['string', 'object', 'array'],
  items: SEGMENTER,
  minItems: 1,
  examples: ['region'],
};

export const listSegments = (segments: Segments): Segment[] =>
  ([segments].flat() as Segmenter[]).flatMap((each): Segment[] =>
    typeof each === 'string'
      ? [{ column: each }]
      : Object.entries(each).flatMap(([column, values]) =>
          ([values].flat() as Picked[]).map((picked) => ({ column, picked })),
        ),
  );
