import { writeCharacter } from './characters.js';
import type { Part } from './parse.js';

// A pattern may spell one text in several ways: (a|ab)(c|bc) has four spellings of three texts. Counting spellings
// would repeat values, so the pattern becomes a deterministic automaton, in which each text has exactly one path.

const MOST_WORK = 2_000_000;
const MOST_DEPTH = 2000;

/** A place in the pattern: it reads one of `codes` and goes on to `next`, or without codes goes on for free. */
type Place = Readonly<{ id: number; codes?: Int32Array; next: readonly Place[] }>;

type Edge = Readonly<{ codes: Int32Array; to: State; count: bigint; smallCount: number }>;

/** `count` is the number of ways to finish a text from here. */
export type State = Readonly<{ accepts: boolean; edges: readonly Edge[]; count: bigint; smallCount: number }>;

class TooComplex extends Error {}

class Builder {
  readonly end: Place = { id: 0, next: [] };
  private readonly states = new Map<string, State>();
  private work = 0;

  /** The place where `part` starts, given the place that follows it. */
  placeOf(part: Part, after: Place): Place {
    switch (part.kind) {
      case 'characters':
        return { id: this.spend(1), codes: part.codes, next: [after] };
      case 'sequence':
        return part.parts.reduceRight((next, each) => this.placeOf(each, next), after);
      case 'either':
        return { id: this.spend(1), next: part.parts.map((each) => this.placeOf(each, after)) };
      case 'repeat': {
        let start = after;
        for (let i = part.max; i > 0; i--) {
          start = this.placeOf(part.part, start);
          if (i > part.min) start = { id: this.spend(1), next: [start, after] };
        }
        return start;
      }
      default:
        throw new TooComplex();
    }
  }

  stateOf(starts: readonly Place[], depth: number): State {
    if (depth > MOST_DEPTH) throw new TooComplex();
    const reached = new Set(starts);
    for (const place of reached) if (place.codes === undefined) for (const next of place.next) reached.add(next);
    this.spend(reached.size);
    const reading = [...reached].filter(({ codes }) => codes !== undefined).sort((a, b) => a.id - b.id);
    const accepts = reached.has(this.end);
    const id = `${accepts} ${reading.map((place) => place.id)}`;
    if (!this.states.has(id)) {
      const edges = this.split(reading).map(({ codes, places }): Edge => {
        const to = this.stateOf(
          places.flatMap(({ next }) => next),
          depth + 1,
        );
        const count = BigInt(codes.length) * to.count;
        return { codes: Int32Array.from(codes), to, count, smallCount: Number(count) };
      });
      const count = edges.reduce((sum, edge) => sum + edge.count, BigInt(accepts));
      this.states.set(id, { accepts, edges, count, smallCount: Number(count) });
    }
    return this.states.get(id)!;
  }

  /** Groups characters by which of the places can read them. */
  private split(reading: readonly Place[]): { codes: number[]; places: Place[] }[] {
    const readers = new Map<number, Place[]>();
    for (const place of reading) {
      this.spend(place.codes!.length);
      for (const code of place.codes!) readers.set(code, [...(readers.get(code) ?? []), place]);
    }
    const groups = new Map<string, { codes: number[]; places: Place[] }>();
    for (const [code, places] of readers) {
      const id = places.map((place) => place.id).join();
      if (!groups.has(id)) groups.set(id, { codes: [], places });
      groups.get(id)!.codes.push(code);
    }
    return [...groups.values()];
  }

  private spend(work: number): number {
    this.work += work;
    if (this.work > MOST_WORK) throw new TooComplex();
    return this.work;
  }
}

/** The automaton's first state, or undefined if the pattern is too intricate to count. */
export function countTexts(root: Part): State | undefined {
  const builder = new Builder();
  try {
    return builder.stateOf([builder.placeOf(root, builder.end)], 0);
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}

/** Writes the text with this rank among all that can follow from `start`. */
export function writeRanked(start: State, rank: number, bytes: Buffer, from: number): number {
  let [state, left, at] = [start, rank, from];
  while (!state.accepts || left-- > 0) {
    let edge = state.edges[0]!;
    for (let i = 1; left >= edge.smallCount; i++) {
      left -= edge.smallCount;
      edge = state.edges[i]!;
    }
    const rest = Math.floor(left / edge.codes.length);
    at = writeCharacter(edge.codes[left - rest * edge.codes.length]!, bytes, at);
    left = rest;
    state = edge.to;
  }
  return at;
}

export const LARGEST_SMALL_COUNT: bigint = 2n ** 50n;

/** The same for a count past 2^50. It changes to doubles as soon as what remains fits in them. */
export function writeBigRanked(state: State, rank: bigint, bytes: Buffer, at: number): number {
  if (state.count <= LARGEST_SMALL_COUNT) return writeRanked(state, Number(rank), bytes, at);
  let left = state.accepts ? rank - 1n : rank;
  if (left < 0n) return at;
  let edge = state.edges[0]!;
  for (let i = 1; left >= edge.count; i++) {
    left -= edge.count;
    edge = state.edges[i]!;
  }
  const size = BigInt(edge.codes.length);
  return writeBigRanked(edge.to, left / size, bytes, writeCharacter(edge.codes[Number(left % size)]!, bytes, at));
}
