import seedrandom from 'seedrandom';
import { requireThat } from './require.js';

/** `42` and `'42'` are the same seed, so a seed means the same in a file and on a command line. */
export type Seed = string | number | bigint;

/** 64 bits that name one endless sequence of random values. It is plain data, so it can be stored or sent to a thread. */
export type Key = Readonly<{ high: number; low: number }>;

const TWO_TO_MINUS_32 = 2 ** -32;
const TWO_TO_MINUS_53 = 2 ** -53;
const GOLDEN = 0x9e3779b9 | 0;

/** A bijection in which each input bit flips each output bit half the time (constants from Hash Prospector). */
export function mix(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

const scrambled = (low: number, index: number): number => mix(index ^ low);
const salt = (high: number, index: number): number => (high + Math.imul(index * TWO_TO_MINUS_32, GOLDEN)) | 0;

// Adding the input back makes repeats as likely as chance has them. `mix` alone would never repeat a word.
const firstWord = (scramble: number, salted: number): number => (mix((scramble + salted) | 0) + scramble) | 0;
const secondWord = (scramble: number, salted: number): number =>
  mix((scramble ^ Math.imul(salted, GOLDEN) ^ GOLDEN) | 0);

function toFloat(scramble: number, salted: number): number {
  return ((firstWord(scramble, salted) >>> 5) * 67_108_864 + (secondWord(scramble, salted) >>> 6)) * TWO_TO_MINUS_53;
}

export function createKey(seed: Seed): Key {
  requireThat(['string', 'number', 'bigint'].includes(typeof seed), 'a seed', 'text or a number', seed);
  // seedrandom keeps only a character's low byte, and without an end mark takes "ab" and "abab" for one seed.
  const bytes = Array.from(new TextEncoder().encode(`${seed}\0`), (byte) => String.fromCharCode(byte));
  const source = seedrandom(bytes.join(''));
  return { high: source.int32(), low: source.int32() };
}

/** An independent key for each label. Text and whole numbers are separate labels: `'1'` is not `1`. */
export function forkKey(key: Key, label: string | number): Key {
  if (typeof label === 'number') {
    requireThat(Number.isSafeInteger(label) && label >= 0, 'a label', 'text or a whole number from 0', label);
    const high = firstWord(scrambled(~key.low, label), salt(key.high, label));
    return { high, low: firstWord(scrambled(key.high, label), salt(key.low ^ high, label)) };
  }
  let { high, low } = key;
  for (let i = 0; i <= label.length; i++) {
    high = (high + mix(low ^ (i < label.length ? label.charCodeAt(i) : -1))) | 0;
    low = (low + mix(high ^ GOLDEN)) | 0;
  }
  return { high, low };
}

/** The 32 random bits at a place in a key's sequence. `index` is a whole number from 0 to 2^53 - 1. */
export const uint32At = (key: Key, index: number): number =>
  firstWord(scrambled(key.low, index), salt(key.high, index)) >>> 0;

/** The number in [0, 1), with 53 random bits, at a place in a key's sequence. */
export const floatAt = (key: Key, index: number): number => toFloat(scrambled(key.low, index), salt(key.high, index));

/** `floatAt` for the first `count` indices at once. */
export function fillFloats(key: Key, indices: Float64Array, out: Float64Array, count: number = indices.length): void {
  const { high, low } = key;
  for (let i = 0; i < count; i++) {
    const index = indices[i]!;
    out[i] = toFloat(scrambled(low, index), salt(high, index));
  }
}

/** A list of indices, or the first of a run of consecutive ones, which is faster. */
export type Indices = Float64Array | number;

export const countOf = (indices: Indices, out: Float64Array): number =>
  (typeof indices === 'number' ? out : indices).length;

export const WORDS_AT_ONCE = 1024;
/** V8 writes to a constant array without checking it first. */
const WORDS = new Int32Array(WORDS_AT_ONCE);

function hashList({ high, low }: Key, indices: Float64Array, from: number, count: number): void {
  const [highWord, lowWord] = [high | 0, low | 0];
  for (let i = 0; i < count; i++) {
    const index = indices[(from + i) | 0]!;
    WORDS[i] = firstWord(scrambled(lowWord, index), salt(highWord, index));
  }
}

/** The salt changes only at each multiple of 2^32, so the loop needs no doubles. */
function hashRun({ high, low }: Key, first: number, count: number): void {
  const [lowWord, firstLow] = [low | 0, first | 0];
  const [before, after] = [salt(high, first), salt(high, first + count)];
  const change = Math.min(count, 2 ** 32 - (first >>> 0)) | 0;
  for (let i = 0; i < count; i++)
    WORDS[i] = firstWord(scrambled(lowWord, (firstLow + i) | 0), i < change ? before : after);
}

/** `uint32At` as signed words, for up to `WORDS_AT_ONCE` of the indices. The next call overwrites them. */
export function wordsAt(key: Key, indices: Indices, from: number, count: number): Int32Array {
  if (typeof indices === 'number') hashRun(key, indices + from, count);
  else hashList(key, indices, from, count);
  return WORDS;
}

/** With 32 bits to choose among this many values or fewer, no value is likelier than another by one part in 65,000. */
const MOST_FOR_ONE_WORD = 2 ** 16;

/** A whole number from 0 to `size` - 1 for each of the first `count` indices. */
export function fillBelow(
  key: Key,
  size: number,
  indices: Indices,
  out: Float64Array,
  count: number = countOf(indices, out),
): void {
  requireThat(
    Number.isInteger(size) && size >= 1 && size <= 2 ** 53,
    'the size',
    'a whole number from 1 to 2^53',
    size,
  );
  if (size > MOST_FOR_ONE_WORD) {
    if (typeof indices === 'number') for (let i = 0; i < count; i++) out[i] = indices + i;
    fillFloats(key, typeof indices === 'number' ? out : indices, out, count);
    for (let i = 0; i < count; i++) out[i] = Math.floor(out[i]! * size);
    return;
  }
  const scale = size * TWO_TO_MINUS_32;
  for (let from = 0; from < count; from += WORDS_AT_ONCE) {
    const some = Math.min(WORDS_AT_ONCE, count - from);
    const words = wordsAt(key, indices, from, some);
    for (let i = 0; i < some; i++) out[(from + i) | 0] = ((words[i]! >>> 0) * scale) | 0;
  }
}
