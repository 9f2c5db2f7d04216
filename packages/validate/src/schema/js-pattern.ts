const JS_SPACE = '\\s\\v\\p{Z}\\x{feff}';
const JS_DOT = '[^\\n\\r\\x{2028}\\x{2029}]';
const ANY = '\\x{0}-\\x{10ffff}';

function translateEscape(token: string, inClass: boolean): string {
  const name = token.slice(1);
  if (name.length > 1 && name[0] === 'u')
    return `\\x{${
      JSON.parse(`"${token.replace(/^\\u\{(.*)\}$/, '')}"`)
        .codePointAt(0)
        ?.toString(16) ?? name.slice(2, -1)
    }}`;
  if (/^c[A-Za-z]$/.test(name)) return `\\x{${(name.charCodeAt(1) % 32).toString(16)}}`;
  if (name.length > 1) return token.replace(/\{\w+=/, '{');
  if (name === 's') return inClass ? JS_SPACE : `[${JS_SPACE}]`;
  if (name === 'b' && inClass) return '\\x08';
  // JavaScript takes any other escaped letter for itself, where RE2 has a meaning for some and refuses the rest.
  return /[dDwWSbBfnrtvk\d]|[^\p{L}]/u.test(name) && name <= '~' ? token : name;
}

/** A JavaScript pattern as an RE2 pattern for a whole value. What RE2 lacks, such as look-around, is left for it to refuse. */
export function toRe2(pattern: string): string {
  let inClass = false;
  const tokens =
    /\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\(?:u\{\w+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|[pP]\{[\w=]+\}|.)|\(\?<\w+>|\[\^?\]?|[\].]/gsu;
  const body = pattern.replace(tokens, (token) => {
    if (token[0] === '\\') return translateEscape(token, inClass);
    if (token === '.') return inClass ? token : JS_DOT;
    if (token[0] === '(') return inClass ? token : '(?:';
    const wasInClass = inClass;
    inClass = !token.endsWith(']');
    if (wasInClass) return token.replace('[', '\\[');
    return token === '[^]' ? `[${ANY}]` : token === '[]' ? `[^${ANY}]` : token;
  });
  return `^(?:${body})$`;
}
