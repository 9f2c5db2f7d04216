import type { Panel, Series } from '@x/figures';
import type { Canvas, EventKind } from './canvas.js';
import { COLORS } from './palette.js';

const CLOUD_COLUMNS = 120;
const NAMES: Readonly<Record<EventKind, string>> = { arrivals: 'Arrivals', departures: 'Departures' };

const timesOf = ({ analysis: { items } }: Canvas, kind: EventKind): Float64Array =>
  (kind === 'arrivals' ? items.start : items.end).filter((time) => !Number.isNaN(time));

export function indicators(canvas: Canvas): Panel {
  const series = (['arrivals', 'departures'] as const).map((kind, row): Series => {
    const x = timesOf(canvas, kind);
    return { kind: 'points', mark: 'tick', name: '', x, y: new Float64Array(x.length).fill(row), color: COLORS[kind] };
  });
  return {
    title: 'Arrivals and departures',
    y: { label: '', kind: 'category', categories: Object.values(NAMES) },
    series,
  };
}

/** Events that fall close together are piled up: arrivals above the line, departures below it. */
export function cloud(canvas: Canvas): Panel {
  const { t0, elapsed } = canvas.analysis.final;
  const series = (['arrivals', 'departures'] as const).map((kind): Series => {
    const x = timesOf(canvas, kind).sort();
    const piles = new Float64Array(CLOUD_COLUMNS + 1);
    const y = x.map(
      (time) => (kind === 'arrivals' ? 1 : -1) * ++piles[Math.floor(((time - t0) / elapsed) * CLOUD_COLUMNS) || 0]!,
    );
    return { kind: 'points', name: NAMES[kind], x, y, color: COLORS[kind] };
  });
  return { title: 'Flow cloud', y: { label: 'Events close together' }, series };
}
