import { dashesOf, paint } from '../svg/colors.js';
import { type Attributes, at, type Box, fill, round, stroke } from '../svg/elements.js';
import { isHistogram, type Layer } from './layers.js';
import type { Place } from './scale.js';
import { thinLine, thinPoints } from './thin.js';

/** Where a layer is drawn. */
export type Plot = Readonly<{ box: Box; x: Place; y: Place; isSideways: boolean }>;
type Point = readonly [x: number, y: number];

/** A line with more points than this is drawn finer, or it would be a solid block. */
const DENSE = 900;

export function lineStyle({ series, color }: Layer): Attributes {
  return {
    'stroke-width': series.isFaint ? 1 : 1.8,
    'stroke-opacity': series.isFaint ? 0.5 : undefined,
    'stroke-dasharray': 'isDashed' in series && series.isDashed ? '6 4' : dashesOf(color),
    'stroke-linejoin': 'bevel',
  };
}

/** An edge would make a stacked area of no height look like a thin one. */
export const hasEdge = ({ series }: Layer): boolean =>
  series.kind === 'area' ? !series.isStacked : series.kind === 'line' || series.kind === 'step';

export function fillOpacity({ series }: Layer): number {
  const isSolid = series.kind === 'bars' || (series.kind === 'area' && series.isStacked);
  return (isSolid ? 0.8 : 0.2) * (series.isFaint ? 0.5 : 1);
}

const dots = (points: readonly Point[], color: string, width: number, opacity?: number): string =>
  stroke(points.map(([x, y]) => `M${at(x, y)}h.01`).join(''), color, {
    'stroke-width': width,
    'stroke-linecap': 'round',
    'stroke-opacity': opacity,
  });

const polyline = (points: readonly Point[]): string =>
  `M${points
    .map(([x, y]) => at(x, y))
    .filter((each, i, all) => i === 0 || each !== all[i - 1])
    .join(' ')}`;

/** A fill down to zero has no lower edge on a log axis, so it goes to the axis's end. */
const orEnd = (place: Place, value: number, end: number): number =>
  value <= 0 && Number.isNaN(place(value)) ? end : place(value);

/** The upper and lower edges of each stretch between gaps. */
function stretches({ series, top, base }: Layer, { box, x, y }: Plot): { upper: Point[]; lower: Point[] }[] {
  const isStepped = series.kind === 'step' || ('isStepped' in series && series.isStepped === true);
  const columnOf: Place = (value) => Math.floor(Math.max(box.x - 1, Math.min(box.x + box.width + 1, x(value))));
  const found: { upper: Point[]; lower: Point[] }[] = [];
  let open: (typeof found)[number] | undefined;
  for (const i of thinLine(series.x, base === undefined ? [top] : [top, base], columnOf)) {
    const [left, high] = [x(series.x[i]!), y(top[i]!)];
    const low = base === undefined ? high : orEnd(y, base[i]!, box.y + box.height);
    if (isStepped && open !== undefined && !Number.isNaN(left)) {
      for (const edge of [open.upper, open.lower]) edge.push([left, edge.at(-1)![1]]);
    }
    if (Number.isNaN(left + high + low)) {
      open = undefined;
      continue;
    }
    if (open === undefined) {
      open = { upper: [], lower: [] };
      found.push(open);
    }
    open.upper.push([left, high]);
    open.lower.push([left, low]);
  }
  return found;
}

function drawCurve(layer: Layer, plot: Plot): string {
  const color = paint(layer.color);
  const all = stretches(layer, plot);
  const hasLength = ({ upper }: (typeof all)[number]): boolean => upper.some(([x, y]) => at(x, y) !== at(...upper[0]!));
  const long = all.filter(hasLength);
  const alone = all
    .filter((each) => !hasLength(each))
    .flatMap(({ upper, lower }) => {
      return layer.series.kind === 'band' ? [upper[0]!, lower[0]!] : [upper[0]!];
    });
  const outlines =
    layer.base && long.map(({ upper, lower }) => `${polyline([...upper, ...corners(lower).reverse()])}Z`);
  const isDense = long.reduce((count, { upper }) => count + upper.length, 0) > DENSE;
  const style = { ...lineStyle(layer), ...(isDense && { 'stroke-width': layer.series.isFaint ? 0.6 : 1.2 }) };
  const edge = !hasEdge(layer) ? '' : long.map(({ upper }) => polyline(corners(upper))).join('');
  return fill(outlines?.join('') ?? '', color, fillOpacity(layer)) + stroke(edge, color, style) + dots(alone, color, 5);
}

