import type { BarSeries, Color, Figure, Panel, Series } from '@x/figures';

/** A series with its colour, and its values after stacking. */
export type Layer = Readonly<{
  series: Series;
  color: Color;
  top: ArrayLike<number>;
  /** Where a fill or a bar starts. */
  base?: ArrayLike<number>;
  /** Each bar's two sides, along the axis that it stands on. */
  sides?: Readonly<{ from: ArrayLike<number>; to: ArrayLike<number> }>;
}>;

const BAR_SHARE = 0.76;

export const isSideways = (panel: Panel): boolean => panel.y.kind === 'category';

export const isHistogram = (series: Series): boolean => series.kind === 'bars' && series.x.length > series.y.length;

/** One name keeps one colour in all the panels. */
function colorChooser(figure: Figure): (series: Series) => Color {
  const all = figure.panels.flatMap((panel) => panel.series);
  const byName = new Map(all.flatMap(({ name, color }) => (color === undefined || !name ? [] : [[name, color]])));
  const taken = new Set(all.map(({ color }) => color));
  let next = 0;
  return ({ name, color }) => {
    if (color !== undefined) return color;
    if (!byName.has(name)) {
      while (taken.has(next)) next++;
      byName.set(name, next++);
    }
    return byName.get(name)!;
  };
}

function smallestGap(positions: readonly number[]): number {
  const sorted = Float64Array.from(new Set(positions.filter(Number.isFinite))).sort();
  const gap = sorted.reduce((least, value, i) => (i === 0 ? least : Math.min(least, value - sorted[i - 1]!)), Infinity);
  return Number.isFinite(gap) ? gap : 1;
}

/** Bars at one position stand side by side, and all the stacked ones take one place among them. */
function barLayer(series: BarSeries, panel: Panel, piles: Map<string, number>): Omit<Layer, 'color'> {
  const positionsOf = (bars: BarSeries): number[] => Array.from(isSideways(panel) ? bars.y : bars.x);
  const positions = positionsOf(series);
  const lengths = Array.from(isSideways(panel) ? series.x : series.y);
  const base = lengths.map((length, i) => {
    if (!series.isStacked || !Number.isFinite(length)) return 0;
    const key = `${positions[i]} ${length < 0} ${series.isOnRight === true}`;
    const pile = piles.get(key) ?? 0;
    piles.set(key, pile + length);
    return pile;
  });
  const top = lengths.map((length, i) => base[i]! + length);
  if (isHistogram(series)) return { series, top, base, sides: { from: positions, to: positions.slice(1) } };

  const centred = panel.series.filter((each): each is BarSeries => each.kind === 'bars' && !isHistogram(each));
  const placeOf = (bars: BarSeries): BarSeries | 'stack' => (bars.isStacked ? 'stack' : bars);
  const places = [...new Set(centred.map(placeOf))];
  const width = (smallestGap(centred.flatMap(positionsOf)) * BAR_SHARE) / places.length;
  const from = positions.map((position) => position + (places.indexOf(placeOf(series)) - places.length / 2) * width);
  return { series, top, base, sides: { from, to: from.map((side) => side + width) } };
}

/** The layers of each panel. */
export function toLayers(figure: Figure): Layer[][] {
  const colorOf = colorChooser(figure);
  return figure.panels.map((panel) => {
    const piles = new Map<string, number>();
    const floors = new Map<boolean, Float64Array>();
    return panel.series.map((series): Layer => {
      const color = colorOf(series);
      if (series.kind === 'bars') return { ...barLayer(series, panel, piles), color };
      if (series.kind === 'band') return { series, color, top: series.y, base: series.lower };
      if (series.kind !== 'area') return { series, color, top: series.y };
      const zeros = new Float64Array(series.y.length);
      if (!series.isStacked) return { series, color, top: series.y, base: zeros };
      const base = floors.get(series.isOnRight === true) ?? zeros;
      const top = base.map((value, i) => value + series.y[i]!);
      // A gap in one area must not open a gap in those above it.
      floors.set(
        series.isOnRight === true,
        top.map((value, i) => (Number.isFinite(value) ? value : base[i]!)),
      );
      return { series, color, top, base };
    });
  });
}
