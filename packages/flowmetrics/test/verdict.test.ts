import { expect, test } from 'vitest';
import { analyseFlow, describeLimits, describeSummary } from '../src/index.js';
import { delay, exponential, queue, runProcess } from './processes.js';

const analysesOf = (process, count, options) =>
  Array.from({ length: count }, (_, seed) => analyseFlow(runProcess(seed, process), options));
const shareOf = (analyses, holds) => analyses.filter(holds).length / analyses.length;
const slowing = (seconds, loadAt) => ({
  ...queue(1, seconds),
  service: (random, time) => exponential(random, loadAt(time)),
});

test.each([
  ['settled', 'a queue at half load', queue(0.5, 6000)],
  ['settled', 'many in progress at once', delay(100, 3000)],
  [
    'settled',
    'work that stops at weekends',
    { ...delay(8, 3000), peak: 1.4, rate: (time) => (time % 70 < 50 ? 1.4 : 0) },
  ],
  ['settled', 'an export of finished items only', delay(100, 3000), { only: 'completed' }],
  ['overloaded', 'a queue at 130%', queue(1.3, 3000)],
  [
    'overloaded',
    'a tenth of the items never ending',
    { seconds: 1000, service: (random) => (random.bool(0.1) ? 1e9 : 5) },
  ],
  ['changing', 'arrivals that double', { ...delay(5, 1500), peak: 2, rate: (time) => (time < 700 ? 1 : 2) }],
  ['changing', 'arrivals that creep up', { ...delay(5, 3000), peak: 2, rate: (time) => 0.5 + time / 2000 }],
  [
    'changing',
    'items that start to take longer',
    { seconds: 800, service: (random, time) => exponential(random, time < 400 ? 4 : 12) },
  ],
  ['changing', 'a queue that tips into overload', slowing(3000, (time) => (time < 1800 ? 0.6 : 1.4))],
  ['changing', 'an outage and a recovery', slowing(5000, (time) => (time > 2000 && time < 2500 ? 1.5 : 0.5))],
  ['too-short', 'twenty items', delay(2, 20)],
  ['too-short', 'a process that is still filling up', delay(1000, 3000)],
])('%s: %s', (state, _, process, options) => {
  const analyses = analysesOf(process, 20, options);
  expect(shareOf(analyses, ({ verdict }) => verdict.state === state)).toBeGreaterThanOrEqual(0.85);
  // The two mistakes that would mislead most.
  const worst = state === 'settled' ? 'overloaded' : 'settled';
  expect(shareOf(analyses, ({ verdict }) => verdict.state === worst)).toBe(0);
});

test('a busy queue that is watched too briefly is not called overloaded, and seldom settled', () => {
  const analyses = analysesOf(queue(0.9, 2000), 40);
  expect(shareOf(analyses, ({ verdict }) => verdict.state === 'overloaded')).toBe(0);
  expect(shareOf(analyses, ({ verdict }) => verdict.state === 'settled')).toBeLessThanOrEqual(0.1);
});

test('the intervals hold the true limits of an M/M/1 queue about 95 times in 100, and are no wider than they need be', () => {
  const analyses = analysesOf(queue(0.6, 4000), 120);
  for (const [name, truth] of Object.entries({ L: 1.5, w: 1.5, WStar: 1.5, Lambda: 1, Theta: 1 })) {
    const covers =
      (scale) =>
      ({ limits }) =>
        Math.abs(limits[name].estimate - truth) <= scale * limits[name].uncertainty;
    expect(shareOf(analyses, covers(1)), name).toBeGreaterThan(0.88);
    expect(shareOf(analyses, covers(0.4)), name).toBeLessThan(0.8);
  }
});

test('a change is placed and sized, and the forecast learns from what came after it', () => {
  const { verdict, forecasts } = analyseFlow(
    runProcess(1, { ...delay(5, 4800), peak: 2, rate: (time) => (time < 3000 ? 1 : 2) }),
  );
  const { quantity, from, inside, outside } = verdict.change;
  expect([quantity, Math.round(from / 100), Math.round(inside), Math.round(outside)]).toEqual(['Lambda', 30, 2, 1]);
  expect(verdict.headline).toMatch(/^Changing: the arrival rate has been higher since about 300\d s\.$/);
  expect(forecasts.historyFrom).toBeGreaterThanOrEqual(from);
});

test('the three findings follow the state, and what drifts is given no limit', () => {
  const [settled, overloaded] = [delay(10, 5000), queue(1.5, 3000)].map((process) =>
    analyseFlow(runProcess(1, process)),
  );
  const answers = (analysis) => describeSummary(analysis).verdict.details.map((detail) => detail.split('.')[0]);
  expect(answers(settled)).toEqual(['Equilibrium: yes', 'Coherence: yes', 'Stability: yes']);
  expect(answers(overloaded)).toEqual(['Equilibrium: no', expect.any(String), 'Stability: no']);
  expect(describeLimits(settled)).toMatch(
    /\[L\]\nverdict: converged\n.*\nlimit: (?:9\.|10\.)\d+ items\nuncertainty: ± 0\./,
  );
  expect(describeLimits(overloaded)).toMatch(/\[L\]\nverdict: drifting\n.*\nmean: .*\ntail from/);
});

test('calendar sampling leaves the verdict alone', () => {
  const { start, end } = runProcess(1, delay(10, 3000));
  const later = { start: start.map((time) => time + 50_000), end: end.map((time) => time + 50_000) };
  const [sampled, plain] = [analyseFlow(later, { sampling: 'day' }), analyseFlow(later)];
  expect([sampled.verdict.headline, sampled.limits]).toEqual([plain.verdict.headline, plain.limits]);
});
