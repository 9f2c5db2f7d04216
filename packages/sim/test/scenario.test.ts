import { describe, expect, test } from 'vitest';
import { endpoint, parseScenario, scenario, simulate, step } from '../dist/index.js';
import { scenarioJsonSchema } from '../dist/scenario/json-schema.js';

const FILE = `rqs_input:
  id: users
  avg_active_users: {mean: 30}
  avg_request_per_minute_per_user: {mean: 20}
topology_graph:
  nodes:
    client: {id: client, type: client}
    load_balancer: {id: lb, server_covered: [a, b]}
    servers:
      - id: a
        server_resources: {ram_mb: 512.0}
        endpoints:
          - endpoint_name: /API
            steps:
              - {kind: initial_parsing, step_operation: {cpu_time: '1e-3'}}
              - {kind: ram, step_operation: {necessary_ram: 64}}
      - id: b
        endpoints: [{endpoint_name: /, steps: []}]
  edges:
    - {id: in, source: users, target: client, latency: {mean: 1e-3, distribution: exponential, variance: null}}
    - {id: up, source: client, target: lb, latency: 0}
    - {id: lb-a, source: lb, target: a, latency: 0}
    - {id: lb-b, source: lb, target: b, latency: 0}
    - {id: a-client, source: a, target: client, latency: 0}
    - {id: b-client, source: b, target: client, latency: 0}
sim_settings: {total_simulation_time: 60}
events:
  - {event_id: e1, target_id: a, start: {kind: server_down, t_start: 10}, end: {kind: server_up, t_end: 20}}
  - {event_id: e2, target_id: up, start: {kind: network_spike_start, t_start: 5, spike_s: 1}, end: {kind: network_spike_end, t_end: 60}}
`;

function read(...edits) {
  const warnings = [];
  let text = FILE;
  for (let i = 0; i < edits.length; i += 2) {
    expect(text).toContain(edits[i]);
    text = text.replace(edits[i], edits[i + 1]);
  }
  return {
    value: parseScenario(text, { file: 's.yaml', onWarning: ({ code, line }) => warnings.push([code, line]) }),
    warnings,
  };
}

test('the builder gives the same value as the file', () => {
  const built = scenario()
    .workload({ id: 'users', avgActiveUsers: { mean: 30 }, avgRequestPerMinutePerUser: { mean: 20 } })
    .client('client')
    .loadBalancer('lb', { serverCovered: ['a', 'b'] })
    .server('a', [endpoint('/api', [step.cpu(0.001, 'initial_parsing'), step.ram(64)])], { ramMb: 512 })
    .server('b', [endpoint('/', [])])
    .edge('users', 'client', { id: 'in', latency: { mean: 0.001, distribution: 'exponential' } })
    .edge('client', 'lb', { id: 'up', latency: 0 })
    .edge('lb', 'a', { latency: 0 })
    .edge('lb', 'b', { latency: 0 })
    .edge('a', 'client', { latency: 0 })
    .edge('b', 'client', { latency: 0 })
    .settings({ totalSimulationTime: 60 })
    .outage('e1', 'a', { from: 10, to: 20 })
    .spike('e2', 'up', { from: 5, to: 60, seconds: 1 });
  expect(read()).toStrictEqual({ value: built.build(), warnings: [] });
  expect(() => built.settings({ warmUp: 3 }).build()).toThrow('did you mean "warmup"?');
});

test('a value that was changed in code is checked again', () => {
  const { value } = read();
  expect(() => simulate({ ...value, simSettings: { totalSimulationTime: 15 } })).toThrow(
    'it ends after the run of 15 s',
  );
  expect(() => simulate(value, { sed: 1 })).toThrow('did you mean "seed"?');
});

