import { Graph, layout } from '@dagrejs/dagre';

export type Size = Readonly<{ width: number; height: number }>;
export type Point = Readonly<{ x: number; y: number }>;

/** From one box to another, by index. The size is its label's. Heavier edges are kept shorter. */
export type Edge = Size & Readonly<{ from: number; to: number; weight: number }>;

export type Arrangement = Readonly<{
  centres: readonly Point[];
  /** The centre of each edge's label, and the points that it passes between its two boxes. */
  paths: readonly Readonly<{ label: Point; via: readonly Point[] }>[];
}>;

/** Whether most boxes that share a column stand in the reverse of the order in which they were given. */
function isUpsideDown(centres: readonly Point[]): boolean {
  const votes = centres.flatMap((a, i) => centres.slice(i + 1).map((b) => (a.x === b.x ? Math.sign(a.y - b.y) : 0)));
  return votes.reduce((sum, vote) => sum + vote, 0) > 0;
}

/** Puts boxes and labels in columns, with few crossings. dagre's own types don't resolve under Node's rules. */
export function arrange(boxes: readonly Size[], edges: readonly Edge[], gap: number): Arrangement {
  if (boxes.length === 0) return { centres: [], paths: [] };
  const graph = new Graph({ multigraph: true });
  // dagre gives each label a column of its own, with half of `ranksep` on either side.
  graph.setGraph({ rankdir: 'LR', ranksep: 2 * gap, nodesep: 16, edgesep: 14 });
  for (const [i, { width, height }] of boxes.entries()) graph.setNode(`box${i}`, { width, height });
  const keys = edges.map(({ from, to, width, height, weight }, i) => {
    const key = { v: `box${from}`, w: `box${to}`, name: `edge${i}` };
    graph.setEdge(key, { width, height, weight, labelpos: 'c' });
    return key;
  });
  layout(graph);

  const centres = boxes.map((_, i): Point => graph.node(`box${i}`));
  const sign = isUpsideDown(centres) ? -1 : 1;
  const upright = ({ x, y }: Point): Point => ({ x, y: sign * y });
  const paths = keys.map((key) => {
    const { x, y, points }: Point & { points: Point[] } = graph.edge(key);
    return { label: upright({ x, y }), via: points.slice(1, -1).map(upright) };
  });
  return { centres: centres.map(upright), paths };
}
