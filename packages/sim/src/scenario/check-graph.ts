import { type Path, suggestName } from '@x/config';
import { checkDuration } from './check-variables.js';
import { edgePath, type Findings, NODES, serverPath } from './findings.js';
import type { Scenario } from './types.js';

const BALANCER: Path = [...NODES, 'load_balancer'];

type Named = readonly [id: string, path: Path];

export function checkDistinct(named: readonly Named[], what: string, findings: Findings): void {
  const seen = new Set<string>();
  for (const [id, path] of named) {
    if (seen.has(id)) findings.error(path, 'repeated-id', `two ${what} have the id "${id}"`, 'rename one of them');
    seen.add(id);
  }
}

/** The generator, then the declared nodes. */
function nodesOf({ rqsInput, topologyGraph: { nodes } }: Scenario): Named[] {
  return [
    [rqsInput.id, ['rqs_input', 'id']],
    [nodes.client.id, [...NODES, 'client', 'id']],
    ...(nodes.loadBalancer === undefined ? [] : [[nodes.loadBalancer.id, [...BALANCER, 'id']] as const]),
    ...nodes.servers.map(({ id }, i): Named => [id, [...serverPath(i), 'id']]),
  ];
}

function checkEdges(scenario: Scenario, findings: Findings): void {
  const { edges, nodes } = scenario.topologyGraph;
  const ids = new Set(nodesOf(scenario).map(([id]) => id));
  const firstFrom = new Map<string, string>();
  for (const [i, { id, source, target, latency }] of edges.entries()) {
    const at = (key: string): Path => [...edgePath(i), key];
    checkDuration(latency, at('latency'), findings);
    for (const [key, node] of Object.entries({ source, target })) {
      if (!ids.has(node))
        findings.error(
          at(key),
          'unknown-node',
          `the ${key} of edge ${id} is "${node}", but there is no such node`,
          suggestName(node, ids),
        );
    }
    if (target === scenario.rqsInput.id)
      findings.error(
        at('target'),
        'bad-target',
        `edge ${id} leads to the generator`,
        `lead it to the client, ${nodes.client.id}`,
      );
    else if (target === source)
      findings.error(at('target'), 'bad-target', `edge ${id} leads from ${source} to itself`, 'change its target');
    if (!firstFrom.has(source)) firstFrom.set(source, id);
    else if (source !== nodes.loadBalancer?.id && ids.has(source)) {
      const cause = `${source} already has the outgoing edge ${firstFrom.get(source)}, and only a load balancer may have several`;
      findings.error(at('source'), 'fan-out', cause, 'remove one, or put a load balancer between');
    }
  }
}

function checkBalancer({ topologyGraph: { nodes, edges } }: Scenario, findings: Findings): void {
  if (nodes.loadBalancer === undefined) return;
  const { id, algorithms, serverCovered = [] } = nodes.loadBalancer;
  const servers = new Set(nodes.servers.map((server) => server.id));
  const fed = new Set(
    edges.filter(({ source, target }) => source === id && servers.has(target)).map(({ target }) => target),
  );
  for (const [i, server] of serverCovered.entries()) {
    const path = [...BALANCER, 'server_covered', i];
    if (!servers.has(server))
      findings.error(path, 'unknown-node', `there is no server "${server}"`, suggestName(server, servers));
    else if (!fed.has(server))
      findings.error(
        path,
        'no-edge',
        `${id} covers ${server}, but has no edge to it`,
        'add the edge, or remove it here',
      );
  }
  const unlisted = [...fed].filter((server) => !serverCovered.includes(server));
  if (serverCovered.length > 0 && unlisted.length > 0) {
    const cause = `"server_covered" leaves out ${unlisted.join(', ')}, but the edges decide where requests go`;
    findings.warn([...BALANCER, 'server_covered'], 'covered-differs', cause, 'list it, or remove its edge');
  }
  if (algorithms === 'least_connection') {
    const cause =
      "least_connection counts only requests that are still on an edge, as in AsyncFlow, so it cannot see a server's load";
    findings.warn(
      [...BALANCER, 'algorithms'],
      'least-connection',
      cause,
      'use least_outstanding for what real balancers do',
    );
  }
}

/** Follows every way that a request can go, to see that each ends at the client. */
function checkRoutes(scenario: Scenario, findings: Findings): void {
  const { nodes, edges } = scenario.topologyGraph;
  const pathOf = new Map(nodesOf(scenario));
  const outgoing = new Map([...pathOf.keys()].map((id) => [id, [] as number[]]));
  for (const [i, { source }] of edges.entries()) outgoing.get(source)!.push(i);
  const reached = new Set<string>();
  const trail: string[] = [];

  function visit(id: string): void {
    reached.add(id);
    if (outgoing.get(id)!.length === 0) {
      const isServer = nodes.servers.some((server) => server.id === id);
      findings.error(
        pathOf.get(id)!,
        'dead-end',
        `${id} has no outgoing edge`,
        `add an edge with "source: ${id}"${isServer ? ` and "target: ${nodes.client.id}"` : ''}`,
      );
    }
    trail.push(id);
    for (const i of outgoing.get(id)!) {
      const { target } = edges[i]!;
      if (target === nodes.client.id) continue;
      if (trail.includes(target)) {
        const cause = `edge ${edges[i]!.id} closes a cycle that avoids the client: ${[...trail.slice(trail.indexOf(target)), target].join(' → ')}`;
        findings.error([...edgePath(i), 'target'], 'cycle', cause, `lead it to ${nodes.client.id}`);
      } else if (!reached.has(target)) visit(target);
    }
    trail.pop();
  }

  visit(scenario.rqsInput.id);
  visit(nodes.client.id);
  for (const [id, path] of pathOf)
    if (!reached.has(id))
      findings.warn(path, 'unreachable', `no request can reach ${id}`, 'add an edge to it, or remove it');
  for (const [i, { id, endpoints }] of nodes.servers.entries()) {
    if (endpoints.length === 0 && reached.has(id))
      findings.error(
        [...serverPath(i), 'endpoints'],
        'no-endpoints',
        `requests reach ${id}, but it has no endpoints`,
        'add one',
      );
  }
}

const MOST_SERVERS = 2000;

export function checkGraph(scenario: Scenario, findings: Findings): void {
  const { nodes, edges } = scenario.topologyGraph;
  const before = findings.errors.length;
  if (nodes.servers.length > MOST_SERVERS)
    findings.error(
      [...NODES, 'servers'],
      'too-many-servers',
      `a scenario may have ${MOST_SERVERS} servers`,
      'model alike servers as one with more cores',
    );
  checkDistinct(nodesOf(scenario), 'nodes', findings);
  checkDistinct(
    edges.map(({ id }, i) => [id, [...edgePath(i), 'id']]),
    'edges',
    findings,
  );
  checkEdges(scenario, findings);
  // A misspelt node would otherwise be reported again as a dead end.
  if (findings.errors.length === before) checkRoutes(scenario, findings);
  checkBalancer(scenario, findings);
}