/** Leaves out the points in the middle of a level stretch. */
const corners = (points: readonly Point[]): Point[] =>
  points.filter(([, y], i) => y !== points[i - 1]?.[1] || y !== points[i + 1]?.[1]);

function drawPoints({ series, color }: Layer, { box, x, y }: Plot): string {
  const within =
    (place: Place, start: number, length: number): Place =>
    (value) => {
      const pixel = place(value);
      return pixel > start - 0.5 && pixel < start + length + 0.5 ? pixel : Number.NaN;
    };
  const found = thinPoints(series.x, series.y, within(x, box.x, box.width), within(y, box.y, box.height));
  const strength = series.isFaint ? 0.5 : 1;
  if ('mark' in series && series.mark === 'tick') {
    const d = found.map((dot) => `M${at(dot.x, dot.y - 6)}v12`).join('');
    return stroke(d, paint(color), { 'stroke-opacity': 0.8 * strength });
  }
  // Darker dots stand for more points, so that a thinned crowd still shows where it is thickest.
  const most = found.reduce((count, dot) => Math.max(count, dot.count), 1);
  const shades: Point[][] = [[], [], []];
  for (const dot of found) shades[Math.floor((3 * Math.log(dot.count)) / Math.log(most + 1))]!.push([dot.x, dot.y]);
  const width = found.length > 1500 ? 3.6 : found.length > 100 ? 5 : 7;
  const lightest = found.length > 1500 ? 0.5 : 0.7;
  return shades.map((each, i) => dots(each, paint(color), width, (lightest + i * 0.15) * strength)).join('');
}

function drawBars(layer: Layer, { box, x, y, isSideways }: Plot): string {
  const { top, base, sides } = layer;
  const [along, across] = isSideways ? [y, x] : [x, y];
  const bars = new Map<number, [from: number, to: number, low: number, high: number]>();
  for (let i = 0; i < top.length; i++) {
    const ends = [orEnd(across, base![i]!, isSideways ? box.x : box.y + box.height), across(top[i]!)];
    let [from, to] = [orEnd(along, sides!.from[i]!, box.x), along(sides!.to[i]!)];
    if (Number.isNaN(from + to + ends[0]! + ends[1]!) || top[i] === base![i]) continue;
    if (to - from < 1) [from, to] = [Math.floor(from), Math.floor(from) + 1];
    else if (isHistogram(layer.series) && to - from > 4) [from, to] = [from + 0.4, to - 0.4];
    // Bars that share a pixel become one, as long as the longest.
    const [, , ...earlier] = bars.get(from) ?? [];
    const [low, high] = [Math.min(...ends, ...earlier), Math.max(...ends, ...earlier)];
    // A count of one stays visible beside a count of a million.
    bars.set(from, isSideways ? [from, to, low, Math.max(high, low + 1)] : [from, to, Math.min(low, high - 1), high]);
  }
  const outlines = [...bars.values()].map(([from, to, low, high]) =>
    isSideways
      ? `M${at(low, from)}H${round(high)}V${round(to)}H${round(low)}Z`
      : `M${at(from, low)}H${round(to)}V${round(high)}H${round(from)}Z`,
  );
  return fill(outlines.join(''), paint(layer.color), fillOpacity(layer));
}

export function drawLayer(layer: Layer, plot: Plot): string {
  if (layer.series.kind === 'bars') return drawBars(layer, plot);
  return layer.series.kind === 'points' ? drawPoints(layer, plot) : drawCurve(layer, plot);
}
