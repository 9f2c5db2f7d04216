import { type Figure, formatCount, formatNumber, formatShare, type Note, type Series } from '@x/figures';
import { DAY } from '../path/path.js';
import type { Quantity } from '../path/quantities.js';
import { formatDuration } from '../text/words.js';
import type { Canvas } from './canvas.js';
import { COLORS } from './palette.js';

const L_AXIS = { label: 'L(T)', unit: 'items' };

function product({ analysis: { path } }: Canvas, rate: Quantity, time: Quantity): Float64Array {
  const times = path.series(time);
  return path.series(rate).map((value, i) => value * times[i]!);
}

export function invariant(canvas: Canvas, side: 'arrivals' | 'departures'): Figure {
  const [symbol, y] =
    side === 'arrivals'
      ? ['Λ(T)·w(T)', product(canvas, 'Lambda', 'w')]
      : ['Θ(T)·w′(T)', product(canvas, 'Theta', 'wPrime')];
  const dots: Series = {
    kind: 'points',
    name: 'An observation',
    x: canvas.analysis.path.series('L'),
    y,
    color: COLORS[side],
  };
  return canvas.alone(
    { title: `Little's Law: L(T) = ${symbol}`, y: { label: symbol, unit: 'items' }, series: [dots], diagonal: 'Equal' },
    L_AXIS,
  );
}

export function coherence(canvas: Canvas): Figure {
  const { path, coherence: score } = canvas.analysis;
  const { epsilon, horizonDays, within, total } = score;
  const elapsed = path.series('T');
  const y = product(canvas, 'lambdaStar', 'WStar');
  const x = path
    .series('L')
    .map((L, i) => (elapsed[i]! >= horizonDays * DAY && L > 0 && !Number.isNaN(y[i]) ? L : Number.NaN));
  const top = x.reduce((most, L) => Math.max(most, L || 0), 0);
  const band: Series = {
    kind: 'band',
    name: `Within ${formatShare(epsilon)}`,
    x: [0, top],
    y: [0, top * (1 + epsilon)],
    lower: [0, top * Math.max(0, 1 - epsilon)],
    color: 'good',
  };
  const dots: Series = {
    kind: 'points',
    name: `An observation after the first ${formatDuration(horizonDays * DAY)}`,
    x,
    y,
    color: COLORS.presence,
  };
  const title =
    total === 0
      ? 'Coherence: no observation lies past the horizon'
      : `Coherence: ${formatCount(within)} of ${formatCount(total)} observations (${formatShare(within / total)})`;
  return canvas.alone(
    { title, y: { label: 'λ*(T)·W*(T)', unit: 'items' }, series: total === 0 ? [] : [band, dots], diagonal: 'Equal' },
    L_AXIS,
  );
}

type Point = readonly [x: number, y: number];
type Range = readonly [least: number, most: number];

const PLANE_LINES = 8;

function rangeOf(values: readonly number[]): Range {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return most > least ? [least, most] : [least - 0.5, most + 0.5];
}

/** A point of the unit cube, seen from above and to one side. */
const project = (rate: number, time: number, height: number): Point => [
  rate - 0.75 * time,
  0.12 * rate + 0.3 * time + 0.9 * height,
];

/** Polylines as one series, with a gap between them. */
function lines(name: string, paths: readonly (readonly Point[])[], style: Pick<Series, 'color' | 'isFaint'>): Series {
  const points = paths.flatMap((path) => [...path, [path.at(-1)![0], Number.NaN] as const]);
  return { kind: 'line', name, x: points.map(([x]) => x), y: points.map(([, y]) => y), ...style };
}

const MOST_PATH_POINTS = 4000;
/** In the first instants Λ is huge and w tiny, which would squeeze the rest of the path into a corner. */
const SKIPPED_SHARE = 0.01;

export function manifold(canvas: Canvas): Figure {
  const { series, final } = canvas.analysis.path;
  const elapsed = series('T');
  const [rates, times] = [canvas.values('Lambda', series), canvas.values('w', series)];
  const stride = Math.ceil(rates.length / MOST_PATH_POINTS);
  const logs: Point[] = [];
  for (let i = (rates.length - 1) % stride; i < rates.length; i += stride) {
    if (elapsed[i]! >= SKIPPED_SHARE * final.elapsed && rates[i]! > 0 && times[i]! > 0)
      logs.push([Math.log(rates[i]!), Math.log(times[i]!)]);
  }
  const figure = (drawn: readonly Series[], notes: readonly Note[]): Figure => ({
    ...canvas.alone(
      { title: 'The path on the plane ln L = ln Λ + ln w', y: { label: '' }, series: drawn, notes },
      { label: '' },
    ),
    isBare: true,
  });
  if (logs.length === 0) return figure([], []);

  const [rateRange, timeRange] = [rangeOf(logs.map(([rate]) => rate)), rangeOf(logs.map(([, time]) => time))];
  const [rateSpan, timeSpan] = [rateRange[1] - rateRange[0], timeRange[1] - timeRange[0]];
  const onPlane = (rate: number, time: number): Point =>
    project(rate, time, (rate * rateSpan + time * timeSpan) / (rateSpan + timeSpan));
  const path = logs.map(([rate, time]) => onPlane((rate - rateRange[0]) / rateSpan, (time - timeRange[0]) / timeSpan));
  const mesh = Array.from({ length: PLANE_LINES + 1 }, (_, i) => i / PLANE_LINES).flatMap((at) => [
    [onPlane(at, 0), onPlane(at, 1)],
    [onPlane(0, at), onPlane(1, at)],
  ]);
  const frame = [
    [
      project(0, 1, 1),
      project(0, 1, 0),
      project(0, 0, 0),
      project(1, 0, 0),
      project(1, 0, rateSpan / (rateSpan + timeSpan)),
    ],
  ];
  const note = ([x, y]: Point, name: string, [least, most]: Range): Note => ({
    x,
    y,
    text: `${name}: ${formatNumber(least)} to ${formatNumber(most)}`,
  });
  const dot = (name: string, [x, y]: Point, color: Series['color']): Series => ({
    kind: 'points',
    name,
    x: [x],
    y: [y],
    color,
  });
  return figure(
    [
      lines('The plane', mesh, { color: COLORS.guide, isFaint: true }),
      lines('', frame, { color: COLORS.guide }),
      lines('The path', [path], { color: COLORS.presence }),
      dot(`${formatShare(SKIPPED_SHARE)} into the window`, path[0]!, 'good'),
      dot('At its end', path.at(-1)!, 'bad'),
    ],
    [
      note(project(0.6, 0, -0.13), `ln Λ (${canvas.rateUnit})`, rateRange),
      note(project(0, 0.8, -0.3), `ln w (${canvas.timeUnit})`, timeRange),
      note(project(0, 1, 1.05), 'ln L', [rateRange[0] + timeRange[0], rateRange[1] + timeRange[1]]),
    ],
  );
}
