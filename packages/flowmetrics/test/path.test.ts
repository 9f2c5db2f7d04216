import fc from 'fast-check';
import { expect, test } from 'vitest';
import { samplePath } from '../src/index.js';
import { sortTicks } from '../src/path/sort.js';
import { quantiles } from '../src/select/quantile.js';

const at = (iso) => Date.parse(iso) / 1000;
const dated = (...pairs) => pairs.map(([start, end]) => ({ start: new Date(start), end: end && new Date(end) }));

/** Whole steps, few enough to make ties, with open items and unknown starts. The first item has a start. */
const steps = fc
  .array(fc.record({ start: fc.nat(40), length: fc.nat(15), kind: fc.nat(6) }), { minLength: 1, maxLength: 60 })
  .map((items) =>
    items.map(({ start, length, kind }, i) => ({
      start: kind === 0 && i > 0 ? null : start,
      end: kind === 1 ? null : start + length,
    })),
  );
/** Hours, microseconds among today's dates, and tenths of a microsecond in a trace. */
const scale = fc.constantFrom({ origin: 0, step: 3600 }, { origin: 1.75e9, step: 1e-6 }, { origin: 599, step: 1e-7 });
const scaled = (items, { origin, step }) =>
  items.map(({ start, end }) => ({
    start: start === null ? null : origin + start * step,
    end: end === null ? null : origin + end * step,
  }));

function expectClose(actual, expected) {
  if (!Number.isFinite(expected)) expect(actual).toBeNaN();
  else expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-12 * expected);
}

test('a small log, worked by hand', () => {
  const { final, series } = samplePath([{ start: 0, end: 4 }, { start: 2 }, { start: 4, end: 10 }]);
  expect(final).toEqual({
    ...{ elements: 3, observations: 4, t0: 0, tn: 10, elapsed: 10, arrivals: 3, departures: 2, N: 1, H: 18, L: 1.8 },
    ...{ Lambda: 0.3, Theta: 0.2, w: 6, wPrime: 9, lambdaStar: 0.3, WStar: 5, R: 8, rH: 8 / 18, rB: 1 / 3, rho: 2 },
  });
  expect([...series('H')]).toEqual([0, 2, 6, 18]);
  expect([...series('eW')]).toEqual([Number.NaN, Number.NaN, 0.5, 0.2]);
  expect([...series('eLambda')]).toEqual([Number.NaN, 0, 0, 0]);
});

test('an item of no length counts, but takes no time', () => {
  expect(samplePath([{ start: 5, end: 5 }]).final).toMatchObject({
    ...{ observations: 1, arrivals: 1, departures: 1, N: 0, H: 0, w: 0, wPrime: 0, WStar: 0, R: 0, elapsed: 0 },
    ...{ L: null, Lambda: null, rH: null, rB: null, rho: null },
  });
});

test('L = Λ·w = Θ·w′ at every observation', () => {
  fc.assert(
    fc.property(steps, scale, (items, size) => {
      const { series } = samplePath(scaled(items, size));
      series('L').forEach((L, i) => {
        expectClose(series('Lambda')[i] * series('w')[i], L);
        if (series('D')[i] > 0) expectClose(series('Theta')[i] * series('wPrime')[i], L);
      });
    }),
  );
});

test('every observation agrees with counting the items present, step by step', () => {
  fc.assert(
    fc.property(steps, scale, (items, size) => {
      const { series } = samplePath(scaled(items, size));
      const times = [...new Set(items.flatMap(({ start, end }) => [start, end]))].filter((time) => time !== null);
      times.sort((a, b) => a - b);
      const presentAt = (time) => items.filter(({ start, end }) => (start ?? 0) <= time && time < (end ?? Infinity));
      const total = (values) => values.reduce((sum, value) => sum + value, 0) * size.step;
      expect(series('N').length).toBe(times.length);
      times.forEach((time, i) => {
        const done = items.filter(({ start, end }) => start !== null && end !== null && end <= time);
        expect(series('N')[i]).toBe(presentAt(time).length);
        expectClose(
          series('H')[i],
          total(Array.from({ length: time - times[0] }, (_, k) => presentAt(times[0] + k).length)),
        );
        expectClose(series('R')[i], total(presentAt(time).map(({ start }) => time - (start ?? times[0]))));
        expectClose(series('WStar')[i], total(done.map(({ start, end }) => end - start)) / done.length);
      });
    }),
  );
});

test('ages stay exact when the sums outgrow a double', () => {
  const start = Float64Array.from({ length: 20_001 }, (_, i) => (i === 0 ? 0 : 1.7e9 + i * 1.000001));
  const end = start.map((time) => (time === 0 ? 1 : 1.8e9));
  [start[1], end[1]] = [1.8e9 - 0.000003, Number.NaN];
  expect(samplePath({ start, end }).final.R).toBe(0.000003);
});

