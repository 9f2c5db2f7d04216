import type { Source } from '../batch/batch.js';
import { codeVector, FLOAT, numberVector, type Piece, rescaled, textVector } from '../batch/vector.js';
import { choiceColumn } from '../fields/choice.js';
import type { Column } from '../fields/column.js';
import type { Slot } from '../fields/draws.js';
import type { Place } from './entity.js';
import { Listing, type View, viewColumn } from './listing.js';
import { arePlain, digits, entries, filled, inOrder, NOTHING, oneOf } from './pieces.js';
import type { Preset, PresetContext } from './preset.js';

const HOUSE_NUMBERS = 9999;
const UNIT_NUMBERS = 399;
const SHARE_IN_UNITS = 0.2;
/** About two kilometres, which stays inside even a small city. */
const SCATTER_DEGREES = 0.02;

const viewOf = ({ entity }: PresetContext, name: string, textOf: (place: Place) => string): View =>
  entity.place().view(name, textOf);

export const cityOf = (context: PresetContext): View => viewOf(context, 'city', ({ city }) => city.name);
const postcodeOf = (context: PresetContext): View => viewOf(context, 'postcode', ({ postcode }) => postcode);
const regionOf = (context: PresetContext): View => viewOf(context, 'region', ({ city }) => city.region.code);

type Street = Readonly<{ line: Piece; slots: readonly Slot[]; isPlain: boolean }>;

function streetOf({ entity: { draws }, catalogue }: PresetContext): Street {
  const { streetLayout, unitLayout, streetNames, streetSuffixes, units } = catalogue.country().address;
  const listed = (label: string, texts: readonly string[], weights?: number[]): View =>
    new Listing(draws, label, texts, weights).view('text', (text) => text);
  // Low numbers are the commonest, since every street has them.
  const number = draws.weighted(
    'house',
    Float64Array.from({ length: HOUSE_NUMBERS }, (_, i) => 1 / (i + 300)),
  );
  const name = listed('street', streetNames);
  const suffix = listed(
    'street suffix',
    streetSuffixes,
    streetSuffixes.map((_, i) => 1 / (i + 2)),
  );
  const house = filled(streetLayout, {
    number: digits(rescaled(number.indices, 1)),
    name: entries(name),
    suffix: entries(suffix),
  });
  const unit = {
    unit: entries(listed('unit', units)),
    number: digits(rescaled(draws.choice('unit number', UNIT_NUMBERS).indices, 1)),
  };
  const isInUnit = draws.weighted('is in unit', [1 - SHARE_IN_UNITS, SHARE_IN_UNITS]);
  const [before, after] = unitLayout
    .split('{street}')
    .map((part) => (part === '' ? [] : [oneOf(isInUnit.indices, [NOTHING, filled(part, unit)])]));
  return {
    line: inOrder([...before!, house, ...after!]),
    slots: [number, name.slot(), suffix.slot()],
    isPlain: arePlain([streetLayout, unitLayout, ...streetNames, ...streetSuffixes, ...units]),
  };
}

function coordinate(context: PresetContext, axis: 'latitude' | 'longitude'): Column {
  const centres = context.entity.place().numbers(({ city }) => city[axis]);
  const scatter = context.draws.uniforms('scatter');
  const degrees: Source<Float64Array> = (batch) => {
    const [centre, out] = [batch.get(centres), scatter(batch)];
    for (let i = 0; i < batch.count; i++)
      out[i] = Math.floor((centre[i]! + (2 * out[i]! - 1) * SCATTER_DEGREES) * 1e6) / 1e6;
    return out;
  };
  return { values: numberVector(degrees, FLOAT) };
}

type PlacePresetName =
  | 'address'
  | 'street_address'
  | 'city'
  | 'state'
  | 'state_code'
  | 'postcode'
  | 'country'
  | 'country_code'
  | 'latitude'
  | 'longitude'
  | 'timezone';

export const PLACE_PRESETS: Readonly<Record<PlacePresetName, Preset>> = {
  city: (context) => viewColumn(cityOf(context)),
  postcode: (context) => viewColumn(postcodeOf(context)),
  state_code: (context) => viewColumn(regionOf(context)),
  state(context) {
    const { codes, texts, slot } = regionOf(context);
    const names = new Map(context.catalogue.country().regions.map(({ code, name }) => [code, name]));
    return {
      values: codeVector(
        codes,
        texts.map((code) => names.get(code)),
      ),
      identity: () => [slot()],
    };
  },
  timezone: (context) => viewColumn(viewOf(context, 'time zone', ({ city }) => city.timeZone)),
  country: (context) => ({ ...choiceColumn(context, [context.catalogue.country().name]), widen: undefined }),
  country_code: (context) => ({ ...choiceColumn(context, [context.catalogue.country().code]), widen: undefined }),
  latitude: (context) => coordinate(context, 'latitude'),
  longitude: (context) => coordinate(context, 'longitude'),
  street_address(context) {
    const { line, slots, isPlain } = context.entity.part(streetOf, context);
    return { values: textVector(line, isPlain), identity: () => slots };
  },
  address(context) {
    const { line, slots } = context.entity.part(streetOf, context);
    const address = filled(context.catalogue.country().address.layout, {
      street: line,
      city: entries(cityOf(context)),
      regionCode: entries(regionOf(context)),
      postcode: entries(postcodeOf(context)),
    });
    return { values: textVector(address, false), identity: () => slots };
  },
};
