import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from './harness.js';

const LOG = `id,start_ts,end_ts,class
1,2025-01-06,2025-01-08,story
2,2025-01-07,2025-01-13,Bug
3,2025-01-09,,story
4,2025-01-10,2025-01-16,story
`;
const SCENARIO = 'charts/log/latest';

function flowOf({ run }, ...args) {
  const { status, stdout, stderr } = run(['flow', ...args, '--json']);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test('--json prints the figures and writes nothing', () => {
  const space = workspace({ 'log.csv': LOG });
  const result = flowOf(space, 'log.csv', '--horizon-days', 0, '--as-of', '2025-01-26');
  expect(result).toMatchObject({
    final: { t0: '2025-01-06T00:00:00.000Z', tn: '2025-01-26T00:00:00.000Z', N: 1, L: 31 / 20 },
    coherence: { horizonDays: 0, total: 6 },
    openItems: [{ id: '3', class: 'story', age: 17 * 86_400 }],
    verdict: { state: 'too-short' },
    boundary: 'log',
  });
  expect(space.list()).toEqual(['log.csv']);
  expect(JSON.parse(space.run(['flow', '-', '--json'], { input: LOG }).stdout).final.elements).toBe(4);
});

test("samplepath's spellings and prefixes all work", () => {
  const space = workspace({ 'odd.txt': 'id:from:to:class\n1:01/02/2025:03/02/2025:--clas\n2:01/02/2025::bug\n' });
  for (const args of [
    'odd.txt --delimiter : --start-column from --end-column to --day-first --classes --clas',
    'analyze odd.txt --delim=: --start_column from --end_column=to --dayfirst --class --clas',
    '--del : --start from --en to --day --comp analyze odd.txt',
  ]) {
    expect(flowOf(space, ...args.split(' ')).final, args).toMatchObject({ elements: 1, w: 2 * 86_400 });
  }
});

test.each([
  ['--outlier 3', 'could be --outlier-hours or --outlier-pctl'],
  ['--completed --incomplete', 'cannot be used with'],
  ['--export-only --no-export-data', 'cannot be used together'],
  ['--scenario q1/ --clean', 'plain name'],
  ['--scenario .. --clean', 'plain name'],
  ['--scenario= --clean', 'plain name'],
  ['--as-of 03/04/2025', '--as-of: "03/04/2025" cannot be read as a time'],
  ['--classes bug --incomplete', 'the filter "class bug" keeps none'],
  ['other.csv', 'takes one file'],
])('%s is refused', (args, message) => {
  const { run, list } = workspace({ 'log.csv': LOG });
  const { status, stdout, stderr } = run(['flow', 'log.csv', ...args.split(' ')]);
  expect([status, stdout, stderr, list()]).toEqual([2, '', expect.stringContaining(message), ['log.csv']]);
});

test('a run writes its scenario, records every setting, and warns of a row that it left out', () => {
  const content = `${LOG}\u001b[2J,2025-01-10,2025-01-09,bug\n\u001b[2J,2025-01-10,,bug\n`;
  const { run, list, read } = workspace({ 'log.csv': content });
  const { status, stdout, stderr } = run(
    'flow log.csv --chart-format svg --sampling-frequency week --anchor MON'.split(' '),
  );
  expect([status, stderr.split('\n')[0]]).toEqual([
    0,
    expect.stringMatching(/^log.csv:6: warning: the end, .* is before/),
  ]);
  expect(stdout).toMatch(/Coherence score.*Written to charts.log.latest.*Too short to tell/s);
  expect(stdout).not.toContain('\u001b');
  const names = [
    'report.html',
    'core/panels/sample_path_N.svg',
    'advanced/limits.txt',
    'exports/week_indexed_metrics.csv',
  ];
  expect(list()).toEqual(expect.arrayContaining(names.map((name) => join(SCENARIO, name))));
  expect(read(`${SCENARIO}/input/log.csv`)).toBe(content);
  expect(read(`${SCENARIO}/exports/elements.csv`)).toMatch(
    /^element_id,start_ts,end_ts,class,sojourn_time,residence_time\n1,/,
  );

  const flags = run(['flow', '--help']).stdout.match(/(?<=^ {2}(?:-\w, )?--)(?!no-|help)[\w-]+/gm);
  const recorded = read(`${SCENARIO}/parameters.txt`);
  expect(recorded.match(/^(?!input|note)[\w-]+/gm).sort()).toEqual(flags.sort());
  expect(recorded).toContain('\nanchor: MON\n');
});

test('--clean empties only its own scenario, and only after a good run', () => {
  const kept = ['charts/log/other/a.txt', 'charts/more/latest/a.txt', 'precious/a.txt'];
  const stale = [`${SCENARIO}/old.png`, `${SCENARIO}/exports/old.csv`, `${SCENARIO}/misc/old.png`];
  const { run, list, write, folder } = workspace(Object.fromEntries([...kept, ...stale].map((name) => [name, 'x'])));
  symlinkSync(join(folder, 'precious'), join(folder, SCENARIO, 'link'));
  symlinkSync(join(folder, 'precious'), join(folder, 'charts/log/linked'));
  const clean = (file, ...args) => run(['flow', file, '--clean', '--export-only', ...args]).status;

  write('log.csv', `${LOG}5,soon,,bug\n`);
  const before = list();
  expect([clean('log.csv'), list()]).toEqual([2, before]);
  write('log.csv', LOG);
  expect([clean('log.csv', '--scenario', 'linked'), list()]).toEqual([2, before]);

  const inScenario = () => list().filter((name) => name.startsWith(SCENARIO) && /\.|link/.test(name));
  const fresh = [
    'advanced/limits.txt',
    'exports/elements.csv',
    'exports/event_indexed_metrics.csv',
    'input/log.csv',
    'parameters.txt',
  ];
  expect([clean('log.csv'), inScenario()]).toEqual([0, fresh.map((name) => join(SCENARIO, name))]);
  // The saved copy is now the input, and must outlive the cleaning.
  expect([clean(`${SCENARIO}/input/log.csv`), inScenario().length]).toEqual([0, 5]);
  expect([clean('log.csv', '--no-save-input'), inScenario().length]).toEqual([0, 4]);

  write('...csv', LOG);
  expect(clean('...csv', '--scenario', 'precious')).toBe(0);
  expect(list()).toEqual(expect.arrayContaining(kept));
});

test("a simulation's trace gives the simulator's own figures", () => {
  const backend = readFileSync(new URL('../examples/backend.yaml', import.meta.url), 'utf8');
  const space = workspace({ 'backend.yaml': backend });
  const sim = JSON.parse(space.run(['sim', 'backend.yaml', '--seed', 1, '--trace', 'trace.csv', '--json']).stdout);
  const { final, classes, verdict } = flowOf(space, 'trace.csv', '--as-of', sim.duration, '--class-column', 'status');
  expect([final.arrivals, final.N, final.tn]).toEqual([sim.generated, sim.inFlight, sim.duration]);
  // The simulator averages from zero, and flow from the first request.
  expect((final.L * final.elapsed) / sim.duration).toBeCloseTo(sim.concurrency.mean, 5);
  expect(classes.find(({ name }) => name === 'ok').w).toBeCloseTo(sim.latency.mean, 7);
  expect(final.w / sim.latency.mean).toBeCloseTo(1, 1);
  // The scenario has an outage.
  expect(verdict.state).toBe('changing');
});
