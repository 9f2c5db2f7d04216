/** Item i is of the class `names[codes[i]]`. The name is empty for items that have none. */
export type Classes = Readonly<{ names: readonly string[]; codes: Uint32Array }>;

/** Classes are labels, so spaces around them, case and Unicode form make no difference. */
export const foldClass = (name: string): string => name.trim().normalize('NFKC').toLowerCase();

/** Numbers classes as they are met, keeping the first spelling of each. Code 0 is no class. */
export function createClassCoder(): Readonly<{ names: readonly string[]; codeOf(name: string): number }> {
  const names = [''];
  const codes = new Map([['', 0]]);
  return {
    names,
    codeOf(name) {
      const key = foldClass(name);
      if (!codes.has(key)) codes.set(key, names.push(name.trim().normalize('NFC')) - 1);
      return codes.get(key)!;
    },
  };
}
