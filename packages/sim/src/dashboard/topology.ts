import {
  type Diagram,
  type DiagramNode,
  formatCount,
  formatNumber,
  formatSeconds,
  formatShare,
  type Tone,
} from '@x/figures';
import { meanOf } from '../engine/sampler.js';
import type { Summary, Verdict } from '../results/types.js';
import { coresOf, lossOf, ramMbOf } from '../scenario/defaults.js';
import type { Scenario, Server } from '../scenario/types.js';

export const TONES: Readonly<Record<Verdict['state'], Tone>> = {
  idle: 'normal',
  healthy: 'good',
  near_capacity: 'warning',
  overloaded_at_times: 'warning',
  overloaded: 'bad',
};

function serverNode(server: Server, { servers, verdict }: Summary): DiagramNode {
  const { utilisation, ready_queue_len, ram_queue_len, db_pool_queue_len } = servers[server.id]!;
  const { cpu, ram, dbPool } = utilisation;
  const longestQueue = Math.max(ready_queue_len.max, ram_queue_len.max, db_pool_queue_len.max);
  const isPressed = verdict.bottleneck?.server === server.id && verdict.state !== 'healthy';
  return {
    id: server.id,
    label: server.id,
    role: 'server',
    tone: isPressed ? TONES[verdict.state] : 'normal',
    lines: [
      `CPU ${formatShare(cpu)} of ${formatCount(coresOf(server))} ${coresOf(server) === 1 ? 'core' : 'cores'}`,
      `RAM ${formatShare(ram)} of ${formatCount(ramMbOf(server))} MB`,
      ...(dbPool === null ? [] : [`Pool ${formatShare(dbPool)} in use`]),
      ...(isPressed ? [`Queue of up to ${formatCount(longestQueue)}`] : []),
    ],
  };
}

export function topologyOf({ rqsInput, topologyGraph: { nodes, edges } }: Scenario, result: Summary): Diagram {
  const { client, loadBalancer, servers } = nodes;
  const node = (id: string, role: string, line: string): DiagramNode => ({ id, label: id, role, lines: [line] });
  return {
    title: 'Topology',
    subtitle: 'Mean use of each server; mean delay and loss of each edge',
    nodes: [
      node(rqsInput.id, 'generator', `${formatNumber(result.generated / result.duration)} requests/s`),
      node(client.id, 'client', `p95 ${formatSeconds(result.latency.p95)}`),
      ...(loadBalancer
        ? [node(loadBalancer.id, 'load balancer', (loadBalancer.algorithms ?? 'round_robin').replace('_', ' '))]
        : []),
      ...servers.map((server) => serverNode(server, result)),
    ],
    links: edges.map((edge) => ({
      from: edge.source,
      to: edge.target,
      label: `${formatSeconds(meanOf(edge.latency))}${lossOf(edge) > 0 ? `, ${formatShare(lossOf(edge))} lost` : ''}`,
      isReturn: edge.target === client.id && edge.source !== rqsInput.id,
    })),
  };
}
