import type { Color } from '@x/figures';

type Thing =
  'presence' | 'average' | 'departures' | 'arrivals' | 'residence' | 'residenceByDeparture' | 'sojourn' | 'guide';

/** One thing keeps one colour in every chart. */
export const COLORS: Readonly<Record<Thing, Color>> = {
  presence: 0,
  average: 1,
  departures: 2,
  arrivals: 3,
  residence: 4,
  residenceByDeparture: 5,
  sojourn: 2,
  guide: 'neutral',
};
