import type { Figure } from '@x/figures';
import type { Canvas } from './canvas.js';
import { cloud, indicators } from './event-panels.js';
import { coherence, invariant, manifold } from './law-figures.js';
import { forecastHowMany, forecastWhen, sojournDistribution, throughputPerPeriod } from './planning-figures.js';
import { ageGrowth, endEffects, errors, presenceGrowth, totalAge } from './stability-panels.js';
import * as time from './time-panels.js';

/** A chart's file, without an extension; the sentence that explains it; and the chart, unless the data can give none. */
export type Entry = readonly [file: string, sentence: string, figure: Figure | undefined];

export type Group = Readonly<{ title: string; entries: readonly Entry[] }>;

function overview(c: Canvas): Entry[] {
  const main = [time.presence(c), time.timeAverage(c), time.arrivalRate(c), time.residence(c)];
  return [
    [
      'sample_path_flow_metrics',
      'L = Λ·w holds at every moment, so each change in L comes from the arrival rate, the time that items stay, or both.',
      c.figure('Sample path flow metrics', main),
    ],
    [
      'sample_path_convergence',
      'Dots inside the band are moments at which finished items tell the whole story; below it, open items hold time that they do not show.',
      coherence(c),
    ],
  ];
}

function planning(c: Canvas): Entry[] {
  const { forecasts } = c.analysis;
  return [
    [
      'planning/throughput_per_period',
      'Work piles up in each period whose line stands above its bar; the first and last may be covered only in part.',
      throughputPerPeriod(c),
    ],
    [
      'planning/sojourn_time_distribution',
      'How long the finished items took; a long tail is why a percentile makes a safer promise than the mean.',
      sojournDistribution(c),
    ],
    [
      'planning/forecast_when',
      'The chance of being done by each time, if departures go on as they have lately.',
      forecasts === null ? undefined : forecastWhen(c, forecasts),
    ],
    [
      'planning/forecast_how_many',
      'The chance of finishing at least each number of items, on the same assumption.',
      forecasts === null ? undefined : forecastHowMany(c, forecasts),
    ],
  ];
}

function core(c: Canvas): Entry[] {
  const derivation = [time.cumulativeFlow(c), time.presence(c), time.presenceMass(c), time.timeAverage(c)];
  const departures = [time.presence(c), time.timeAverage(c), time.departureRate(c), time.residenceByDeparture(c)];
  return [
    [
      'core/lt_derivation_stack',
      'Each panel follows from the one above: the gap is N, its area is H, and H over the elapsed time is L.',
      c.figure('From cumulative flow to L(T)', derivation),
    ],
    [
      'core/departure_flow_metrics',
      'The same law from the other end: L is also the departure rate times the residence time per departure.',
      c.figure('Flow metrics by departures', departures),
    ],
  ];
}

function corePanels(c: Canvas): Entry[] {
  const entries: Entry[] = [
    [
      'sample_path_N',
      'The items present rise by one at each start and fall by one at each end.',
      c.alone(time.presence(c)),
    ],
    [
      'nt-arrival-partition',
      'The same path with its arrivals marked, which shows how full the process was when each item came.',
      c.alone(time.presence(c, 'arrivals')),
    ],
    [
      'nt-departure-partition',
      'The same path with its departures marked, which shows what each item left behind.',
      c.alone(time.presence(c, 'departures')),
    ],
    [
      'time_average_N_L',
      'The average number present so far, which levels off if the process settles.',
      c.alone(time.timeAverage(c)),
    ],
    [
      'nt_moving_average_lt',
      'The average rises while N is above it and falls while N is below it, ever more slowly.',
      c.alone(time.averageOverPresence(c)),
    ],
    [
      'cumulative_presence_mass_H',
      'All the time that items have spent in the process; its slope is the number present.',
      c.alone(time.presenceMass(c)),
    ],
    [
      'cumulative_arrivals_A',
      'The starts so far; a straight climb means a steady arrival rate.',
      c.alone(time.cumulative(c, 'arrivals')),
    ],
    [
      'cumulative_departures_D',
      'The ends so far; a flat stretch is a time in which nothing finished.',
      c.alone(time.cumulative(c, 'departures')),
    ],
    [
      'cumulative_flow_diagram',
      'A gap that keeps widening means that work comes in faster than it goes out.',
      c.alone(time.cumulativeFlow(c)),
    ],
    [
      'cumulative_arrival_rate_Lambda',
      'Starts over the elapsed time: it jumps at each arrival and decays between them.',
      c.alone(time.arrivalRate(c)),
    ],
    [
      'cumulative_departure_rate_Theta',
      'Ends over the elapsed time, which is the throughput so far.',
      c.alone(time.departureRate(c)),
    ],
    [
      'average_residence_time_w',
      'The time in the process for each arrival, counting open items at their age so far.',
      c.alone(time.residence(c)),
    ],
    [
      'average_residence_time_w_prime',
      'The same time shared among departures only, so it climbs when little finishes.',
      c.alone(time.residenceByDeparture(c)),
    ],
    [
      'sojourn_time_w_star',
      'The usual average cycle time, which knows nothing of the items that are still open.',
      c.alone(time.sojourn(c)),
    ],
    ['sojourn_time_scatter', 'Each dot is a finished item; a high one took long.', c.alone(time.sojournScatter(c))],
    [
      'residence_time_scatter',
      'Open items lie on a falling line, and those at its upper left have waited the longest.',
      c.alone(time.residenceScatter(c)),
    ],
    [
      'arrival_departure_indicator_process',
      'One mark for each event, from which every other chart is computed.',
      c.alone(indicators(c)),
    ],
    ['flow_cloud', 'Tall piles are bursts: of arrivals above the line, and of departures below it.', c.alone(cloud(c))],
    [
      'littles_law_invariant',
      'Every observation lies on the diagonal, whether or not the process is stable.',
      invariant(c, 'arrivals'),
    ],
    [
      'departure_littles_law_invariant',
      'So does every observation from the first departure on, when the law is written with departures.',
      invariant(c, 'departures'),
    ],
  ];
  return entries.map(([file, ...rest]) => [`core/panels/${file}`, ...rest]);
}

