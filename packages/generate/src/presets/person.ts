import { addMonths, civilDate, compileLayout } from '@x/expr';
import type { Source } from '../batch/batch.js';
import { INT, numberVector, type Piece, rescaled, textVector } from '../batch/vector.js';
import type { Choice, Slot } from '../fields/draws.js';
import { timeStyle } from '../fields/times.js';
import { DAY } from '../text/times.js';
import { Listing, type View, viewColumn } from './listing.js';
import { arePlain, entries, filled, inOrder, literal, paired } from './pieces.js';
import { cityOf } from './place.js';
import type { Preset, PresetContext } from './preset.js';
import { HOBBIES, PASTIMES } from './word-lists.js';

const [YOUNGEST, OLDEST] = [22, 65];

const givenOf = ({ entity }: PresetContext): View => entity.givenName().view('text', ({ name }) => name.text);
const familyOf = ({ entity }: PresetContext): View => entity.familyName().view('text', ({ text }) => text);
const sexOf = ({ entity }: PresetContext): View => entity.givenName().view('sex', ({ sex }) => sex);

const wholeName = (context: PresetContext): Piece =>
  inOrder([entries(givenOf(context)), literal(' '), entries(familyOf(context))]);
const nameSlots = (context: PresetContext): Slot[] => [givenOf(context).slot(), familyOf(context).slot()];

/** One of the words for the person's sex in `share` of the rows, the first being the commonest, and else nothing. */
function bySex(
  context: PresetContext,
  label: string,
  words: Readonly<Record<string, readonly string[]>>,
  share: number,
  spaced: (word: string) => string,
): Piece {
  const levels = 200;
  const sex = sexOf(context).distinct();
  const texts = sex.texts.flatMap((each) =>
    Array.from({ length: levels }, (_, level) => {
      const place = level / (levels * share);
      const word = place < 1 ? words[each]![Math.floor(place * place * words[each]!.length)] : undefined;
      return word === undefined ? '' : spaced(word);
    }),
  );
  return entries({ codes: paired(sex.codes, context.entity.draws.choice(label, levels).indices, levels), texts });
}

type Birth = Readonly<{ days: Listing<number>; ages: Source<Float64Array>; ageOf(day: number): number }>;

function birthOf({ entity, catalogue }: PresetContext): Birth {
  const { now } = catalogue.schema;
  const dayOf = (age: number): number => Math.floor(addMonths(now, -12 * age) / DAY);
  const today = civilDate(now);
  const ageOf = (day: number): number => {
    const born = civilDate(day * DAY);
    return today.year - born.year - Number(today.month * 100 + today.day < born.month * 100 + born.day);
  };
  const first = dayOf(OLDEST + 1) + 1;
  const days = new Listing(
    entity.draws,
    'birth',
    Array.from({ length: dayOf(YOUNGEST) - first + 1 }, (_, i) => first + i),
  );
  return { days, ages: days.numbers(ageOf), ageOf };
}

const anyOf = (choice: Choice, texts: readonly string[]): Piece => entries({ codes: choice.indices, texts });

export const PERSON_PRESETS: Readonly<
  Record<'name' | 'name_full' | 'first_name' | 'last_name' | 'sex' | 'age' | 'birthdate' | 'bio', Preset>
> = {
  first_name: (context) => viewColumn(givenOf(context)),
  last_name: (context) => viewColumn(familyOf(context)),
  sex: (context) => viewColumn(sexOf(context)),
  name: (context) => ({
    values: textVector(wholeName(context), arePlain([...givenOf(context).texts, ...familyOf(context).texts])),
    identity: () => nameSlots(context),
  }),
  name_full(context) {
    const { titles, suffixes } = context.catalogue.country();
    const title = bySex(context, 'title', titles, 0.3, (word) => `${word} `);
    const suffix = bySex(context, 'suffix', suffixes, 0.08, (word) => ` ${word}`);
    return {
      values: textVector(inOrder([title, wholeName(context), suffix]), false),
      identity: () => nameSlots(context),
    };
  },
  age(context) {
    const { days, ages, ageOf } = context.entity.part(birthOf, context);
    return { values: numberVector(ages, INT), identity: () => [days.view('age', (day) => String(ageOf(day))).slot()] };
  },
  birthdate(context) {
    const { days } = context.entity.part(birthOf, context);
    const { choice, items } = days;
    const { layout, slack } = context.field;
    const [first, last] = [items[0]!, items.at(-1)!];
    return {
      values: numberVector(rescaled(choice.indices, first, DAY), timeStyle(context.field)),
      identity() {
        if (slack === 0) return [choice];
        const format = compileLayout(layout!);
        return [days.view(`birthdate ${layout}`, (day) => format(day * DAY)).slot()];
      },
      range: () => [first * DAY, last * DAY],
    };
  },
  bio(context) {
    const { draws } = context;
    const bio = filled('{name} lives in {city}, enjoys {hobby} and spends weekends {pastime}.', {
      name: entries(givenOf(context)),
      city: entries(cityOf(context)),
      hobby: anyOf(draws.choice('hobby', HOBBIES.length), HOBBIES),
      pastime: anyOf(draws.choice('pastime', PASTIMES.length), PASTIMES),
    });
    return { values: textVector(bio, false) };
  },
};
