/** `plain` says that no number in the column has a thousands mark or a decimal comma, so that an engine can cast it. */
export type NumberConvention = Readonly<{ decimalMark: '.' | ','; plain: boolean }>;

/** Spaces of three widths, and the Swiss apostrophe. */
export const GROUP_MARKS = " \u00a0\u202f'’";
export const NOT_FINITE = '[+-]?(?:[Nn][Aa][Nn]|[Ii]nf(?:inity)?|INF)';

/** What a whole cell must match to be a number. JavaScript and RE2 read the pattern alike. */
export function numberPattern({ decimalMark }: NumberConvention): string {
  const [point, group] = decimalMark === '.' ? ['\\.', ','] : [',', '\\.'];
  const indian = decimalMark === '.' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  const grouped = `[1-9]\\d{0,2}(?:(?:${group}\\d{3})+|(?:[${GROUP_MARKS}]\\d{3})+)${indian}`;
  const bare = `(?:(?:0|[1-9]\\d*)(?:${point}\\d*)?|${point}\\d+)(?:[eE][+-]?\\d+)?`;
  return `[+-]?(?:${bare}|(?:${grouped})(?:${point}\\d+)?)|${NOT_FINITE}`;
}

/** Reads cells of one convention. A whole number past 2^53 is a bigint, and what is no number is undefined. */
export function numberReader(convention: NumberConvention): (text: string) => number | bigint | undefined {
  const pattern = new RegExp(`^(?:${numberPattern(convention)})$`);
  const marks = new RegExp(`[${GROUP_MARKS}${convention.decimalMark === '.' ? ',' : '.'}]`, 'g');
  return (text) => {
    if (!pattern.test(text)) return undefined;
    if (/inf/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    const bare = text.replace(marks, '').replace(',', '.');
    const value = Number(bare);
    return Number.isSafeInteger(value) || !/^[+-]?\d+$/.test(bare) ? value : BigInt(bare);
  };
}
