import type { FlowAnalysis, LogFile } from '@x/flowmetrics';
import { printable } from '../../terminal/printable.js';
import type { FlowFlags } from './index.js';

type Settings = { readonly [Key in keyof Required<FlowFlags>]: unknown };

/** Each flag's meaning when it is not given. The type makes a new flag an error until it is listed here. */
function defaultsOf({ columns }: LogFile, { coherence, boundary }: FlowAnalysis): Settings {
  return {
    startColumn: columns.start,
    endColumn: columns.end,
    idColumn: columns.id ?? 'row number',
    classColumn: columns.class ?? 'none',
    encoding: 'detected',
    delimiter: 'detected',
    headerLine: 'detected',
    sheet: 'first',
    nullValues: 'none',
    decimalMark: 'detected',
    dayFirst: false,
    monthFirst: false,
    dateFormat: 'detected',
    timezone: 'UTC',
    skipBadRows: false,
    dropUnknownStart: false,
    asOf: 'last event',
    completed: false,
    incomplete: false,
    classes: 'all',
    outlierHours: 'none',
    outlierPctl: 'none',
    outlierIqr: 'none',
    outlierIqrTwoSided: false,
    epsilon: coherence.epsilon,
    horizonDays: coherence.horizonDays,
    samplingFrequency: 'each event',
    anchor: 'SUN or JAN',
    forecastItems: 'as many as are open',
    forecastBy: 'four blocks ahead',
    seed: 1,
    json: false,
    outputDir: 'charts',
    scenario: 'latest',
    boundary,
    clean: false,
    saveInput: true,
    exportData: true,
    exportOnly: false,
    chartFormat: 'png and svg',
    chartDpi: 150,
    gridLines: true,
    withEventMarks: false,
    showDerivations: false,
    lambdaPctl: 'none',
    lambdaLowerPctl: 'none',
    lambdaWarmup: 0,
  };
}

/** The text of `parameters.txt`: every setting, given or not, under its flag's name. */
export function describeParameters(file: string, flags: FlowFlags, log: LogFile, analysis: FlowAnalysis): string {
  const settings = Object.entries(defaultsOf(log, analysis)).map(([key, otherwise]) => {
    const value = String(flags[key as keyof FlowFlags] ?? otherwise).replaceAll('\t', '\\t');
    return `${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}: ${value}`;
  });
  const lines = [
    `input: ${file}`,
    ...settings,
    ...analysis.filters.map((filter) => `filter: ${filter}`),
    ...[...log.guesses, ...analysis.notes].map((note) => `note: ${note}`),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
