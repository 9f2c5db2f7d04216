export type Name = Readonly<{
  text: string;
  /** Lower-case letters a to z only, for emails and user names: `obrien` for O'Brien. */
  ascii: string;
  /** A positive whole number, in proportion to how common the name is within its list. */
  weight: number;
}>;

export type BySex<T> = Readonly<{ female: T; male: T }>;

export type Region = Readonly<{
  name: string;
  code: string;
  /** `#` is a digit and `?` a capital letter: `#???###`. */
  plateLayout: string;
}>;

export type City = Readonly<{
  name: string;
  region: Region;
  latitude: number;
  longitude: number;
  population: number;
  /** An IANA name, such as `America/Chicago`. */
  timeZone: string;
  /** Postcodes of street addresses in this city. */
  postcodes: readonly string[];
  areaCodes: readonly string[];
}>;

export type AddressData = Readonly<{
  /** A whole address on one line, from `{street}`, `{city}`, `{regionCode}` and `{postcode}`. */
  layout: string;
  /** The `{street}` of an address, from `{number}`, `{name}` and `{suffix}`. */
  streetLayout: string;
  /** The `{street}` of an address within a building, from `{street}`, `{unit}` and `{number}`. */
  unitLayout: string;
  streetNames: readonly string[];
  streetSuffixes: readonly string[];
  /** Words for a part of a building, such as `Apt`. */
  units: readonly string[];
}>;

/** In a layout, `{area}` is one of the city's area codes, `#` is any digit and `%` a digit from 2 to 9. */
export type PhoneData = Readonly<{
  /** Without the plus sign. */
  callingCode: string;
  layout: string;
  /** The ranges that are kept for fiction, and so reach nobody. */
  fictionLayouts: readonly string[];
}>;

/** Names and cities are listed from the most common to the least. */
export type Country = Readonly<{
  /** ISO 3166-1 alpha-2. */
  code: string;
  name: string;
  givenNames: BySex<readonly Name[]>;
  familyNames: readonly Name[];
  titles: BySex<readonly string[]>;
  suffixes: BySex<readonly string[]>;
  regions: readonly Region[];
  cities: readonly City[];
  address: AddressData;
  phone: PhoneData;
}>;