function convergence(c: Canvas): Entry[] {
  const [averages, scatter] = [time.processTimes(c, true), time.sojournsAndAverages(c)];
  return [
    [
      'convergence/arrival_departure_equilibrium',
      'In equilibrium the two counts climb side by side, and the two rates meet.',
      c.figure('Arrival and departure equilibrium', [time.cumulativeFlow(c), time.bothRates(c)]),
    ],
    [
      'convergence/process_time_convergence_stack',
      'In a coherent process the averages above come together, and the items below scatter around them.',
      c.figure('Process time convergence', [averages, scatter]),
    ],
    [
      'convergence/panels/process_time_convergence',
      'Residence time that stays above sojourn time means that old items are not being finished.',
      c.alone(averages),
    ],
    [
      'convergence/panels/residence_time_sojourn_time_scatter_plot',
      'Averages that float above most of the dots are being pulled up by open items.',
      c.alone(scatter),
    ],
    [
      'convergence/panels/arrival_rate_convergence',
      'The two coincide, since every item starts inside the window; what matters is whether they level off.',
      c.alone(time.arrivalRates(c)),
    ],
    [
      'convergence/panels/arrival_departure_rate_convergence',
      'The distance between the two rates is the pace at which work has piled up.',
      c.alone(time.bothRates(c)),
    ],
  ];
}

function stability(c: Canvas): Entry[] {
  const [growth, ageing] = [presenceGrowth(c), ageGrowth(c)];
  return [
    [
      'stability/rate_stability',
      'In a stable process the first two curves fall towards zero and the others level off.',
      c.figure('Rate stability', [growth, ageing, time.empiricalRate(c), time.processTimes(c)]),
    ],
    [
      'stability/panels/wip_growth_rate',
      'If the lower curve levels off above zero, the number of items present is growing without bound.',
      c.figure('Growth of the items present', [time.presence(c), growth]),
    ],
    [
      'stability/panels/total_age_growth_rate',
      'If the lower curve does not fall, some items are growing old as fast as time passes.',
      c.figure('Growth of their total age', [totalAge(c), ageing]),
    ],
  ];
}

function advanced(c: Canvas): Entry[] {
  const panels = [time.processTimes(c), time.arrivalRates(c), errors(c)];
  return [
    [
      'advanced/residence_convergence_errors',
      'The process is coherent while the errors at the bottom stay under ε.',
      c.figure('Convergence errors', panels),
    ],
    [
      'advanced/residence_time_convergence_errors_endeffects',
      'The errors fade only as open items become a small share and the window grows to many sojourn times.',
      c.figure('Convergence errors and end effects', [...panels, endEffects(c)]),
    ],
    [
      'advanced/invariant_manifold3D_log',
      'In logarithms the law is a flat plane; the path wanders on it, and comes to rest if the process settles.',
      manifold(c),
    ],
  ];
}

/** The files of all but the planning charts are samplepath's. */
export const catalogueOf = (canvas: Canvas): Group[] => [
  { title: 'Overview', entries: overview(canvas) },
  { title: 'Charts for planning', entries: planning(canvas) },
  { title: 'Convergence', entries: convergence(canvas) },
  { title: 'Stability', entries: stability(canvas) },
  { title: 'How the metrics follow from each other', entries: core(canvas) },
  { title: 'Each metric', entries: corePanels(canvas) },
  { title: 'Errors and end effects', entries: advanced(canvas) },
];
