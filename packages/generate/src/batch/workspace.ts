import { TextRows } from '../text/text-rows.js';

/** Hands out the same objects in the same order after each `rewind`. */
class Pool<T> {
  private readonly items: T[] = [];
  private used = 0;

  take(fits: (item: T) => boolean, create: () => T): T {
    const index = this.used++;
    const item = this.items[index];
    if (item === undefined || !fits(item)) this.items[index] = create();
    return this.items[index]!;
  }

  rewind(): void {
    this.used = 0;
  }
}

/**
 * The scratch memory of one batch at a time. Every batch asks for much the same buffers, so after the first nothing
 * is allocated and memory stays flat however many rows follow. Buffers come dirty, and may be longer than asked.
 */
export class Workspace {
  /** How many batches of related rows the current batch has needed. */
  relatedBatches = 0;
  private readonly floatPool = new Pool<Float64Array>();
  private readonly flagPool = new Pool<Uint8Array>();
  private readonly textPool = new Pool<TextRows>();

  floats(count: number): Float64Array {
    return this.floatPool.take(
      (item) => item.length >= count,
      () => new Float64Array(count),
    );
  }

  flags(count: number): Uint8Array {
    return this.flagPool.take(
      (item) => item.length >= count,
      () => new Uint8Array(count),
    );
  }

  text(count: number): TextRows {
    return this.textPool
      .take(
        () => true,
        () => new TextRows(),
      )
      .reset(count);
  }

  /** Takes back everything. What earlier batches gave is no longer valid. */
  rewind(): void {
    this.relatedBatches = 0;
    this.floatPool.rewind();
    this.flagPool.rewind();
    this.textPool.rewind();
  }
}