describe('is refused at its line', () => {
  const B_TO_CLIENT = '    - {id: b-client, source: b, target: client, latency: 0}\n';
  test.each([
    [['necessary_ram: 64', 'necessary_ram: 512.5'], 16, '/api needs 512.5 MB, but a has 512 MB'],
    [['[{endpoint_name: /, steps: []}]', '[]'], 18, 'requests reach b, but it has no endpoints'],
    [[B_TO_CLIENT, ''], 17, 'b has no outgoing edge'],
    [
      ['    - {id: up, source: client, target: lb, latency: 0}\n', '', 'target_id: up', 'target_id: in'],
      7,
      'client has no outgoing edge',
    ],
    [['source: users, target: client', 'source: lb, target: client'], 2, 'users has no outgoing edge'],
    [['source: users', 'source: user'], 20, 'did you mean "users"?'],
    [['{mean: 30}', '{mean: -1}'], 3, 'the mean number of users is -1'],
    [['source: b, target: client', 'source: b, target: lb'], 25, 'avoids the client: lb → b → lb'],
    [
      ['source: a, target: client', 'source: a, target: b', 'source: b, target: client', 'source: b, target: a'],
      25,
      'a → b → a',
    ],
    [
      [B_TO_CLIENT, `${B_TO_CLIENT}    - {id: again, source: users, target: a, latency: 0}\n`],
      26,
      'users already has the outgoing edge in',
    ],
    [['source: b, target: client', 'source: b, target: users'], 25, 'leads to the generator'],
    [['- id: b', '- id: lb'], 17, 'two nodes have the id "lb"'],
    [['[a, b]', '[a, c]'], 8, 'there is no server "c"'],
    [['kind: initial_parsing', 'kind: io_db'], 15, 'takes "io_waiting_time"'],
    [['ram_mb: 512.0', 'ram_mb: 512.5'], 11, 'must be a whole number'],
    [['    client: {', '    cache: {}\n    client: {'], 7, 'unknown key "cache"'],
    [['  avg_active_users', '  avg_activ_users'], 3, 'did you mean "avg_active_users"?'],
    [['{mean: 30}', '{mean: 1e9}'], 1, 'a run may have 1e+10'],
    [['target_id: a,', 'target_id: up,'], 28, 'server_down needs a server'],
    [[', spike_s: 1', ''], 29, 'a spike needs "spike_s"'],
    [['t_end: 20', 't_end: 10'], 28, 'not after its start'],
    [
      [
        'target_id: up, start: {kind: network_spike_start, t_start: 5, spike_s: 1}',
        'target_id: b, start: {kind: server_down, t_start: 5}',
        'network_spike_end',
        'server_up',
      ],
      28,
      'every server is down',
    ],
    [
      [
        'target_id: up, start: {kind: network_spike_start, t_start: 5, spike_s: 1}',
        'target_id: a, start: {kind: server_down, t_start: 15}',
        'network_spike_end',
        'server_up',
      ],
      29,
      'a is already down, by e1',
    ],
    [['rqs_input:', 'format_version: 2\nrqs_input:'], 1, 'upgrade Rehearse'],
  ])('case %#', (edits, line, message) => {
    let problems = [];
    try {
      read(...edits);
    } catch (error) {
      ({ problems } = error);
    }
    expect(problems.filter(({ cause, fix }) => `${cause} ${fix}`.includes(message))).toMatchObject([
      { file: 's.yaml', line },
    ]);
  });
});

test.each([
  ['variance: null', 'variance: 1', 'stray-spread', 20],
  ['exponential, variance: null', 'normal, variance: 1', 'variance-is-sd', 20],
  ['exponential', 'normal', 'default-spread', 20],
  ['exponential', 'log_normal', 'log-normal-meaning', 20],
  ['exponential', 'uniform', 'uniform-meaning', 20],
  ['distribution: exponential, ', '', 'poisson-time', 20],
  ['id: lb,', 'id: lb, algorithms: least_connection,', 'least-connection', 8],
  ['[a, b]', '[a]', 'covered-differs', 8],
  ['ram_mb: 512.0', 'ram_mbs: 1', 'unknown-key', 11],
  ['ram_mb: 512.0', 'db_connection_pool: 4', 'no-effect', 11],
  ['time: 60', 'time: 60, enabled_event_metrics: [llm_cost]', 'no-effect', 26],
  ['steps: []', 'steps: [{kind: io_task_spawn, step_operation: {io_waiting_time: 1}}]', 'spawn-waits', 18],
  ['  edges:', '      - {id: idle, endpoints: []}\n  edges:', 'unreachable', 19],
])('%s as %s runs, with a warning', (old, next, code, line) => {
  const { value, warnings } = read(old, next);
  expect(warnings).toEqual([[code, line]]);
  expect(simulate(value).completed).toBeGreaterThan(100);
});

test('the published JSON Schema is up to date', async () => {
  await expect(`${JSON.stringify(scenarioJsonSchema, null, 2)}\n`).toMatchFileSnapshot('../scenario.schema.json');
});
