import type { Place } from './scale.js';

/** A path of this many dots is still small and quick to draw. */
const MOST_DOTS = 6000;

/**
 * The indices that draw the same line: of each run of points in one pixel column, the first, the last, and the lowest
 * and highest of each of `values`. Taking every nth point, or a mean, would lose peaks.
 */
export function thinLine(x: ArrayLike<number>, values: readonly ArrayLike<number>[], columnOf: Place): number[] {
  const kept: number[] = [];
  let start = 0;
  let column = columnOf(x[0]!);
  for (let end = 1; end <= x.length; end++) {
    const next = end < x.length ? columnOf(x[end]!) : Infinity;
    if (Object.is(next, column)) continue;
    if (end - start <= 4) for (let i = start; i < end; i++) kept.push(i);
    else {
      const chosen = new Set([start, end - 1, ...values.flatMap((each) => extremes(each, start, end))]);
      kept.push(...[...chosen].sort((a, b) => a - b));
    }
    start = end;
    column = next;
  }
  return kept;
}

function extremes(values: ArrayLike<number>, start: number, end: number): number[] {
  let [lowest, highest, min, max] = [start, start, Infinity, -Infinity];
  for (let i = start; i < end; i++) {
    const value = values[i]!;
    if (!Number.isFinite(value)) continue;
    if (value < min) [min, lowest] = [value, i];
    if (value > max) [max, highest] = [value, i];
  }
  return [lowest, highest];
}

/** A pixel position, and how many points it stands for. */
export type Dot = { x: number; y: number; count: number };

/**
 * One dot for each cell of a grid that holds any point, so that an outlier, alone in its cell, always stays.
 * The grid coarsens until the dots are few enough. `locate` gives NaN for a point that is not to be drawn.
 */
export function thinPoints(x: ArrayLike<number>, y: ArrayLike<number>, locateX: Place, locateY: Place): Dot[] {
  let cells = new Map<number, Dot>();
  let size = 1;
  const add = (left: number, top: number, count: number): void => {
    const key = Math.floor(top / size) * 4096 + Math.floor(left / size);
    const dot = cells.get(key);
    if (dot === undefined) cells.set(key, { x: left, y: top, count });
    else dot.count += count;
  };
  for (let i = 0; i < x.length; i++) {
    const left = locateX(x[i]!);
    const top = locateY(y[i]!);
    if (Number.isNaN(left + top)) continue;
    add(left, top, 1);
    if (cells.size <= MOST_DOTS) continue;
    const finer = cells;
    cells = new Map();
    size++;
    for (const dot of finer.values()) add(dot.x, dot.y, dot.count);
  }
  return [...cells.values()];
}
