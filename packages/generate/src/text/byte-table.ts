/** Copies move up to 32 bytes at a time and may run past a text's end, so every buffer keeps this many spare. */
export const SLACK = 32;

/**
 * Copies `length` bytes, and always at least 32, from the 8-byte word `from`. A call to `set` or `copy` would cost more
 * than a whole cell, and doubles are the widest words that JavaScript moves without allocating. They arrive intact,
 * since no eight bytes of UTF-8 spell a NaN, the one kind of double that may be altered.
 */
export function copyWords(words: Float64Array, from: number, length: number, to: DataView, at: number): void {
  const end = (at + length) | 0;
  let word = from;
  let place = at;
  do {
    // V8 checks an array again after each store, so all the loads come first.
    const a = words[word]!;
    const b = words[(word + 1) | 0]!;
    const c = words[(word + 2) | 0]!;
    const d = words[(word + 3) | 0]!;
    to.setFloat64(place, a, true);
    to.setFloat64((place + 8) | 0, b, true);
    to.setFloat64((place + 16) | 0, c, true);
    to.setFloat64((place + 24) | 0, d, true);
    word = (word + 4) | 0;
    place = (place + 32) | 0;
  } while (place < end);
}

/** Short ASCII text is copied here, because `Buffer.write` costs as much to call as fifty characters do. */
export function writeString(text: string, bytes: Buffer, at: number): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) return at + bytes.write(text, at);
    bytes[at + i] = code;
  }
  return at + text.length;
}

/** What fills a text's last word, by its length modulo 8. */
const PADDINGS = Array.from({ length: 8 }, (_, rest) => '\0'.repeat((8 - rest) & 7));

/** Many short, well-formed texts, encoded once. */
export class ByteTable {
  readonly words: Float64Array;
  /** For each entry, the word at which it starts, then its length in bytes. */
  readonly spans: Int32Array;
  readonly widest: number;
  /** Whether few entries are longer than two words. */
  readonly isMostlyShort: boolean;

  constructor(texts: readonly string[]) {
    const joined = texts.join('');
    const lengths = texts.map(
      Buffer.byteLength(joined) === joined.length ? (text) => text.length : (text) => Buffer.byteLength(text),
    );
    // This runs once, before V8 has optimised anything, so the bytes are left to one native write.
    const padded = texts.map((text, i) => text + PADDINGS[lengths[i]! & 7]).join('');
    this.words = new Float64Array((Buffer.byteLength(padded) + SLACK) / 8);
    Buffer.from(this.words.buffer).write(padded);
    this.spans = new Int32Array(2 * texts.length);
    this.widest = lengths.reduce((widest, length) => Math.max(widest, length), 0);
    this.isMostlyShort = 4 * lengths.filter((length) => length > 16).length < lengths.length;
    for (let i = 0, word = 0; i < lengths.length; word += (lengths[i++]! + 7) >> 3) {
      this.spans[2 * i] = word;
      this.spans[2 * i + 1] = lengths[i]!;
    }
  }
}

/** Appends to each row of `to`, which ends at `ends[row]`, the entry that its code names. */
export function copyEntries(
  { words, spans }: ByteTable,
  codes: Float64Array,
  to: DataView,
  ends: Int32Array,
  count: number,
): void {
  for (let i = 0; i < count; i++) {
    const span = codes[i]! << 1;
    const from = spans[span]!;
    const length = spans[span | 1]!;
    const at = ends[i]!;
    ends[i] = (at + length) | 0;
    copyWords(words, from, length, to, at);
  }
}

/** The same for short entries, a third faster: two rows share V8's checks. An odd last row is paired with itself. */
export function copyShortEntries(
  { words, spans }: ByteTable,
  codes: Float64Array,
  to: DataView,
  ends: Int32Array,
  count: number,
): void {
  for (let i = 0; i < count; i = (i + 2) | 0) {
    const j = Math.min(i + 1, count - 1) | 0;
    const spanI = codes[i]! << 1;
    const spanJ = codes[j]! << 1;
    const fromI = spans[spanI]!;
    const fromJ = spans[spanJ]!;
    const lengthI = spans[spanI | 1]!;
    const lengthJ = spans[spanJ | 1]!;
    const atI = ends[i]!;
    const atJ = ends[j]!;
    const firstI = words[fromI]!;
    const secondI = words[(fromI + 1) | 0]!;
    const firstJ = words[fromJ]!;
    const secondJ = words[(fromJ + 1) | 0]!;
    ends[i] = (atI + lengthI) | 0;
    ends[j] = (atJ + lengthJ) | 0;
    to.setFloat64(atI, firstI, true);
    to.setFloat64((atI + 8) | 0, secondI, true);
    to.setFloat64(atJ, firstJ, true);
    to.setFloat64((atJ + 8) | 0, secondJ, true);
    if (lengthI > 16) copyWords(words, fromI, lengthI, to, atI);
    if (lengthJ > 16) copyWords(words, fromJ, lengthJ, to, atJ);
  }
}
