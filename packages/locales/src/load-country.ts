import { readFileSync } from 'node:fs';
import { countryCodes } from './codes.js';
import type { Country } from './country.js';
import { fromFile } from './country-file.js';

const loaded = new Map<string, Country>();

/** Reads one country's data, once. `code` is one of `countryCodes()`; `countryCode` finds it for other spellings. */
export function loadCountry(code: string): Country {
  let country = loaded.get(code);
  if (country === undefined) {
    if (!countryCodes().includes(code)) {
      throw new RangeError(`there is no data for the country "${code}"; use one of: ${countryCodes().join(', ')}`);
    }
    // Bundles rely on this path too: they keep `data` beside the folder that holds their code.
    country = fromFile(JSON.parse(readFileSync(new URL(`../data/${code}.json`, import.meta.url), 'utf8')));
    loaded.set(code, country);
  }
  return country;
}
