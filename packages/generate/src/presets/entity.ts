import type { City, Country, Name } from '@x/locales';
import type { Draws } from '../fields/draws.js';
import { lazy } from '../lazy.js';
import { Listing } from './listing.js';

export type GivenName = Readonly<{ name: Name; sex: 'female' | 'male' }>;

/** A postcode, which is the finest that the data knows of a place. */
export type Place = Readonly<{ city: City; postcode: string; areaCode: string; weight: number }>;

function placesOf({ cities }: Country, isWeighted: boolean): Place[] {
  const places: Place[] = [];
  for (const city of cities) {
    const { postcodes, areaCodes, population } = city;
    const weight = (isWeighted ? population : 1) / postcodes.length;
    for (let i = 0; i < postcodes.length; i++)
      places.push({ city, postcode: postcodes[i]!, areaCode: areaCodes[i % areaCodes.length]!, weight });
  }
  return places;
}

function givenNameListing(draws: Draws, { givenNames }: Country, isWeighted: boolean): Listing<GivenName> {
  const items: GivenName[] = [];
  const weights: number[] = [];
  for (const sex of ['female', 'male'] as const) {
    const names = givenNames[sex];
    const total = isWeighted ? names.reduce((sum, { weight }) => sum + weight, 0) : names.length;
    for (const name of names) {
      items.push({ name, sex });
      weights.push((isWeighted ? name.weight : 1) / total);
    }
  }
  return new Listing(draws, 'given name', items, weights);
}

/** The hidden person and place that a row stands on. Presets are views of it, which is why they agree with each other. */
export class Entity {
  readonly draws: Draws;
  readonly givenName: () => Listing<GivenName>;
  readonly familyName: () => Listing<Name>;
  readonly place: () => Listing<Place>;
  private readonly parts = new Map<unknown, unknown>();

  constructor(draws: Draws, country: () => Country, isWeighted: boolean) {
    this.draws = draws;
    this.givenName = lazy(() => givenNameListing(draws, country(), isWeighted));
    this.familyName = lazy(() => {
      const { familyNames } = country();
      return new Listing(
        draws,
        'family name',
        familyNames,
        isWeighted ? familyNames.map(({ weight }) => weight) : undefined,
      );
    });
    this.place = lazy(() => {
      const places = placesOf(country(), isWeighted);
      return new Listing(
        draws,
        'place',
        places,
        places.map(({ weight }) => weight),
      );
    });
  }

  /** A further fact about the entity that several presets show, made once by `create`. */
  part<Context, Part>(create: (context: Context) => Part, context: Context): Part {
    if (!this.parts.has(create)) this.parts.set(create, create(context));
    return this.parts.get(create) as Part;
  }
}
