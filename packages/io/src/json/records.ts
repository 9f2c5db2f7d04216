/** A member's value as written: `"a\n"` with its quotes, and a number with all its digits. */
export type Member = readonly [key: string, raw: string];

export type Parsed = Readonly<{ members: Member[]; end: number }> | Readonly<{ fault: string; at: number }>;

// Python writes NaN and Infinity, although JSON has neither.
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
const [QUOTE, BACKSLASH] = [34, 92];
const CUT_SHORT = -1;

export function skipSpace(text: string, from: number): number {
  let at = from;
  for (let code = text.charCodeAt(at); code === 32 || code === 10 || code === 13 || code === 9; )
    code = text.charCodeAt(++at);
  return at;
}

/** A string also ends at a line end, so that a missing quote is reported on its own line. */
function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE || code < 32) return at + 1;
    if (code === BACKSLASH) at++;
  }
  return CUT_SHORT;
}

function nestedEnd(text: string, start: number): number {
  for (let at = start, depth = 0; at !== CUT_SHORT && at < text.length; ) {
    const char = text[at];
    if (char === '{' || char === '[') depth++;
    else if ((char === '}' || char === ']') && --depth === 0) return at + 1;
    at = char === '"' ? stringEnd(text, at) : at + 1;
  }
  return CUT_SHORT;
}

function valueEnd(text: string, start: number): number {
  const char = text[start];
  if (char === '"') return stringEnd(text, start);
  if (char === '{' || char === '[') return nestedEnd(text, start);
  SCALAR.lastIndex = start;
  return SCALAR.test(text) ? SCALAR.lastIndex : start;
}

function isValid(raw: string): boolean {
  if (raw[0] === '"' && raw.endsWith('"') && !raw.includes('\\')) return true;
  if (!/^["[{]/.test(raw)) return raw !== '';
  try {
    JSON.parse(raw);
    return true;
  } catch {
    return false;
  }
}

export const unquote = (raw: string): string => (raw.includes('\\') ? JSON.parse(raw) : raw.slice(1, -1));

/**
 * Splits the object that begins at `start` into its members. `JSON.parse` would round long integers and hide a
 * repeated key. A fault at the end of the text may only mean that the object goes on in the next piece.
 */
export function parseObject(text: string, start: number): Parsed {
  const members: Member[] = [];
  const cutShort = { fault: 'the row is never closed', at: text.length };
  let at = skipSpace(text, start + 1);
  if (text[at] === '}') return { members, end: at + 1 };
  for (;;) {
    if (text[at] !== '"')
      return {
        fault: text[at] === '}' ? 'a comma stands before the closing brace' : 'a key in double quotes is expected',
        at,
      };
    const keyEnd = stringEnd(text, at);
    if (keyEnd === CUT_SHORT) return cutShort;
    const key = text.slice(at, keyEnd);
    if (!isValid(key)) return { fault: 'a key is not valid', at };
    at = skipSpace(text, keyEnd);
    if (text[at] !== ':') return { fault: `a colon is expected after ${key}`, at };
    at = skipSpace(text, at + 1);
    const end = valueEnd(text, at);
    if (end === CUT_SHORT) return cutShort;
    const raw = text.slice(at, end);
    if (!isValid(raw)) return { fault: `the value of ${key} is not valid`, at };
    members.push([unquote(key), raw]);
    at = skipSpace(text, end);
    if (text[at] === '}') return { members, end: at + 1 };
    if (text[at] !== ',') return { fault: `a comma or a closing brace is expected after the value of ${key}`, at };
    at = skipSpace(text, at + 1);
  }
}
