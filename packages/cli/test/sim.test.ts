import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from './harness.js';

const BACKEND = readFileSync(new URL('../examples/backend.yaml', import.meta.url), 'utf8');
const SMALL = `rqs_input: {id: load, rate: 20, colour: red}
topology_graph:
  nodes:
    client: {id: client}
    servers:
      - id: "<script>\\e[2J"
        endpoints: [{endpoint_name: /, steps: [{kind: initial_parsing, step_operation: {cpu_time: 0.01}}]}]
  edges:
    - {id: a, source: load, target: client, latency: 0}
    - {id: b, source: client, target: "<script>\\e[2J", latency: 0}
    - {id: c, source: "<script>\\e[2J", target: client, latency: 0}
sim_settings: {total_simulation_time: 30}
`;

test('--json is one document, warnings go to stderr, and the printed seed repeats the run', () => {
  const { run } = workspace({ 's.yaml': SMALL });
  const { status, stdout, stderr } = run(['sim', 's.yaml', '--json']);
  const result = JSON.parse(stdout);
  expect([status, result.generated, result.warnings.length]).toEqual([
    0,
    result.completed + result.failed + result.inFlight,
    1,
  ]);
  expect(stderr).toBe(`s.yaml:1:33: warning: unknown key "colour"\n  fix: remove it\nUsing --seed ${result.seed}\n`);
  expect(run(['sim', 's.yaml', '--json', '--seed', result.seed]).stdout).toBe(stdout);
});

test('--runs adds intervals around the same first run', () => {
  const { run } = workspace({ 's.yaml': SMALL });
  const { intervals, runs, ...first } = JSON.parse(
    run(['sim', 's.yaml', '-s', 1, '--json', '--runs', 4, '--threads', 2]).stdout,
  );
  expect(first).toEqual(JSON.parse(run(['sim', 's.yaml', '-s', 1, '--json']).stdout));
  expect([runs.length, intervals.completed.low < intervals.completed.high]).toEqual([4, true]);
});

test("-o and --trace write their files, in which users' text stays text", () => {
  const { run, list, read } = workspace({ 's.yaml': SMALL });
  const { stdout } = run(['sim', 's.yaml', '-s', 1, '-o', 'out', '--trace', 'out/trace.csv']);
  expect(list()).toEqual(expect.arrayContaining(['out/report.html', 'out/topology.png', 'out/server__script_2j.svg']));
  expect(read('out/report.html')).not.toContain('<script');
  expect([stdout.includes('\x1b'), stdout.includes('<script>\\u001b[2J')]).toEqual([false, true]);
  expect(read('out/trace.csv').split('\n')).toHaveLength(JSON.parse(read('out/result.json')).generated + 2);
});

test('a run without requests still has a dashboard', () => {
  const { run, read } = workspace({ 's.yaml': SMALL.replace('rate: 20', 'rate: 0') });
  expect(run(['sim', 's.yaml', '-s', 1, '-o', 'out']).status).toBe(0);
  expect(read('out/report.html')).toContain('No requests arrived');
});

test('the report fits 80 columns and ends with the verdict', () => {
  const { stdout } = workspace({ 's.yaml': BACKEND }).run(['sim', 's.yaml', '-s', 1], { env: { COLUMNS: '80' } });
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(stdout.split('\n\n').at(-1)).toMatch(/^! Overloaded at times: the CPU of api-1/);
});

test('a queue without bound ends in a message, in little memory, and leaves no trace file', () => {
  const { run, list } = workspace({
    's.yaml': SMALL.replace('rate: 20', 'rate: 200000').replace('time: 30', 'time: 36000'),
  });
  const { status, stderr } = run(['sim', 's.yaml', '-s', 1, '--trace', 't.csv'], {
    env: { NODE_OPTIONS: '--max-old-space-size=64' },
  });
  expect([status, list()]).toEqual([2, ['s.yaml']]);
  expect(stderr).toMatch(/s\.yaml:6:13: overloaded: the queue for the CPU of .* grows without bound/);
});
