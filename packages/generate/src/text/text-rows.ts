import { type ByteTable, SLACK, viewOf } from './byte-table.js';

/**
 * Copies in words, and always at least 16 bytes. Most texts are shorter, so the loop's branch is well predicted,
 * where a call to `set` or `copy` would cost more than the whole cell.
 */
export function copyBytes(from: DataView, start: number, length: number, to: DataView, at: number): void {
  let done = 0;
  do {
    to.setInt32(at + done, from.getInt32(start + done, true), true);
    to.setInt32(at + done + 4, from.getInt32(start + done + 4, true), true);
    to.setInt32(at + done + 8, from.getInt32(start + done + 8, true), true);
    to.setInt32(at + done + 12, from.getInt32(start + done + 12, true), true);
    done += 16;
  } while (done < length);
}

/**
 * A growing UTF-8 text for each row of a batch, each in a slot of its own. Every method appends one piece to all the
 * rows, so a line is built column by column in short loops that each see one kind of value.
 */
export class TextRows {
  count = 0;
  bytes: Buffer = Buffer.alloc(0);
  view: DataView = viewOf(this.bytes);
  /** Row i lies from `i * stride` to `ends[i]`. */
  stride = 0;
  ends: Int32Array = new Int32Array(0);
  /** No row is longer than this. */
  width = 0;

  /** Empties the rows and keeps the memory. */
  reset(count: number): this {
    this.count = count;
    this.width = 0;
    if (this.ends.length < count) this.ends = new Int32Array(count);
    // A slot that one long text once widened is not kept for a larger batch.
    if (count * this.stride > this.bytes.length) this.stride = 0;
    const { ends, stride } = this;
    for (let i = 0; i < count; i++) ends[i] = i * stride;
    return this;
  }

  /** Makes room for `extra` more bytes in every row. Read `bytes`, `view` and `stride` only after calling it. */
  reserve(extra: number): void {
    this.width += extra;
    if (this.width + SLACK <= this.stride) return;
    const { count, ends, stride, view } = this;
    // An odd number of words, since slots a power of two apart would share a few cache sets.
    const wider = 8 * (Math.ceil((this.width * 1.25 + SLACK) / 8) | 1);
    this.bytes = Buffer.allocUnsafeSlow(count * wider);
    this.view = viewOf(this.bytes);
    this.stride = wider;
    for (let i = 0; i < count; i++) {
      const length = ends[i]! - i * stride;
      if (length > 0) copyBytes(view, i * stride, length, this.view, i * wider);
      ends[i] = i * wider + length;
    }
  }

  lengthAt(row: number): number {
    return this.ends[row]! - row * this.stride;
  }

  textAt(row: number): string {
    return this.bytes.toString('utf8', row * this.stride, this.ends[row]);
  }

  appendByte(byte: number): void {
    this.reserve(1);
    const { bytes, count, ends } = this;
    for (let i = 0; i < count; i++) bytes[ends[i]!++] = byte;
  }

  /** Appends the table's first entry to every row. */
  appendFirst(table: ByteTable): void {
    const length = table.starts[1]!;
    if (length === 1) {
      this.appendByte(table.view.getUint8(0));
      return;
    }
    this.reserve(length);
    const { count, ends, view } = this;
    for (let i = 0; i < count; i++) {
      copyBytes(table.view, 0, length, view, ends[i]!);
      ends[i]! += length;
    }
  }

  appendEntries(table: ByteTable, codes: Float64Array): void {
    this.reserve(table.widest);
    const { count, ends, view } = this;
    const { starts, view: entries } = table;
    for (let i = 0; i < count; i++) {
      const code = codes[i]! | 0;
      const start = starts[code]!;
      const length = starts[code + 1]! - start;
      const at = ends[i]!;
      copyBytes(entries, start, length, view, at);
      ends[i] = at + length;
    }
  }

  appendRows(other: TextRows): void {
    this.reserve(other.width);
    const { count, ends, view } = this;
    const { ends: otherEnds, stride: otherStride, view: otherView } = other;
    for (let i = 0; i < count; i++) {
      const start = i * otherStride;
      const length = otherEnds[i]! - start;
      const at = ends[i]!;
      copyBytes(otherView, start, length, view, at);
      ends[i] = at + length;
    }
  }

  appendStrings(texts: readonly string[]): void {
    let longest = 0;
    for (const text of texts) longest = Math.max(longest, text.length);
    this.reserve(3 * longest);
    const { bytes, count, ends } = this;
    for (let i = 0; i < count; i++) ends[i] = writeString(texts[i]!, bytes, ends[i]!);
  }

  /** The rows end to end. `to` needs `count * width + SLACK` bytes from `at`. Returns where they end. */
  pack(to: DataView, at: number): number {
    const { count, ends, stride, view } = this;
    let end = at;
    for (let i = 0; i < count; i++) {
      const length = ends[i]! - i * stride;
      if (length > 0) copyBytes(view, i * stride, length, to, end);
      end += length;
    }
    return end;
  }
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
