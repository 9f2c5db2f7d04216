import type { Color, Panel, Series } from '@x/figures';
import type { Quantity } from '../path/quantities.js';
import type { Canvas, EventKind } from './canvas.js';
import { COLORS } from './palette.js';

// Each function gives one panel over time. The catalogue stacks them into figures.

const ITEMS = { label: 'Items' };
const durationAxis = ({ timeUnit }: Canvas): Panel['y'] => ({ label: 'Time', unit: timeUnit });
const rateAxis = ({ rateUnit }: Canvas): Panel['y'] => ({ label: 'Items', unit: rateUnit });

function curve(canvas: Canvas, title: string, y: Panel['y'], quantity: Quantity, color: Color): Panel {
  return { title, y, series: [canvas.line('', quantity, color), ...canvas.marks(quantity)] };
}

export function presence(canvas: Canvas, only?: EventKind): Panel {
  const color = COLORS[only ?? 'presence'];
  const title = canvas.title(
    `N(t), items present${only === undefined ? '' : `, with the ${only}`}`,
    'N(t) = A(T) − D(T)',
  );
  const area: Series = { kind: 'area', name: '', ...canvas.steps('N'), color, isStepped: true };
  return { title, y: ITEMS, series: [area, ...canvas.marks('N', only && [only])] };
}

export const timeAverage = (canvas: Canvas): Panel =>
  curve(canvas, canvas.title('L(T), time average of N', 'L(T) = H(T) / T'), ITEMS, 'L', COLORS.average);

export const averageOverPresence = (canvas: Canvas): Panel => ({
  title: canvas.title('N(t) and its time average L(T)', 'L(T) = (1/T) ∫ N(t) dt'),
  y: ITEMS,
  series: [
    { kind: 'step', name: 'N(t)', ...canvas.steps('N'), color: COLORS.presence, isFaint: true },
    canvas.line('L(T)', 'L', COLORS.average),
    ...canvas.marks('N'),
  ],
});

export const presenceMass = (canvas: Canvas): Panel =>
  curve(
    canvas,
    canvas.title('H(T), cumulative presence mass', 'H(T) = ∫ N(t) dt'),
    { label: 'Presence', unit: `item-${canvas.timeUnit}` },
    'H',
    COLORS.presence,
  );

const count = (canvas: Canvas, kind: EventKind, name: string): Series => ({
  kind: 'step',
  name,
  ...canvas.steps(kind === 'arrivals' ? 'A' : 'D'),
  color: COLORS[kind],
});
const countMarks = (canvas: Canvas, kind: EventKind): Series[] =>
  canvas.options.withEventMarks ? canvas.marks(kind === 'arrivals' ? 'A' : 'D', [kind]) : [];

export function cumulative(canvas: Canvas, kind: EventKind): Panel {
  const [symbol, events] = kind === 'arrivals' ? ['A(T)', 'starts'] : ['D(T)', 'ends'];
  return {
    title: canvas.title(`${symbol}, cumulative ${kind}`, `${symbol} = the number of ${events} up to T`),
    y: ITEMS,
    series: [count(canvas, kind, ''), ...countMarks(canvas, kind)],
  };
}

export const cumulativeFlow = (canvas: Canvas): Panel => ({
  title: canvas.title('Cumulative flow', 'the gap is N(t), and its area H(T)'),
  y: ITEMS,
  series: [
    {
      kind: 'band',
      name: 'Present',
      ...canvas.steps('A'),
      lower: canvas.steps('D').y,
      color: COLORS.presence,
      isStepped: true,
    },
    count(canvas, 'arrivals', 'A(T), arrivals'),
    count(canvas, 'departures', 'D(T), departures'),
    ...countMarks(canvas, 'arrivals'),
    ...countMarks(canvas, 'departures'),
  ],
});

export const arrivalRate = (canvas: Canvas): Panel =>
  canvas.withRateAxis(
    curve(
      canvas,
      canvas.title('Λ(T), cumulative arrival rate', 'Λ(T) = A(T) / T'),
      rateAxis(canvas),
      'Lambda',
      COLORS.arrivals,
    ),
  );

export const departureRate = (canvas: Canvas): Panel =>
  canvas.withoutOpeningSpike(
    curve(
      canvas,
      canvas.title('Θ(T), cumulative departure rate', 'Θ(T) = D(T) / T'),
      rateAxis(canvas),
      'Theta',
      COLORS.departures,
    ),
  );

