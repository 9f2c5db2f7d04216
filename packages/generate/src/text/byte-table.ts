/** Copies move whole words and may run past a text's end, so every buffer keeps this many spare bytes. */
export const SLACK = 16;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Many short texts, encoded once and laid end to end. */
export class ByteTable {
  readonly view: DataView;
  /** Entry i lies from `starts[i]` to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly widest: number;

  constructor(bytes: Uint8Array, lengths: ArrayLike<number>) {
    const padded = new Uint8Array(bytes.length + SLACK);
    padded.set(bytes);
    this.view = viewOf(padded);
    this.starts = new Int32Array(lengths.length + 1);
    let widest = 0;
    for (let i = 0; i < lengths.length; i++) {
      this.starts[i + 1] = this.starts[i]! + lengths[i]!;
      widest = Math.max(widest, lengths[i]!);
    }
    this.widest = widest;
  }

  static of(texts: readonly string[]): ByteTable {
    const joined = texts.join('');
    const bytes = Buffer.from(joined);
    const isAscii = bytes.length === joined.length;
    return new ByteTable(
      bytes,
      texts.map((text) => (isAscii ? text.length : Buffer.byteLength(text))),
    );
  }
}
