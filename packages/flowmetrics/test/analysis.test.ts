import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyseFlow, describeLimits, describeSummary, toJson, writeElements, writeSeries } from '../src/index.js';
import { delay, runProcess } from './processes.js';

const [HOUR, DAY] = [3600, 86_400];
const taking = (...hours) =>
  hours.map((each, i) => ({ id: each, start: i, end: each === null ? null : i + each * HOUR }));
const idsOf = ({ items }) => [...items.source.keys()].map(items.idAt);
const csvOf = (write, analysis) => {
  let text = '';
  write(analysis, (piece) => {
    text += piece;
  });
  return text.trimEnd().split('\n');
};

test('outlier filters apply in turn, keep open items, and name a threshold that removed something', () => {
  const items = taking(1, 10, 11, 12, 13, 14, 30, 100, 900, null);
  const analysis = analyseFlow(items, {
    outlierHours: 100,
    outlierPercentile: 99,
    outlierIqr: 1,
    outlierIqrTwoSided: true,
  });
  expect(idsOf(analysis)).toEqual(['10', '11', '12', '13', '14', '10']);
  expect(analysis.filters).toEqual([
    'at most 100 h (1 over 4.17 days removed)',
    'up to percentile 99 (1 over 3.96 days removed)',
    'within 1 × IQR on both sides (2 under 7.5 h or over 16.5 h removed)',
  ]);
  expect(analyseFlow(taking(1, 2, 900), { outlierIqr: 0 }).notes).toEqual([expect.stringContaining('fewer than 4')]);
  expect(analyseFlow([{ start: 0, end: 3960 }], { outlierHours: 1.1 }).filters).toEqual(['at most 1.1 h']);
});

test('an empty selection names the filter, and those before it', () => {
  const items = [
    { start: 0, end: 9, class: 'story' },
    { start: 1, class: 'bug' },
  ];
  expect(() => analyseFlow(items, { only: 'completed', classes: ['bug'] })).toThrow(
    'the filter "class bug" keeps none of the 1 item left by "completed only"',
  );
  expect(() => analyseFlow(items, { classes: ['stroy'] })).toThrow('did you mean "story"?');
  expect(() => analyseFlow(items, { asOf: -1 })).toThrow('"as of -1 s"');
  expect(() => analyseFlow(taking(1), { classes: ['a'] })).toThrow('needs a class column');
  expect(analyseFlow(items, { classes: ['story', 'bugs'] }).notes).toEqual([
    'No item is of the class "bugs"; did you mean "bug"?',
  ]);
});

test('an unknown start is present from t0 but has no sojourn time', () => {
  const items = [{ start: 10, end: 14 }, { end: 20 }, {}];
  const { final, notes, sojourn } = analyseFlow(items);
  expect([final.arrivals, final.H, final.WStar, sojourn.count, notes.length]).toEqual([2, 14, 4, 1, 2]);
  expect(analyseFlow(items, { dropUnknownStart: true }).final).toMatchObject({ arrivals: 1, H: 4, tn: 14 });
});

test('an as-of time extends the window, or rewinds it', () => {
  const items = [{ start: 0, end: 8 }, { start: 2 }, { start: 6, end: 7 }];
  expect(analyseFlow(items, { asOf: 12 }).final).toMatchObject({ tn: 12, H: 19, R: 10, observations: 6 });
  expect(analyseFlow(items, { asOf: 5 }).final).toMatchObject({ elements: 2, departures: 0, H: 8 });
});

test('open items are the oldest hundred, oldest first', () => {
  const items = Array.from({ length: 1000 }, (_, i) => ({ start: (i * 37) % 1000, end: i % 2 === 1 ? 2000 : null }));
  expect(analyseFlow(items).openItems.map(({ age }) => age)).toEqual(
    Array.from({ length: 100 }, (_, i) => 2000 - 2 * i),
  );
});

test('classes are labels, and their L adds up', () => {
  const { classes, final } = analyseFlow([
    { start: 0, end: 2, class: 'Café' },
    { start: 1, end: 5, class: ' cafe\u0301 ' },
    { start: 6, class: 'CAFÉ' },
    { start: 7, end: 10 },
  ]);
  expect(classes).toMatchObject([
    { name: 'Café', items: 3, open: 1, L: 1, w: 10 / 3, sojourn: { count: 2, mean: 3, p50: 3, p70: 3.4, max: 4 } },
    { name: '', items: 1, L: 0.3 },
  ]);
  expect(final.L).toBe(1.3);
});

test('an item that ends on the first of a month counts in that month', () => {
  const items = [{ start: new Date('2024-01-20'), end: new Date('2024-02-01') }, { start: new Date('2024-03-02') }];
  const { throughput, events, path, unit } = analyseFlow(items, { sampling: 'month' });
  expect(
    throughput.periods.map(({ arrivals, departures, N, isPartial }) => [arrivals, departures, N, isPartial]),
  ).toEqual([
    [1, 0, 1, true],
    [0, 1, 0, false],
    [1, 0, 1, true],
  ]);
  expect([[...events.series('N')], events.final.L, unit.name]).toEqual([[0, 1, 0, 1], path.final.L, 'week']);
});