export const empiricalRate = (canvas: Canvas): Panel =>
  canvas.withRateAxis(
    curve(
      canvas,
      canvas.title('λ*(T), empirical arrival rate', 'λ*(T) = starts / T'),
      rateAxis(canvas),
      'lambdaStar',
      COLORS.arrivals,
    ),
  );

export const bothRates = (canvas: Canvas): Panel =>
  canvas.withRateAxis({
    title: canvas.title('Arrival and departure rates', 'Λ(T) − Θ(T) = N(t) / T'),
    y: rateAxis(canvas),
    series: [
      canvas.line('Λ(T), arrivals', 'Lambda', COLORS.arrivals),
      canvas.line('Θ(T), departures', 'Theta', COLORS.departures),
    ],
  });

export const arrivalRates = (canvas: Canvas): Panel =>
  canvas.withRateAxis({
    title: canvas.title('Λ(T) and the empirical rate λ*(T)', 'both are A(T) / T'),
    y: rateAxis(canvas),
    series: [
      canvas.line('Λ(T)', 'Lambda', COLORS.arrivals),
      canvas.line('λ*(T)', 'lambdaStar', COLORS.guide, { isDashed: true }),
    ],
  });

export const residence = (canvas: Canvas): Panel =>
  curve(
    canvas,
    canvas.title('w(T), average residence time', 'w(T) = H(T) / A(T)'),
    durationAxis(canvas),
    'w',
    COLORS.residence,
  );

export const residenceByDeparture = (canvas: Canvas): Panel =>
  curve(
    canvas,
    canvas.title('w′(T), residence time per departure', 'w′(T) = H(T) / D(T)'),
    durationAxis(canvas),
    'wPrime',
    COLORS.residenceByDeparture,
  );

export const sojourn = (canvas: Canvas): Panel =>
  curve(
    canvas,
    canvas.title('W*(T), average sojourn time', 'W*(T) = the mean of end − start, over ended items'),
    durationAxis(canvas),
    'WStar',
    COLORS.sojourn,
  );

const residenceLine = (canvas: Canvas): Series => canvas.line('w(T), per arrival', 'w', COLORS.residence);
const byDepartureLine = (canvas: Canvas): Series =>
  canvas.line('w′(T), per departure', 'wPrime', COLORS.residenceByDeparture);

export const processTimes = (canvas: Canvas, hasPrime = false): Panel => ({
  title: canvas.title('Average residence and sojourn times', 'w(T) = H(T) / A(T)'),
  y: durationAxis(canvas),
  series: [
    residenceLine(canvas),
    ...(hasPrime ? [byDepartureLine(canvas)] : []),
    canvas.line('W*(T), of ended items', 'WStar', COLORS.sojourn),
  ],
});

function sojournDots({ analysis: { items, unit } }: Canvas, name: string): Series {
  return {
    kind: 'points',
    name,
    x: items.end,
    y: items.sojourn.map((seconds) => seconds / unit.seconds),
    color: COLORS.sojourn,
  };
}

export const sojournScatter = (canvas: Canvas): Panel => ({
  title: canvas.title('Sojourn time of each item, at its end', 'd = end − start'),
  y: durationAxis(canvas),
  series: [sojournDots(canvas, '')],
});

export const sojournsAndAverages = (canvas: Canvas): Panel => ({
  title: 'Sojourn times and average residence times',
  y: durationAxis(canvas),
  series: [
    { ...sojournDots(canvas, 'An item, at its end'), isFaint: true },
    residenceLine(canvas),
    byDepartureLine(canvas),
  ],
});

export function residenceScatter(canvas: Canvas): Panel {
  const { items, unit, final } = canvas.analysis;
  const x = items.start.map((start) => (Number.isNaN(start) ? final.t0 : start));
  const times = (wantsOpen: boolean): Float64Array =>
    items.end.map((end, i) =>
      Number.isNaN(end) === wantsOpen ? ((wantsOpen ? final.tn : end) - x[i]!) / unit.seconds : Number.NaN,
    );
  return {
    title: canvas.title('Residence time of each item, at its start', 'min(end, T) − start'),
    y: durationAxis(canvas),
    series: [
      { kind: 'points', name: 'Completed', x, y: times(false), color: COLORS.sojourn },
      { kind: 'points', name: 'Open, age so far', x, y: times(true), color: COLORS.average },
    ],
  };
}
