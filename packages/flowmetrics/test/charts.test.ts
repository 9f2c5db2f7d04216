import { describe, expect, test } from 'vitest';
import { analyseFlow, describeReport } from '../src/index.js';

const ITEMS = [{ start: 0, end: 4 }, { start: 2, end: 3 }, { start: 6 }, { start: 8, end: 10 }];
const chartsOf = (items, options, chartOptions) => describeReport(analyseFlow(items, options), chartOptions).charts;
const pointsOf = ({ x, y }) => Array.from(x, (each, i) => [each, y[i]]);
const at = (series, time) =>
  pointsOf(series)
    .filter(([x]) => Math.abs(x - time) < 1e-9)
    .map(([, y]) => y);

test("every chart has samplepath's file name, and a sentence on the page", () => {
  const { page, charts } = describeReport(analyseFlow(ITEMS));
  const inFolder = (folder, names) => names.split(/\s+/).map((name) => folder + name);
  expect(
    Object.keys(charts)
      .filter((name) => !name.startsWith('planning/'))
      .sort(),
  ).toEqual(
    [
      ...inFolder('', 'sample_path_flow_metrics sample_path_convergence'),
      ...inFolder('core/', 'lt_derivation_stack departure_flow_metrics'),
      ...inFolder(
        'core/panels/',
        `sample_path_N nt-arrival-partition nt-departure-partition time_average_N_L nt_moving_average_lt
        cumulative_presence_mass_H cumulative_arrivals_A cumulative_departures_D cumulative_flow_diagram
        cumulative_arrival_rate_Lambda cumulative_departure_rate_Theta average_residence_time_w
        average_residence_time_w_prime sojourn_time_w_star sojourn_time_scatter residence_time_scatter
        arrival_departure_indicator_process flow_cloud littles_law_invariant departure_littles_law_invariant`,
      ),
      ...inFolder('convergence/', 'arrival_departure_equilibrium process_time_convergence_stack'),
      ...inFolder(
        'convergence/panels/',
        'process_time_convergence residence_time_sojourn_time_scatter_plot arrival_rate_convergence arrival_departure_rate_convergence',
      ),
      ...inFolder('stability/', 'rate_stability panels/wip_growth_rate panels/total_age_growth_rate'),
      ...inFolder(
        'advanced/',
        'residence_convergence_errors residence_time_convergence_errors_endeffects invariant_manifold3D_log',
      ),
    ].sort(),
  );
  const shown = page.sections.flatMap(({ blocks }) => blocks).filter(({ kind }) => kind === 'chart');
  expect(shown.map(({ chart }) => chart)).toEqual(Object.values(charts));
  expect(shown.filter(({ caption }) => !/^\S.*\.$/.test(caption))).toEqual([]);
});

describe('curves', () => {
  const [, average, rate, residence] = chartsOf(ITEMS).sample_path_flow_metrics.panels.map(({ series }) => series[0]);

  test('jump at an arrival, and bend between events', () => {
    expect(at(rate, 6)).toEqual([2 / 6, 3 / 6]);
    expect(at(residence, 6)).toEqual([5 / 2, 5 / 3]);
    expect([at(rate, 5), at(average, 5)]).toEqual([[2 / 5], [1]]);
  });

  test('keep L = Λ·w in the unit of their axes', () => {
    const days = ITEMS.map(({ start, end }) => ({
      start: new Date(start * 864e5),
      end: end === undefined ? null : new Date(end * 864e5),
    }));
    const { panels } = chartsOf(days).sample_path_flow_metrics;
    expect(panels.map(({ y }) => y.unit)).toEqual([undefined, undefined, 'per day', 'days']);
    expect(panels.slice(1).map(({ series }) => series[0].y.at(-1))).toEqual(
      [1.1, 0.4, 2.75].map((value) => expect.closeTo(value, 12)),
    );
  });
});

test('open and completed items are drawn apart', () => {
  const [completed, open] = chartsOf(ITEMS)['core/panels/residence_time_scatter'].panels[0].series.map((series) =>
    pointsOf(series).filter(([, y]) => !Number.isNaN(y)),
  );
  expect({ completed, open }).toEqual({
    completed: [
      [0, 4],
      [2, 1],
      [8, 2],
    ],
    open: [[6, 4]],
  });
});

test('the options reach the charts, and captions name the filters', () => {
  const options = {
    withEventMarks: true,
    showDerivations: true,
    gridLines: false,
    lambdaPercentile: 100,
    lambdaWarmupHours: 5 / 3600,
  };
  const figure = chartsOf(ITEMS, { boundary: 'Team A', only: 'completed' }, options)[
    'core/panels/cumulative_arrival_rate_Lambda'
  ];
  expect(figure).toMatchObject({
    title: expect.stringContaining('A(T) / T'),
    subtitle: expect.stringMatching(/Team A · completed/),
    hasGrid: false,
  });
  expect(figure.panels[0].y).toMatchObject({ min: 0, max: 3 / 8 });
  expect(
    at(
      figure.panels[0].series.find(({ name }) => name === 'Departure'),
      4,
    ),
  ).toEqual([2 / 4]);
});
