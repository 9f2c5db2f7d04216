import { createPermutation, forkKey, type Permutation } from '@x/rng';
import type { Source } from '../batch/batch.js';
import { textVector } from '../batch/vector.js';
import type { Column } from '../fields/column.js';
import { POWERS_OF_TEN } from '../text/numbers.js';
import { digits, entries, inOrder, paired } from './pieces.js';
import type { Preset, PresetContext } from './preset.js';

/** What stands before the family name, and how often. */
const STYLES: readonly (readonly [weight: number, before: (given: string) => string])[] = [
  [8, (given) => `${given}.`],
  [4, (given) => given],
  [2, (given) => `${given}_`],
  [4, (given) => given.charAt(0)],
  [2, (given) => `${given.charAt(0)}.`],
];

type Weighted = readonly [text: string, weight: number];

const DOMAIN_WEIGHTS = [10, 4, 3, 2, 2, 1];
/** `.invalid` is reserved, so that no test mail can ever be delivered. */
const SAFE_DOMAINS = ['mail', 'inbox', 'post', 'webmail', 'home', 'net'].map((host) => `${host}.example.invalid`);
const REAL_DOMAINS = ['gmail.com', 'yahoo.com', 'outlook.com', 'hotmail.com', 'icloud.com', 'aol.com'];

/** Half the handles end in a number from 1 to 99. */
const NUMBERS: readonly Weighted[] = Array.from({ length: 100 }, (_, i) => (i === 0 ? ['', 99] : [String(i), 1]));

/**
 * A different number for every row, as short as its place allows: two digits for the first 90 rows, three for the
 * next 900, and so on. It does not depend on the row count, so a longer table starts with the same rows.
 */
function distinctNumbers({ draws }: PresetContext): Source<Float64Array> {
  const bands: Permutation[] = [];
  return (batch) => {
    const out = batch.floats();
    let band = 1;
    for (let i = 0; i < batch.count; i++) {
      const plain = batch.rows[i]! + 10;
      while (plain < POWERS_OF_TEN[band]!) band--;
      while (plain >= POWERS_OF_TEN[band + 1]!) band++;
      const least = POWERS_OF_TEN[band]!;
      bands[band] ??= createPermutation(forkKey(draws.key, band), 9 * least);
      out[i] = least + bands[band]!.at(plain - least);
    }
    return out;
  };
}

function handleColumn(context: PresetContext, domains: readonly Weighted[]): Column {
  const { entity, draws, field } = context;
  const [given, family] = [entity.givenName(), entity.familyName()];
  const style = draws.weighted(
    'style',
    STYLES.map(([weight]) => weight),
  );
  const starts: string[] = [];
  for (const { name } of given.items) for (const [, before] of STYLES) starts.push(before(name.ascii));
  // Names have no digits, so a distinct number makes a distinct handle without touching the person.
  const isDistinct = field.spec.unique === true;
  const endings = (isDistinct ? [['', 1] as const] : NUMBERS).flatMap(([number, weight]) =>
    domains.map(([domain, share]): Weighted => [number + domain, weight * share]),
  );
  const ending = draws.weighted(
    'ending',
    endings.map(([, weight]) => weight),
  );
  const handle = inOrder([
    entries({ codes: paired(given.choice.indices, style.indices, STYLES.length), texts: starts }),
    entries({ codes: family.choice.indices, texts: family.items.map(({ ascii }) => ascii) }),
    ...(isDistinct ? [digits(distinctNumbers(context))] : []),
    entries({ codes: ending.indices, texts: endings.map(([text]) => text) }),
  ]);
  return { values: textVector(handle, true), isDistinct };
}

export const HANDLE_PRESETS: Readonly<Record<'email' | 'user_name', Preset>> = {
  user_name: (context) => handleColumn(context, [['', 1]]),
  email(context) {
    const domains = context.isSafe ? SAFE_DOMAINS : REAL_DOMAINS;
    return handleColumn(
      context,
      domains.map((domain, i) => [`@${domain}`, DOMAIN_WEIGHTS[i]!]),
    );
  },
};
