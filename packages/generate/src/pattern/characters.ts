import type { AST } from '@eslint-community/regexpp';

export type CharacterNode = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);
const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

/** Open-ended sets such as `.`, `\s` and `[^x]` draw from the first of these ranges that they have anything in. */
const POOLS = [
  [0x20, 0x7e],
  [0xa1, 0xd7ff],
  [0x1_0000, 0x1_ffff],
  [0, 0x1f],
] as const;

function fromPools(source: string, flags: string): number[] {
  const matcher = new RegExp(`^${source}$`, flags);
  for (const [first, last] of POOLS) {
    const found = between(first, last).filter((code) => {
      const char = String.fromCodePoint(code);
      return matcher.test(char) && (first < 0x80 || !/\p{C}/u.test(char));
    });
    if (found.length > 0) return found;
  }
  return [];
}

function collect(node: CharacterNode | AST.CharacterClassElement, flags: string): number[] {
  if (node.type === 'Character') return [node.value];
  if (node.type === 'CharacterClassRange') return between(node.min.value, node.max.value);
  if (node.type === 'CharacterClass' && !node.negate)
    return node.elements.flatMap((element) => collect(element, flags));
  return fromPools(node.raw, flags);
}

/** The code points that a part of a pattern may produce, in order and each once. */
export const charactersOf = (node: CharacterNode, flags: string): Int32Array =>
  Int32Array.from(new Set(collect(node, flags).filter((code) => !isSurrogate(code)))).sort();

export const utf8Length = (code: number): number => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x1_0000 ? 3 : 4);

export function writeCharacter(code: number, bytes: Buffer, at: number): number {
  if (code > 0x7f) return at + bytes.write(String.fromCodePoint(code), at);
  bytes[at] = code;
  return at + 1;
}
