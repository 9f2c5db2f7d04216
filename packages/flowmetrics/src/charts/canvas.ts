import type { Axis, Color, Figure, Panel, Series } from '@x/figures';
import type { FlowAnalysis } from '../analysis/types.js';
import type { Quantity } from '../path/quantities.js';
import { definedOf, quantiles } from '../select/quantile.js';
import { type Curves, curvesOf } from './curves.js';
import { COLORS } from './palette.js';

export type ChartOptions = Readonly<{
  /** A dot with a drop line at each arrival and departure. */
  withEventMarks?: boolean;
  /** Each quantity's formula in its title. */
  showDerivations?: boolean;
  gridLines?: boolean;
  /** The top and the bottom of the Λ axis, as percentiles of its values after the warm-up. */
  lambdaPercentile?: number;
  lambdaLowerPercentile?: number;
  lambdaWarmupHours?: number;
}>;

export type EventKind = 'arrivals' | 'departures';

const DURATIONS: readonly Quantity[] = ['H', 'w', 'wPrime', 'WStar', 'R'];
const RATES: readonly Quantity[] = ['Lambda', 'Theta', 'lambdaStar'];
/** More lines than this would be a solid block. */
const MOST_DROP_LINES = 300;
/** The share of the window in which dividing by a small T may give huge values. */
const OPENING = 0.05;

/** What all the charts of one analysis share: units, the time axis, the options. */
export class Canvas {
  readonly analysis: FlowAnalysis;
  readonly options: ChartOptions;
  /** Such as `days` and `per day`. */
  readonly timeUnit: string;
  readonly rateUnit: string;
  readonly timeAxis: Axis;
  private readonly curves: Curves;

  constructor(analysis: FlowAnalysis, options: ChartOptions) {
    const { unit, clock, final } = analysis;
    this.analysis = analysis;
    this.options = options;
    this.timeUnit = `${unit.name}s`;
    this.rateUnit = `per ${unit.name}`;
    const range = final.tn > final.t0 ? { min: final.t0, max: final.tn } : {};
    this.timeAxis =
      clock === 'date' ? { label: 'Date', kind: 'date', ...range } : { label: 'Time', unit: 's', ...range };
    this.curves = curvesOf(analysis);
  }

  /** A quantity in the charts' unit, along its curve or at the observations. */
  values(quantity: Quantity, source: Curves = this.curves): Float64Array {
    const { seconds } = this.analysis.unit;
    const scale = DURATIONS.includes(quantity) ? 1 / seconds : RATES.includes(quantity) ? seconds : 1;
    return scale === 1 ? source(quantity) : source(quantity).map((value) => value * scale);
  }

  line(
    name: string,
    y: Quantity | Float64Array,
    color: Color,
    more: Readonly<{ isDashed?: boolean; isFaint?: boolean; isOnRight?: boolean }> = {},
  ): Series {
    return {
      kind: 'line',
      name,
      x: this.curves('time'),
      y: typeof y === 'string' ? this.values(y) : y,
      color,
      ...more,
    };
  }

  /** Counts are always drawn from the events themselves. */
  steps(quantity: 'A' | 'D' | 'N'): Readonly<{ x: Float64Array; y: Float64Array }> {
    const { series } = this.analysis.path;
    return { x: series('time'), y: series(quantity) };
  }

  title(words: string, formula: string): string {
    return this.options.showDerivations ? `${words}:  ${formula}` : words;
  }

  /** The indices of the events at which something arrived, or departed. */
  eventsOf(kind: EventKind): number[] {
    const counts = this.analysis.events.series(kind === 'arrivals' ? 'A' : 'D');
    const found: number[] = [];
    for (let i = 0; i < counts.length; i++) if (counts[i]! > (counts[i - 1] ?? 0)) found.push(i);
    return found;
  }

  /** Dots on a quantity's curve. By default there are none unless the options ask for them. */
  marks(
    quantity: Quantity,
    kinds: readonly EventKind[] = this.options.withEventMarks ? ['arrivals', 'departures'] : [],
  ): Series[] {
    const { series } = this.analysis.events;
    return kinds.flatMap((kind): Series[] => {
      const [times, values, events, color] = [
        series('time'),
        this.values(quantity, series),
        this.eventsOf(kind).filter((i) => !Number.isNaN(series(quantity)[i])),
        COLORS[kind],
      ];
      const dots: Series = {
        kind: 'points',
        name: kind === 'arrivals' ? 'Arrival' : 'Departure',
        x: events.map((i) => times[i]!),
        y: events.map((i) => values[i]!),
        color,
      };
      if (events.length > MOST_DROP_LINES) return [dots];
      const x = events.flatMap((i) => [times[i]!, times[i]!, times[i]!]);
      return [
        { kind: 'line', name: '', x, y: events.flatMap((i) => [0, values[i]!, Number.NaN]), color, isFaint: true },
        dots,
      ];
    });
  }

  /** Cuts the axis where the first moments would otherwise flatten all the rest, and says so. */
  withoutOpeningSpike(panel: Panel): Panel {
    const { t0, elapsed } = this.analysis.final;
    let [overall, later] = [0, 0];
    for (const { x, y } of panel.series.filter(({ isOnRight }) => !isOnRight)) {
      for (let i = 0; i < y.length; i++) {
        if (y[i]! > overall) overall = y[i]!;
        if (y[i]! > later && x[i]! >= t0 + OPENING * elapsed) later = y[i]!;
      }
    }
    if (later === 0 || overall <= 3 * later) return panel;
    return {
      ...panel,
      title: `${panel.title} (the first values are off the scale)`,
      y: { ...panel.y, max: 1.5 * later },
    };
  }

  /** A panel of rates, with its axis as the options set it. */
  withRateAxis(panel: Panel): Panel {
    const { lambdaPercentile: top, lambdaLowerPercentile: bottom, lambdaWarmupHours = 0 } = this.options;
    if (top === undefined && bottom === undefined && lambdaWarmupHours === 0) return this.withoutOpeningSpike(panel);
    const { series } = this.analysis.path;
    const elapsed = series('T');
    const rates = definedOf(this.values('Lambda', series).filter((_, i) => elapsed[i]! >= lambdaWarmupHours * 3600));
    if (rates.length === 0) return panel;
    const [low, max] = quantiles(rates, [bottom ?? 0, top ?? 100]) as [number, number];
    const min = bottom === undefined ? 0 : low;
    return min < max ? { ...panel, y: { ...panel.y, min, max } } : panel;
  }

  figure(title: string, panels: readonly Panel[], x: Axis = this.timeAxis): Figure {
    const { boundary, filters, sampling } = this.analysis;
    const scope = [boundary, ...filters, sampling && `sampled by ${sampling}`].filter(Boolean).join(' · ');
    return { title, subtitle: scope === '' ? undefined : scope, x, panels, hasGrid: this.options.gridLines };
  }

  /** A panel by itself gives the figure its title. */
  alone({ title = '', ...panel }: Panel, x?: Axis): Figure {
    return this.figure(title, [panel], x);
  }
}
