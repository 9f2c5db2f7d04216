import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toLayers } from '../src/figure/layers.js';
import { drawLayer } from '../src/figure/marks.js';
import { thinLine, thinPoints } from '../src/figure/thin.js';
import { renderSvg } from '../src/index.js';
import { charts, figureOf, noise, range } from './samples.js';

const texts = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

/** Each series's paths, on a plot where one unit is one pixel. */
function paths(series, isSideways = false) {
  const same = (value) => (Number.isFinite(value) ? value : NaN);
  const plot = { box: { x: 0, y: 0, width: 100, height: 100 }, x: same, y: same, isSideways };
  const y = { label: '', kind: isSideways ? 'category' : 'linear' };
  const [layers] = toLayers(
    figureOf(
      series.map((each) => ({ name: '', ...each })),
      { y },
    ),
  );
  return layers.map((layer) => [...drawLayer(layer, plot).matchAll(/ d="([^"]*)/g)].map(([, d]) => d));
}

test('a gap breaks a line, and a point between gaps is a dot', () => {
  expect(paths([{ kind: 'line', x: [0, 10, 20, 30, 40], y: [1, 2, NaN, 4, Infinity] }])).toEqual([
    ['M0 1 10 2', 'M30 4h.01'],
  ]);
});

test('a step holds its value until the next x, even if that is a gap', () => {
  expect(paths([{ kind: 'step', x: [0, 10, 20], y: [1, 5, NaN] }])).toEqual([['M0 1 10 1 10 5 20 5']]);
});

test('a stacked area rests on the one before, and on what is under a gap in it', () => {
  const area = (y) => ({ kind: 'area', isStacked: true, x: [0, 10, 20], y });
  expect(paths([area([1, 2, NaN]), area([5, 5, 5])])[1]).toEqual(['M0 6 10 7 20 5 20 0 10 2 0 1Z']);
});

test('bars fill their bins, stack, and stand side by side', () => {
  expect(paths([{ kind: 'bars', x: [0, 2, 4, 8], y: [5, 0, 7] }])).toEqual([['M0 0H2V5H0ZM4 0H8V7H4Z']]);
  const bars = (length, isStacked) => ({ kind: 'bars', isStacked, x: [length, 0], y: [50, 150] });
  expect(paths([bars(5, true), bars(3, true), bars(4, false)], true)).toEqual([
    ['M0 12H5V50H0Z'],
    ['M5 12H8V50H5Z'],
    ['M0 50H4V88H0Z'],
  ]);
});

test('thinning keeps the lowest and highest value of every pixel column', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.integer(), fc.constant(NaN)), { maxLength: 200, size: 'max' }), (y) => {
      const columnOf = (x) => Math.floor(x / 20);
      const kept = thinLine(range(y.length), [y], columnOf);
      const ends = (indices) => {
        const values = indices.map((i) => y[i]).filter(Number.isFinite);
        return [Math.min(...values), Math.max(...values)];
      };
      for (const column of range(10)) {
        const inColumn = (i) => columnOf(i) === column;
        expect(ends(kept.filter(inColumn))).toEqual(ends(range(y.length).filter(inColumn)));
        expect(kept.filter(inColumn).length).toBeLessThanOrEqual(4);
      }
    }),
  );
});

test('a thinned scatter keeps its outlier and its count', () => {
  const x = range(100_000, (i) => 800 * noise(i));
  const y = range(100_000, (i) => (i === 77_777 ? 250 : 200 * noise(i + 0.5)));
  const dots = thinPoints(x, y, Number, Number);
  expect(dots.length).toBeLessThanOrEqual(6000);
  expect(dots).toContainEqual({ x: x[77_777], y: 250, count: 1 });
  expect(dots.reduce((sum, { count }) => sum + count, 0)).toBe(100_000);
});

test.each(['line', 'step', 'area', 'points', 'bars'])(
  'a long series of kind %s makes a small file that reaches its peak',
  (kind) => {
    const x = Float64Array.from(range(300_000));
    const y = x.map((i) => (i === 123_457 ? 100 : noise(i)));
    const svg = renderSvg(figureOf([{ kind, name: 'Value', x, y }]));
    const top = /<path d="M[\d.]+ ([\d.]+)v320/.exec(svg)[1];
    expect(svg.length).toBeLessThan(150_000);
    expect(svg.slice(svg.indexOf('</g>'))).toMatch(new RegExp(`\\d ${top}[ hH]`));
  },
);

test('no values, however odd, put anything but numbers in the drawing', () => {
  const value = fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 }));
  const axis = fc.record({ label: fc.constant(''), kind: fc.constantFrom('linear', 'log', 'date') });
  const kinds = fc.constantFrom('line', 'step', 'area', 'band', 'points', 'bars');
  fc.assert(
    fc.property(
      kinds,
      fc.array(fc.tuple(value, value, value), { maxLength: 5 }),
      axis,
      axis,
      (kind, rows, xAxis, yAxis) => {
        const [x, y, lower] = [0, 1, 2].map((i) => rows.map((row) => row[i]));
        const spans = rows.map(([from, to]) => ({ from, to, label: 'Span' }));
        const rules = lower.map((value, i) => ({ axis: i % 2 ? 'x' : 'y', value, label: 'Rule' }));
        const svg = renderSvg(figureOf([{ kind, name: 'a', x, y, lower }], { y: yAxis, spans, rules }, { x: xAxis }));
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      },
    ),
    { numRuns: 400 },
  );
});

test('only a panel with nothing to draw says so', () => {
  const says = (kind, y) =>
    texts(renderSvg(figureOf([{ kind, name: 'a', x: range(y.length), y }]))).includes('No data');
  expect([says('line', []), says('line', [NaN]), says('line', [0]), says('bars', [0, 0])]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('values outside a given x range have no say in the y axis', () => {
  const series = [{ kind: 'line', name: 'a', x: range(6), y: [9000, 1, 2, 3, 4, 5] }];
  expect(texts(renderSvg(figureOf(series, {}, { x: { label: '', min: 2 } })))).not.toContain('8,000');
  expect(texts(renderSvg(figureOf(series)))).toContain('8,000');
});

test('a name keeps its colour across panels, and avoids those already given', () => {
  const line = (name, color?) => ({ kind: 'line', name, color, x: [], y: [] });
  const panels = [
    [line('a'), line('b', 0)],
    [line('b'), line('c'), line('a')],
  ].map((series) => ({ y: { label: '' }, series }));
  expect(
    toLayers(figureOf([], {}, { panels }))
      .flat()
      .map(({ color }) => color),
  ).toEqual([1, 0, 0, 2, 1]);
});

test('a span through several panels is labelled once, and labels without room are counted', () => {
  expect(texts(renderSvg(charts.overTime)).filter((text) => text === 'Warm-up')).toHaveLength(1);
  const spans = range(11).map((i) => ({ from: 0, to: 1, label: `Outage ${i}` }));
  expect(texts(renderSvg(figureOf([], { spans })))).toContain('3 more marked below, without a label');
});

test('all the faults of a description are named at once', () => {
  const series = [{ kind: 'line', name: 'a', x: [1], y: [], isOnRight: true }];
  expect(() => renderSvg(figureOf(series, { y: { label: 'y', kind: 'log', min: 0 } }))).toThrow(
    /"Title": axis "y" is a log axis.*"a" has 1 x values and 0 y values.*no rightY/,
  );
});
