import { endpoint, scenario, simulate, step } from '../dist/index.js';

export const exponential = (mean) => ({ mean, distribution: 'exponential' });
export const INSTANT = { latency: 0, dropoutRate: 0 };

/** One server behind edges that take no time, as in a textbook. */
export const oneServer = (rate, steps, resources, duration = 2000) =>
  scenario()
    .workload({ id: 'load', rate })
    .client('client')
    .server('api', [endpoint('/', steps)], resources)
    .edge('load', 'client', INSTANT)
    .edge('client', 'api', INSTANT)
    .edge('api', 'client', INSTANT)
    .settings({ totalSimulationTime: duration });

/** Servers `a`, `b` and so on behind a balancer, each with these steps. */
export function balanced(rate, stepLists, { policy, link = INSTANT, duration = 100 } = {}) {
  let built = scenario()
    .workload({ id: 'load', rate })
    .client('client')
    .loadBalancer('lb', { algorithms: policy })
    .edge('load', 'client', INSTANT)
    .edge('client', 'lb', INSTANT)
    .settings({ totalSimulationTime: duration });
  for (const [i, steps] of stepLists.entries()) {
    const id = 'abcdef'[i];
    built = built
      .server(id, [endpoint(id, steps)])
      .edge('lb', id, link)
      .edge(id, 'client', INSTANT);
  }
  return built;
}

export const run = (builder, options) => simulate(builder.build(), { seed: 1, ...options });

/** The result, with the trace as objects in order of arrival. */
export function traced(builder, options) {
  let text = '';
  const result = run(builder, { ...options, trace: (csv) => (text += csv) });
  const requests = text
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','))
    .map(([id, start, end, label, status]) => ({
      id: Number(id),
      start: Number(start),
      end: end === '' ? undefined : Number(end),
      label,
      status,
    }))
    .sort((a, b) => a.id - b.id);
  return { ...result, text, requests };
}

export const { cpu, io, ram } = step;
export const sum = (values) => values.reduce((total, value) => total + value, 0);