test('periods and forecasts scale with the data', () => {
  const scaled = (factor) => {
    const { start, end } = runProcess(1, delay(3, 600));
    const { throughput, forecasts, verdict } = analyseFlow({
      start: start.map((t) => t * factor),
      end: end.map((t) => t * factor),
    });
    return [throughput.period, forecasts.blockSeconds, verdict.state];
  };
  expect([0.001, 1, DAY].map(scaled)).toEqual([
    ['10 milliseconds', 0.01, 'settled'],
    ['15 seconds', 30, 'settled'],
    ['month', 28 * DAY, 'settled'],
  ]);
});

test('a clockwork process has a certain forecast', () => {
  const items = Array.from({ length: 210 }, (_, day) => ({ start: day * DAY, end: (day + 1) * DAY }));
  const { when, howMany } = analyseFlow(items, { forecastItems: 10, forecastBy: 235.5 * DAY }).forecasts;
  expect(new Set([...when.outcomes, ...howMany.outcomes])).toEqual(new Set([220 * DAY, 25]));
  expect(analyseFlow(items, { forecastItems: 1e9 }).forecasts.when.odds.p50).toBeNull();
  expect(() => analyseFlow(items, { forecastBy: DAY })).toThrow('ask about a later time');
  expect(() => analyseFlow(items, { forecastBy: 1e6 * DAY })).toThrow('says nothing about');
});

test('forecasts come true about as often as they say, and follow their seed', () => {
  const runs = Array.from({ length: 100 }, (_, seed) => {
    const items = runProcess(seed, delay(4, 500));
    const { when, howMany } = analyseFlow(items, { asOf: 300, forecastItems: 80, forecastBy: 400 }).forecasts;
    const later = items.end.filter((end) => end > 300).sort();
    return [
      later[79] <= when.odds.p50,
      later[79] <= when.odds.p85,
      later.filter((end) => end <= 400).length >= howMany.odds.p85,
    ];
  });
  const [half, mostly, enough] = [0, 1, 2].map((i) => runs.filter((run) => run[i]).length);
  expect(Math.abs(half - 50)).toBeLessThan(15);
  for (const count of [mostly, enough]) expect(Math.abs(count - 85)).toBeLessThan(11);

  const outcomes = (seed) => analyseFlow(runProcess(1, delay(4, 300)), { seed }).forecasts.howMany.outcomes;
  expect(outcomes(7)).toEqual(outcomes(7));
  expect(outcomes(7)).not.toEqual(outcomes(8));
});

test('the exports have a row for each observation and for each item', () => {
  const time = (text) => new Date(`2024-01-01T${text}Z`);
  const items = [
    { id: '9', start: time('09:00:00'), end: time('09:00:02') },
    { id: '10', start: time('09:00:00') },
    { id: '=x,y', start: time('09:00:04.5'), end: time('09:00:04.5') },
    { id: '007', start: time('09:00:02') },
  ];
  expect(csvOf(writeSeries, analyseFlow(items))).toEqual([
    "timestamp,element_id,event_type,A(T),D(T),N(t),H(T),L(T),Lambda(T),Theta(T),w(T),w'(T),W*(T)",
    '2024-01-01 09:00:00.000,A:10;9,A,2.0,0.0,2.0,0.0,,,,0.0,,',
    `2024-01-01 09:00:02.000,A:007|D:9,A/D,3.0,1.0,2.0,4.0,2.0,1.5,0.5,${4 / 3},4.0,2.0`,
    `2024-01-01 09:00:04.500,"'=x,y",A/D,4.0,2.0,2.0,9.0,2.0,${4 / 4.5},${2 / 4.5},2.25,4.5,1.0`,
  ]);
  expect(csvOf(writeElements, analyseFlow(items)).slice(0, 4)).toEqual([
    'element_id,start_ts,end_ts,sojourn_time,residence_time',
    '9,2024-01-01 09:00:00.000,2024-01-01 09:00:02.000,2.0,2.0',
    '10,2024-01-01 09:00:00.000,,,4.5',
    '007,2024-01-01 09:00:02.000,,,2.5',
  ]);
  expect(csvOf(writeSeries, analyseFlow(items, { sampling: 'day' })).slice(0, 2)).toEqual([
    "day,A(T),D(T),N(T),H(T),L(T),Lambda(T),Theta(T),w(T),w'(T),W*(T)",
    '2024-01-01 00:00:00.000,0.0,0.0,0.0,0.0,,,,,,',
  ]);
});

test('no log, however odd, puts NaN or undefined before a reader', () => {
  const item = fc.record({
    start: fc.oneof(fc.nat(3), fc.nat(1000)),
    length: fc.option(fc.oneof(fc.nat(1), fc.nat(50))),
  });
  const shape = fc.record({
    span: fc.constantFrom(0, 1),
    stay: fc.constantFrom(0, 1),
    step: fc.constantFrom(1e-6, 1, DAY),
  });
  fc.assert(
    fc.property(
      fc.array(item, { minLength: 1, maxLength: 150, size: 'max' }),
      shape,
      fc.constantFrom('date', 'seconds'),
      (items, { span, stay, step }, clock) => {
        const start = Float64Array.from(items, (each) => each.start * span * step);
        const end = start.map((time, i) => time + (items[i].length ?? Number.NaN) * stay * step);
        const analysis = analyseFlow({ start, end, clock });
        const json = JSON.stringify(toJson(analysis), (_, value) =>
          typeof value === 'number' ? String(value) : value,
        );
        expect(JSON.stringify(describeSummary(analysis)) + describeLimits(analysis) + json).not.toMatch(
          /NaN|undefined|Infinity/,
        );
      },
    ),
  );
});
