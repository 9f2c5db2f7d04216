/** Copies move 16 bytes at a time and may run past a text's end, so every buffer keeps this many spare. */
export const SLACK = 16;

/**
 * Copies `length` bytes, and always at least 16, from the 8-byte word `from`. A call to `set` or `copy` would cost more
 * than a whole cell, and doubles are the widest words that JavaScript moves without allocating. They arrive intact,
 * since no eight bytes of UTF-8 spell a NaN, the one kind of double that may be altered.
 */
export function copyWords(words: Float64Array, from: number, length: number, to: DataView, at: number): void {
  const end = (at + length) | 0;
  let word = from;
  let place = at;
  do {
    to.setFloat64(place, words[word]!, true);
    to.setFloat64((place + 8) | 0, words[(word + 1) | 0]!, true);
    word = (word + 2) | 0;
    place = (place + 16) | 0;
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
    for (let i = 0, word = 0; i < lengths.length; word += (lengths[i++]! + 7) >> 3) {
      this.spans[2 * i] = word;
      this.spans[2 * i + 1] = lengths[i]!;
    }
  }
}
