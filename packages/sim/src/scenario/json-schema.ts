import type { JsonSchema } from '@x/config';

export const FORMAT_VERSION = 1;

type Properties = Readonly<Record<string, JsonSchema>>;

const mapping = (properties: Properties, required: readonly string[] = [], more: JsonSchema = {}): JsonSchema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
  ...more,
});
const listOf = (items: JsonSchema, more: JsonSchema = {}): JsonSchema => ({ type: 'array', items, ...more });
const number = (description: string, limits: JsonSchema = {}): JsonSchema => ({
  type: 'number',
  description,
  ...limits,
});
const integer = (description: string, limits: JsonSchema): JsonSchema => ({ type: 'integer', description, ...limits });
const word = (...words: string[]): JsonSchema => ({ enum: words });

const ID: JsonSchema = { type: 'string', minLength: 1, examples: ['api-1'] };
/** Generous, but finite sums of these can never overflow. */
const LARGEST = 1e9;

const randomVariable = (
  description: string,
  mean: JsonSchema,
  distributions: readonly string[],
  example: unknown,
): JsonSchema =>
  mapping(
    {
      mean: number('The mean.', { maximum: LARGEST, ...mean }),
      distribution: { ...word(...distributions), description: 'The default is poisson.' },
      sd: number('The standard deviation, for normal and log_normal.', { minimum: 0, maximum: LARGEST }),
      variance: number("AsyncFlow's name for sd: it is read as a standard deviation.", {
        minimum: 0,
        maximum: LARGEST,
      }),
    },
    ['mean'],
    { description, examples: [example] },
  );

const duration = (description: string, least: JsonSchema): JsonSchema => ({
  ...randomVariable(
    description,
    { exclusiveMinimum: 0 },
    ['poisson', 'normal', 'log_normal', 'exponential', 'uniform'],
    {
      mean: 0.003,
      distribution: 'exponential',
    },
  ),
  type: ['number', 'object'],
  maximum: LARGEST,
  ...least,
});

const WORKLOAD = mapping(
  {
    id: ID,
    type: word('generator', 'client', 'server', 'load_balancer'),
    rate: number('Poisson arrivals a second, in place of users.', { minimum: 0, maximum: LARGEST }),
    avg_active_users: randomVariable('The number of users in each window.', {}, ['poisson', 'normal'], { mean: 100 }),
    avg_request_per_minute_per_user: randomVariable('Only its mean is used.', { minimum: 0 }, ['poisson'], {
      mean: 20,
    }),
    user_sampling_window: integer('Seconds between draws of the number of users.', { minimum: 1, maximum: 120 }),
  },
  ['id'],
);

const STEP = mapping(
  {
    kind: word(
      'initial_parsing',
      'cpu_bound_operation',
      'io_wait',
      'io_db',
      'io_cache',
      'io_llm',
      'io_task_spawn',
      'ram',
    ),
    step_operation: mapping(
      {
        cpu_time: duration('Seconds on a core.', { exclusiveMinimum: 0 }),
        io_waiting_time: duration('Seconds of waiting without a core.', { exclusiveMinimum: 0 }),
        necessary_ram: number('MB held until the request leaves the server.', {
          exclusiveMinimum: 0,
          maximum: LARGEST,
        }),
      },
      [],
      { examples: [{ cpu_time: 0.002 }] },
    ),
  },
  ['kind', 'step_operation'],
);

const SERVER = mapping(
  {
    id: ID,
    type: word('server'),
    server_resources: mapping({
      cpu_cores: integer('The default is 1.', { minimum: 1, maximum: LARGEST }),
      ram_mb: integer('The default is 1024.', { minimum: 256, maximum: LARGEST }),
      queue_limit: integer('The most requests that may wait for a core.', { minimum: 0 }),
      db_connection_pool: integer('It limits io_db steps only with enforce_db_pool.', { minimum: 1 }),
      enforce_db_pool: { type: 'boolean' },
    }),
    endpoints: listOf(
      mapping(
        {
          endpoint_name: { type: 'string', examples: ['/api'] },
          probability: number("Its weight among the server's endpoints.", { minimum: 0, maximum: LARGEST }),
          steps: listOf(STEP),
        },
        ['endpoint_name', 'steps'],
      ),
    ),
  },
  ['id', 'endpoints'],
);

const NODES = mapping(
  {
    client: mapping({ id: ID, type: word('client') }, ['id'], { examples: [{ id: 'client' }] }),
    load_balancer: mapping(
      {
        id: ID,
        type: word('load_balancer'),
        algorithms: word('round_robin', 'least_connection', 'least_outstanding'),
        server_covered: listOf(ID),
      },
      ['id'],
    ),
    servers: listOf(SERVER),
  },
  ['client', 'servers'],
);

const EDGE = mapping(
  {
    id: ID,
    source: ID,
    target: ID,
    latency: duration('Seconds on the way.', { minimum: 0 }),
    dropout_rate: number('The share of requests lost. The default is 0.01.', { minimum: 0, maximum: 1 }),
    edge_type: word('network_connection'),
  },
  ['id', 'source', 'target', 'latency'],
);

const SETTINGS = mapping({
  total_simulation_time: integer('Seconds. The default is 3600.', { minimum: 5, maximum: LARGEST }),
  warmup: number('Seconds left out of latency and time-means.', { minimum: 0 }),
  sample_period_s: number('Without effect: measures are exact.', { minimum: 0.001, maximum: 0.1 }),
  enabled_sample_metrics: listOf(
    word('ready_queue_len', 'event_loop_io_sleep', 'ram_in_use', 'edge_concurrent_connection'),
  ),
  enabled_event_metrics: listOf(word('rqs_clock', 'llm_cost')),
});

const EVENT = mapping(
  {
    event_id: ID,
    target_id: ID,
    start: mapping(
      {
        kind: word('server_down', 'network_spike_start'),
        t_start: number('Seconds.', { minimum: 0 }),
        spike_s: number('Seconds added to the edge.', { exclusiveMinimum: 0, maximum: LARGEST }),
        mode: {
          ...word('drain', 'crash'),
          description: 'Whether a server that goes down finishes its work or loses it.',
        },
      },
      ['kind', 't_start'],
    ),
    end: mapping({ kind: word('server_up', 'network_spike_end'), t_end: number('Seconds.') }, ['kind', 't_end']),
  },
  ['event_id', 'target_id', 'start', 'end'],
);

export const scenarioJsonSchema: JsonSchema = mapping(
  {
    $schema: { type: 'string' },
    format_version: { const: FORMAT_VERSION },
    rqs_input: { ...WORKLOAD, examples: [{ id: 'users', rate: 80 }] },
    topology_graph: mapping({ nodes: NODES, edges: listOf(EDGE) }, ['nodes', 'edges']),
    sim_settings: SETTINGS,
    events: listOf(EVENT),
  },
  ['rqs_input', 'topology_graph'],
  { $schema: 'http://json-schema.org/draft-07/schema#', title: 'Rehearse scenario' },
);
