/** A part of the model that can be woken at a later time, for one request. */
export interface Process {
  wake(request: number): void;
}

// An event is four numbers in a row: its time, its turn, its process and its request.
const WIDTH = 4;

/** The clock and a binary heap of events. Events due at the same instant happen in the order they were scheduled. */
export class Kernel {
  now = 0;
  private heap = new Float64Array(256 * WIDTH);
  /** Where the heap ends. */
  private end = 0;
  private turns = 0;
  /** While an event is handled its place stays open, as most events schedule one more: that is one sift, not two. */
  private isRootOpen = false;
  private readonly processes: Process[] = [];

  /** Returns the number by which the process is scheduled. */
  register(process: Process): number {
    return this.processes.push(process) - 1;
  }

  schedule(time: number, process: number, request: number): void {
    const turn = this.turns++;
    let at: number;
    if (this.isRootOpen) {
      this.isRootOpen = false;
      at = this.siftDown(time, turn);
    } else at = this.siftUp(time);
    const { heap } = this;
    heap[at] = time;
    heap[at + 1] = turn;
    heap[at + 2] = process;
    heap[at + 3] = request;
  }

  /** Handles the events before `time`, but at most `most` of them. Returns whether the clock has reached `time`. */
  runUntil(time: number, most: number): boolean {
    for (let left = most; this.end > 0 && this.heap[0]! < time; left--) {
      if (left === 0) return false;
      const { heap } = this;
      this.now = heap[0]!;
      this.isRootOpen = true;
      this.processes[heap[2]! | 0]!.wake(heap[3]! | 0);
      if (this.isRootOpen) this.closeRoot();
    }
    this.now = time;
    return true;
  }

  private closeRoot(): void {
    this.isRootOpen = false;
    this.end -= WIDTH;
    const { heap, end } = this;
    if (end > 0) move(heap, end, this.siftDown(heap[end]!, heap[end + 1]!));
  }

  /** Moves the hole at the root down to where this event belongs. */
  private siftDown(time: number, turn: number): number {
    const { heap, end } = this;
    let hole = 0;
    for (let child = WIDTH; child < end; child = 2 * hole + WIDTH) {
      const right = child + WIDTH;
      if (right < end && comesBefore(heap, right, heap[child]!, heap[child + 1]!)) child = right;
      if (!comesBefore(heap, child, time, turn)) break;
      move(heap, child, hole);
      hole = child;
    }
    return hole;
  }

  /** Opens a hole at the end and moves it up. The newest event has the last turn, so only times matter. */
  private siftUp(time: number): number {
    if (this.end === this.heap.length) this.heap = doubled(this.heap);
    const { heap } = this;
    let hole = this.end;
    this.end += WIDTH;
    while (hole > 0) {
      const parent = ((hole - WIDTH) >> 3) << 2;
      if (heap[parent]! <= time) break;
      move(heap, parent, hole);
      hole = parent;
    }
    return hole;
  }
}

const comesBefore = (heap: Float64Array, at: number, time: number, turn: number): boolean =>
  heap[at]! < time || (heap[at] === time && heap[at + 1]! < turn);

function move(heap: Float64Array, from: number, to: number): void {
  heap[to] = heap[from]!;
  heap[to + 1] = heap[from + 1]!;
  heap[to + 2] = heap[from + 2]!;
  heap[to + 3] = heap[from + 3]!;
}

export function doubled(array: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * array.length);
  larger.set(array);
  return larger;
}
