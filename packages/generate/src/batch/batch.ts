import type { TextRows } from '../text/text-rows.js';
import type { Workspace } from './workspace.js';

/** Something that is known for each row of a batch: a column, a random draw, a hidden person. It is a pure function of the row numbers. */
export type Source<T> = (batch: Batch) => T;

/** Some rows of one table, in any order. A reference is followed by making a batch of the rows that it points at. */
export class Batch {
  readonly workspace: Workspace;
  /** Row numbers from 0. Only the first `count` entries of this and of every other array mean anything. */
  readonly rows: Float64Array;
  readonly count: number;
  /** How many references were followed to get here. */
  readonly depth: number;
  /** Set if the rows are consecutive. */
  readonly first: number | undefined;
  private readonly known = new Map<Source<unknown>, unknown>();

  constructor(workspace: Workspace, rows: Float64Array, count: number, depth = 0, first?: number) {
    this.workspace = workspace;
    this.rows = rows;
    this.count = count;
    this.depth = depth;
    this.first = first;
  }

  /** `count` rows from `first`, in a workspace that nothing else is using any more. */
  static of(workspace: Workspace, first: number, count: number): Batch {
    workspace.rewind();
    const rows = workspace.floats(count);
    for (let i = 0; i < count; i++) rows[i] = first + i;
    return new Batch(workspace, rows, count, 0, first);
  }

  /** Computes each source once, so that fields share what they stand on. The result must not be changed. */
  get<T>(source: Source<T>): T {
    if (!this.known.has(source)) this.known.set(source, source(this));
    return this.known.get(source) as T;
  }

  related(rows: Float64Array, count: number = this.count): Batch {
    this.workspace.relatedBatches++;
    return new Batch(this.workspace, rows, count, this.depth + 1);
  }

  floats(): Float64Array {
    return this.workspace.floats(this.count);
  }

  flags(): Uint8Array {
    return this.workspace.flags(this.count);
  }

  text(): TextRows {
    return this.workspace.text(this.count);
  }
}
