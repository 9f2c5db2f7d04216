import { type Piece, textVector } from '../batch/vector.js';
import { choiceColumn } from '../fields/choice.js';
import type { Slot } from '../fields/draws.js';
import { entries, inOrder } from './pieces.js';
import type { Preset, PresetContext } from './preset.js';
import { ACTORS, ADJECTIVES, SETTINGS, THINGS, VERBS } from './word-lists.js';

const HEX_PAIRS = Uint16Array.from({ length: 256 }, (_, byte) =>
  Buffer.from(byte.toString(16).padStart(2, '0')).readUInt16LE(),
);
const DASH = 0x2d;

function sentence({ draws }: PresetContext): ReturnType<Preset> {
  const slots: Slot[] = [];
  /** With `shareLeftOut`, that share of sentences goes without the word. */
  function word(list: readonly string[], shareLeftOut = 0, space = ' '): Piece {
    const texts = list.map((each) => space + each);
    const label = String(slots.length);
    const weights = [...list.map(() => (1 - shareLeftOut) / list.length), shareLeftOut];
    const choice = shareLeftOut === 0 ? draws.choice(label, list.length) : draws.weighted(label, weights);
    slots.push(choice);
    return entries({ codes: choice.indices, texts: [...texts, ''] });
  }
  const pieces = [
    word(['The', 'Our', 'Every', 'This', 'Another', 'One'], 0, ''),
    word(ADJECTIVES, 0.4),
    word(ACTORS),
    word(VERBS),
    word(['the', 'that', 'their', 'another', 'each']),
    word(ADJECTIVES, 0.4),
    word(THINGS),
    word(SETTINGS, 0.4),
  ];
  const stop: Piece = (_, rows) => rows.appendByte(0x2e);
  return { values: textVector(inOrder([...pieces, stop]), true), identity: () => slots };
}

/** Writes the low `count` bytes of `bits` in hexadecimal, highest first. */
function writeHex(bits: number, count: number, view: DataView, at: number): void {
  for (let i = 0; i < count; i++) view.setUint16(at + 2 * i, HEX_PAIRS[(bits >>> (8 * (count - 1 - i))) & 0xff]!, true);
}

function uuid4({ draws }: PresetContext): ReturnType<Preset> {
  const [head, middle, tail] = [
    draws.choice('head', 2 ** 48),
    draws.choice('middle', 2 ** 26),
    draws.choice('tail', 2 ** 48),
  ];
  const piece: Piece = (batch, rows) => {
    const [heads, middles, tails] = [batch.get(head.indices), batch.get(middle.indices), batch.get(tail.indices)];
    rows.reserve(36);
    const { bytes, ends, view } = rows;
    for (let i = 0; i < batch.count; i++) {
      const at = ends[i]!;
      const bits = middles[i]! | 0;
      writeHex((heads[i]! / 2 ** 16) | 0, 4, view, at);
      writeHex(heads[i]! | 0, 2, view, at + 9);
      writeHex(0x4000 | (bits >>> 14), 2, view, at + 14);
      writeHex(0x8000 | (bits & 0x3fff), 2, view, at + 19);
      writeHex((tails[i]! / 2 ** 32) | 0, 2, view, at + 24);
      writeHex(tails[i]! | 0, 4, view, at + 28);
      for (let dash = at + 8; dash <= at + 23; dash += 5) bytes[dash] = DASH;
      ends[i] = at + 36;
    }
  };
  return { values: textVector(piece, true), identity: () => [tail] };
}

export const WORD_PRESETS: Readonly<Record<'word' | 'sentence' | 'uuid4', Preset>> = {
  word: (context) => ({
    ...choiceColumn(context, [...ADJECTIVES, ...ACTORS, ...THINGS]),
    widen: 'use a pattern, or the faker method word.sample',
  }),
  sentence,
  uuid4,
};
