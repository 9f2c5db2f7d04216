import { LAYOUTS_JSON } from './layouts-data.js';

/** Patterns describe the whole of an upper-case value, and mean the same in JavaScript and in RE2. */
export type Layouts = Readonly<{
  code: string;
  alpha3: string;
  postcode?: string;
  iban?: string;
}>;

let countries: readonly Layouts[] | undefined;

/** How a country writes postcodes and IBANs, by its two- or three-letter code in any case. */
export function countryLayouts(country: string): Layouts | undefined {
  countries ??= JSON.parse(LAYOUTS_JSON);
  const wanted = country.toUpperCase();
  return countries!.find(({ code, alpha3 }) => code === wanted || alpha3 === wanted);
}
