import { type Key, uint32At } from '@x/rng';
import { writeCharacter } from './characters.js';
import type { Part } from './parse.js';

/** One cell being written, with its own sequence of random words. */
export class Pen {
  key: Key = { high: 0, low: 0 };
  drawn = 0;
  bytes: Buffer = Buffer.alloc(0);
  readonly captures: Map<object, readonly [number, number]> = new Map();

  below(size: number): number {
    return (uint32At(this.key, this.drawn++) * 2 ** -32 * size) | 0;
  }
}

/** Writes at `at`, and returns where it stopped. */
export type Writer = (pen: Pen, at: number) => number;

function repeatWriter(part: Part, min: number, max: number): Writer {
  const countOf = (pen: Pen): number => (min === max ? min : min + pen.below(max - min + 1));
  if (part.kind === 'characters') {
    // Most of most patterns is a repeated class, so it gets a loop without a call for each character.
    const { codes } = part;
    return (pen, start) => {
      let at = start;
      for (let left = countOf(pen); left > 0; left--)
        at = writeCharacter(codes[pen.below(codes.length)]!, pen.bytes, at);
      return at;
    };
  }
  const write = writerOf(part);
  return (pen, start) => {
    let at = start;
    for (let left = countOf(pen); left > 0; left--) at = write(pen, at);
    return at;
  };
}

/** Each alternative and each length is equally likely, which looks more natural than each whole text being so. */
export function writerOf(part: Part): Writer {
  switch (part.kind) {
    case 'characters': {
      const { codes } = part;
      return (pen, at) => writeCharacter(codes[codes.length === 1 ? 0 : pen.below(codes.length)]!, pen.bytes, at);
    }
    case 'sequence': {
      const writers = part.parts.map(writerOf);
      return (pen, start) => {
        let at = start;
        for (const write of writers) at = write(pen, at);
        return at;
      };
    }
    case 'either': {
      const writers = part.parts.map(writerOf);
      return (pen, at) => writers[pen.below(writers.length)]!(pen, at);
    }
    case 'repeat':
      return repeatWriter(part.part, part.min, part.max);
    case 'capture': {
      const write = writerOf(part.part);
      return (pen, at) => {
        const end = write(pen, at);
        pen.captures.set(part.group, [at, end]);
        return end;
      };
    }
    case 'again':
      return (pen, at) => {
        const [start, end] = pen.captures.get(part.group) ?? [0, 0];
        return at + pen.bytes.copy(pen.bytes, at, start, end);
      };
  }
}
