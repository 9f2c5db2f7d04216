/** The alpha-3 code of each country that has a data file, by its alpha-2 code. */
const ALPHA_3: Readonly<Record<string, string>> = { US: 'USA' };

const LOCALE = /^[A-Z]{2,3}(?:[_-][A-Z]{4})?[_-]([A-Z]{2})$/;

/** The codes that `loadCountry` takes, in alphabetical order. */
export function countryCodes(): string[] {
  return Object.keys(ALPHA_3).sort();
}

/** The code for `US`, `USA`, `en_US` or `en-US`, in any case. Undefined if there is no data for that country. */
export function countryCode(name: string): string | undefined {
  const upper = name.toUpperCase();
  const wanted = LOCALE.exec(upper)?.[1] ?? upper;
  return countryCodes().find((code) => code === wanted || ALPHA_3[code] === wanted);
}