test('a coherence ratio of exactly ε is within it, and a horizon of 0 is honoured', () => {
  // At the last arrival 21 have come and 20 have gone, so λ*·W*/L is 21/20.
  const items = [...Array.from({ length: 20 }, (_, i) => ({ start: i * 0.7, end: i * 0.7 + 0.1 })), { start: 86_400 }];
  expect(samplePath(items, { horizonDays: 1 }).coherence).toMatchObject({ within: 1, total: 1 });
  expect(samplePath(items, { horizonDays: 1, epsilon: 0.0499 }).coherence.within).toBe(0);
  expect(samplePath(items, { horizonDays: 0 }).coherence.total).toBe(40);
});

test('the horizon is 28 days for dates, and a tenth of a trace', () => {
  expect(samplePath(dated(['2024-01-01', '2024-01-02'])).coherence).toMatchObject({ horizonDays: 28, total: 0 });
  expect(samplePath([{ start: 0, end: 864 }]).coherence).toMatchObject({ horizonDays: 0.001, total: 1 });
});

test('calendar sampling starts at a boundary, counts an event on one, and ends at tn', () => {
  const items = dated(['2024-01-10', '2024-02-01'], ['2024-02-20', undefined], ['2024-03-02', '2024-03-05']);
  const { series, final } = samplePath(items, { sampling: 'month' });
  expect([...series('time')]).toEqual(['2024-01-01', '2024-02-01', '2024-03-01', '2024-03-05'].map(at));
  expect([...series('D')]).toEqual([0, 1, 1, 2]);
  expect([...series('H')]).toEqual([0, 22, 32, 39].map((days) => days * 86_400));
  expect(final.L).toBe(39 / 64);
});

test.each([
  ['day', undefined, '2024-02-14'],
  ['week', undefined, '2024-02-11'],
  ['week', 'mon', '2024-02-12'],
  ['W', 'THU', '2024-02-08'],
  ['W-WED', undefined, '2024-02-14'],
  ['MS', undefined, '2024-02-01'],
  ['quarter', undefined, '2024-01-01'],
  ['QS-MAR', undefined, '2023-12-01'],
  ['year', 'APR', '2023-04-01'],
  ['6h', undefined, '2024-02-14T12:00Z'],
  ['15min', undefined, '2024-02-14T15:15Z'],
])('sampling by %s, anchored at %s, starts on %s', (sampling, anchor, t0) => {
  expect(samplePath(dated(['2024-02-14T15:20Z', '2024-02-15']), { sampling, anchor }).final.t0).toBe(at(t0));
});

test.each([
  [{ sampling: 'M' }, 'is ambiguous'],
  [{ sampling: 'fortnight' }, 'is not known'],
  [{ sampling: 'week', anchor: 'JAN' }, 'MON to SUN'],
  [{ sampling: 'W-MON', anchor: 'TUE' }, 'disagrees'],
  [{ sampling: 'day', anchor: 'MON' }, 'takes no anchor'],
  [{ sampling: 'ms' }, '86,400,001 observations'],
  [{ outlierPercentile: 100 }, 'below 100'],
  [{ epsilon: -1 }, 'epsilon is -1'],
])('%j is refused', (options, message) => {
  expect(() => samplePath([{ start: 0, end: 86_400 }], options)).toThrow(message);
});

test('bad items are named', () => {
  expect(() => samplePath([{ start: 2, end: 1 }, { start: new Date('x') }, { start: '2024-01-01' }])).toThrow(
    /items\[0\]: it ends before it starts.*items\[1\].*items\[2\]/s,
  );
  expect(() => samplePath([])).toThrow('there are no items');
  expect(() => samplePath([{ end: 1 }])).toThrow('no item has a start');
});

test('ticks sort as the built-in stable sort does, however they cluster', () => {
  const tick = fc.oneof(
    fc.nat(5),
    fc.nat(5000),
    fc.maxSafeNat(),
    fc.nat(52).map((power) => 2 ** power),
  );
  fc.assert(
    fc.property(fc.array(tick, { maxLength: 1500, size: 'max' }), (ticks) => {
      const [keys, alone, order] = [ticks, ticks, ticks.keys()].map((values) => Float64Array.from(values));
      sortTicks(keys, order);
      sortTicks(alone);
      const expected = [...ticks.keys()].sort((a, b) => ticks[a] - ticks[b]);
      expect([order.join(), keys.join()]).toEqual([expected.join(), expected.map((i) => ticks[i]).join()]);
      expect(alone.join()).toBe(keys.join());
    }),
    { numRuns: 40 },
  );
});

test('quantiles from bins equal those from sorting', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 9000 }), fc.constantFrom(3, 1009, 1e6 + 3), (length, variety) => {
      const values = Float64Array.from({ length }, (_, i) =>
        i % 7 === 1 ? Number.NaN : ((i * 7919) % variety) ** 2 / 8,
      );
      const sorted = values.filter((value) => !Number.isNaN(value)).sort();
      const percents = [0, 25, 25.01, 50, 99.9, 100];
      const expected = percents.map((percent) => {
        const place = ((sorted.length - 1) * percent) / 100;
        return sorted[Math.floor(place)] + (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)]);
      });
      expect(quantiles(values, percents, sorted.length)).toEqual(expected);
    }),
    { numRuns: 50 },
  );
});
