import type { Source } from '../batch/batch.js';
import { type Piece, rescaled, textVector } from '../batch/vector.js';
import type { Draws, Slot } from '../fields/draws.js';
import { MOST_TRACKED_ROWS } from '../unique/tracked.js';
import type { Place } from './entity.js';
import { arePlain, digits, entries, inOrder, literal, oneOf } from './pieces.js';
import type { Preset, PresetContext } from './preset.js';

/** North American exchanges: 200 to 999, without the service codes (211, 911) and the 555 of fiction. */
const EXCHANGES = Array.from({ length: 800 }, (_, i) => String(200 + i)).filter(
  (code) => !code.endsWith('11') && code !== '555',
);

/** Plates leave out the letters that look like digits. */
const PLATE_LETTERS = 'ABCDEFGHJKLMNPRSTUVWXYZ';

function phoneLine(layout: string, draws: Draws, area: Piece): Readonly<{ piece: Piece; slots: Slot[] }> {
  const slots: Slot[] = [];
  const choose = (size: number): Source<Float64Array> => {
    const choice = draws.choice(`${layout} ${slots.length}`, size);
    slots.push(choice);
    return choice.indices;
  };
  const pieces = layout.match(/\{area\}|%##|%|#+|[^{%#]+/g)!.map((token) => {
    if (token === '{area}') return area;
    if (token === '%##') return entries({ codes: choose(EXCHANGES.length), texts: EXCHANGES });
    if (token === '%') return digits(rescaled(choose(8), 2));
    return token.startsWith('#') ? digits(choose(10 ** token.length), token.length) : literal(token);
  });
  return { piece: inOrder(pieces), slots };
}

function largestAreaShare(places: readonly Place[]): number {
  const weights = new Map<string, number>();
  for (const { areaCode, weight } of places) weights.set(areaCode, (weights.get(areaCode) ?? 0) + weight);
  return Math.max(...weights.values()) / places.reduce((sum, { weight }) => sum + weight, 0);
}

function phoneNumber({ entity, draws, catalogue, field, isSafe }: PresetContext): ReturnType<Preset> {
  const { layout, fictionLayouts } = catalogue.country().phone;
  const area = entity.place().view('area code', ({ areaCode }) => areaCode);
  const layouts = isSafe ? fictionLayouts : [layout];
  const lines = layouts.map((each) => phoneLine(each, draws, entries(area)));
  const range = draws.choice('range', lines.length);
  const ownSlots = [range, ...lines.flatMap(({ slots }) => slots)];
  return {
    values: textVector(
      oneOf(
        range.indices,
        lines.map(({ piece }) => piece),
      ),
      arePlain(layouts),
    ),
    widen: isSafe ? 'set "safe: false" to go beyond the numbers kept for fiction' : undefined,
    identity() {
      // The place is taken over only as a last resort, since that changes which cities the other fields show.
      const [rows, inOneArea] = [catalogue.rowsOf(field.table), ownSlots.reduce((count, { size }) => count * size, 1)];
      if (rows <= inOneArea) return ownSlots;
      const fitsByRedrawing =
        rows <= MOST_TRACKED_ROWS && rows * largestAreaShare(entity.place().items) <= 0.6 * inOneArea;
      return fitsByRedrawing ? undefined : [...ownSlots, area.slot()];
    },
  };
}

function licensePlate({ entity, draws }: PresetContext): ReturnType<Preset> {
  const { codes, texts: layouts } = entity
    .place()
    .view('plate layout', ({ city }) => city.region.plateLayout)
    .distinct();
  const uniforms = draws.uniforms('value');
  const widest = Math.max(...layouts.map((layout) => layout.length));
  const plate: Piece = (batch, rows) => {
    const [chosen, fractions] = [batch.get(codes), uniforms(batch)];
    rows.reserve(widest);
    const { bytes, ends } = rows;
    for (let i = 0; i < batch.count; i++) {
      // One draw has bits enough for the whole plate: each character takes its leading digit in turn.
      let fraction = fractions[i]!;
      for (const char of layouts[chosen[i]!]!) {
        const options = char === '#' ? '0123456789' : char === '?' ? PLATE_LETTERS : char;
        const index = Math.floor(fraction * options.length);
        fraction = fraction * options.length - index;
        bytes[ends[i]!++] = options.charCodeAt(index);
      }
    }
  };
  return { values: textVector(plate, true) };
}

export const NUMBERED_PRESETS: Readonly<Record<'phone_number' | 'license_plate', Preset>> = {
  phone_number: phoneNumber,
  license_plate: licensePlate,
};
