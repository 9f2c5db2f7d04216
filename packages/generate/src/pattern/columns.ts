import { formatCount } from '@x/figures';
import { forkKey } from '@x/rng';
import { fieldError } from '@x/schema';
import { type Piece, textVector } from '../batch/vector.js';
import { pickRanks } from '../fields/big-steps.js';
import type { Column, FieldContext } from '../fields/column.js';
import type { Slot } from '../fields/draws.js';
import { lazy } from '../lazy.js';
import { countTexts, LARGEST_SMALL_COUNT, writeBigRanked, writeRanked } from './count.js';
import { type Part, type Pattern, parsePattern, widthOf } from './parse.js';
import { Pen, writerOf } from './sample.js';

const WIDEST = 100_000;
const MOST_TRIES = 2000;
const ALPHABET = '[A-Za-z0-9]';
const ALPHABET_SIZE = 62;
/** Enough characters for more distinct texts than a table can have rows. */
const COUNTED_LENGTH = 8;

function readPattern({ field }: FieldContext, source: string): Pattern {
  let pattern: Pattern;
  try {
    pattern = parsePattern(source);
  } catch (error) {
    throw fieldError(
      field,
      'pattern',
      'bad-pattern',
      `the pattern cannot be generated: ${(error as Error).message}`,
      'simplify it',
    );
  }
  if (widthOf(pattern.root) <= WIDEST) return pattern;
  throw fieldError(
    field,
    'pattern',
    'pattern-too-long',
    `the pattern can give more than ${formatCount(WIDEST)} bytes`,
    'lower its repeat counts',
  );
}

function appendSampled({ field, draws }: FieldContext, label: string, { root, mustMatch }: Pattern): Piece {
  const [write, width, key, pen] = [writerOf(root), widthOf(root), forkKey(draws.key, label), new Pen()];
  function writeMatch(at: number): number {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      pen.captures.clear();
      const end = write(pen, at);
      if (mustMatch!.test(pen.bytes.toString('utf8', at, end))) return end;
    }
    const cause = `none of ${formatCount(MOST_TRIES)} tries met the pattern's look-arounds and anchors`;
    throw fieldError(field, 'pattern', 'bad-pattern', cause, 'spell out what must occur, like [A-Z][0-9][a-z]{6}');
  }
  return (batch, rows) => {
    rows.reserve(width);
    pen.bytes = rows.bytes;
    const { ends } = rows;
    const places = batch.get(draws.places);
    for (let i = 0; i < batch.count; i++) {
      pen.key = forkKey(key, places[i]!);
      pen.drawn = 0;
      ends[i] = mustMatch === undefined ? write(pen, ends[i]!) : writeMatch(ends[i]!);
    }
  };
}

/** The pattern's texts as a slot, and a way to write the texts that a key then assigns. */
function counted(
  { draws }: FieldContext,
  { root, mustMatch }: Pattern,
): Readonly<{ slot: Slot; append: Piece }> | undefined {
  const start = mustMatch === undefined ? countTexts(root) : undefined;
  if (start === undefined) return undefined;
  const big = start.count > LARGEST_SMALL_COUNT ? pickRanks(draws, start.count) : undefined;
  const small = draws.choice('value', start.smallCount);
  const width = widthOf(root);
  return {
    slot: big?.slot ?? small,
    append(batch, rows) {
      const [bigRanks, ranks] =
        big === undefined ? [undefined, batch.get(small.indices)] : [big.ranks(batch), undefined];
      rows.reserve(width);
      const { bytes, ends } = rows;
      for (let i = 0; i < batch.count; i++) {
        ends[i] =
          ranks === undefined
            ? writeBigRanked(start, bigRanks[i]!, bytes, ends[i]!)
            : writeRanked(start, ranks[i]!, bytes, ends[i]!);
      }
    },
  };
}

/** Texts that no format needs to escape: these characters only, and a letter or digit first. */
function isPlain(part: Part): boolean {
  const allOf = (each: Part, allowed: RegExp): boolean => {
    if (each.kind === 'characters') return each.codes.every((code) => allowed.test(String.fromCodePoint(code)));
    if (each.kind === 'sequence' || each.kind === 'either') return each.parts.every((inner) => allOf(inner, allowed));
    return each.kind !== 'again' && allOf(each.part, allowed);
  };
  const startsPlainly = (each: Part | undefined): boolean => {
    if (each?.kind === 'sequence') return startsPlainly(each.parts.find((inner) => widthOf(inner) > 0));
    if (each?.kind === 'either') return each.parts.every(startsPlainly);
    if (each?.kind === 'repeat') return each.min > 0 && startsPlainly(each.part);
    return each?.kind === 'characters' && allOf(each, /\w/);
  };
  return startsPlainly(part) && allOf(part, /[\w.:/@#-]/);
}

/** Text from `head`, which a key may take over, and then from `tail`, which is always random. */
function textColumn(context: FieldContext, head: Pattern, tail: Pattern | undefined, widen: string): Column {
  const sampleHead = appendSampled(context, 'value', head);
  const sampleTail = tail && appendSampled(context, 'tail', tail);
  let appendHead = sampleHead;
  const identity = lazy((): Slot[] | undefined => {
    const { slot, append } = counted(context, head) ?? {};
    if (slot === undefined) return undefined;
    const assign: Slot['assign'] = (indices) => {
      slot.assign(indices);
      appendHead = append!;
    };
    return [{ id: slot.id, size: slot.size, owner: slot.owner, assign }];
  });
  return {
    identity,
    widen,
    values: textVector((batch, rows) => {
      appendHead(batch, rows);
      sampleTail?.(batch, rows);
    }, isPlain(head.root)),
  };
}

export const patternColumn = (context: FieldContext, source: string): Column =>
  textColumn(context, readPattern(context, source), undefined, 'allow more characters in its pattern');

export function stringColumn(
  context: FieldContext,
  { minLength, maxLength }: Readonly<{ minLength?: number; maxLength?: number }>,
): Column {
  const min = minLength ?? Math.min(8, Math.ceil((maxLength ?? 16) / 2));
  const max = maxLength ?? Math.max(16, min);
  const letters = (least: number, most: number): Pattern => parsePattern(`${ALPHABET}{${least},${most}}`);
  const { field, catalogue } = context;
  const widen = 'raise its max_length';
  // Nearly all texts of 1 to 20 characters have 20. Counting only the first few keeps every length likely under `unique`.
  const headLength = Math.min(min, COUNTED_LENGTH);
  const isKey = field.spec.unique || field.table.keys.some((key) => key.includes(field));
  if (isKey && ALPHABET_SIZE ** headLength < catalogue.rowsOf(field.table) && min < COUNTED_LENGTH) {
    return textColumn(context, letters(min, Math.min(max, COUNTED_LENGTH)), undefined, widen);
  }
  return textColumn(context, letters(headLength, headLength), letters(min - headLength, max - headLength), widen);
}
