import type { BySex, City, Country, Name, Region } from './country.js';

const FORMAT_VERSION = 1;

/** The ASCII spelling is left out where it is just the text in lower case. */
type NameRow = readonly [text: string, weight: number, ascii?: string];

type CityRow = readonly [
  name: string,
  regionCode: string,
  latitude: number,
  longitude: number,
  population: number,
  timeZone: string,
  postcodes: readonly string[],
  areaCodes: readonly string[],
];

/** A country as it is stored. The long lists hold rows, which are half the size of objects. */
export type CountryFile = Omit<Country, 'givenNames' | 'familyNames' | 'cities'> &
  Readonly<{
    formatVersion: number;
    givenNames: BySex<readonly NameRow[]>;
    familyNames: readonly NameRow[];
    cities: readonly CityRow[];
  }>;

export function fromFile({ formatVersion, givenNames, familyNames, cities, ...rest }: CountryFile): Country {
  if (formatVersion !== FORMAT_VERSION) {
    throw new Error(
      `the data for ${rest.code} has format ${formatVersion}, not ${FORMAT_VERSION}; reinstall the package`,
    );
  }
  const regions = new Map(rest.regions.map((region) => [region.code, region]));
  return {
    ...rest,
    givenNames: { female: givenNames.female.map(toName), male: givenNames.male.map(toName) },
    familyNames: familyNames.map(toName),
    cities: cities.map((row) => toCity(row, regions.get(row[1])!)),
  };
}

// Rows are read by index: destructuring goes through an iterator, which is slow in code that runs only once.
function toName(row: NameRow): Name {
  return { text: row[0], ascii: row[2] ?? row[0].toLowerCase(), weight: row[1] };
}

function toCity(row: CityRow, region: Region): City {
  return {
    name: row[0],
    region,
    latitude: row[2],
    longitude: row[3],
    population: row[4],
    timeZone: row[5],
    postcodes: row[6],
    areaCodes: row[7],
  };
}
