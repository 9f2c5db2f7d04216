import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Diagram, DiagramLink } from '../description.js';
import type { Box } from '../svg/elements.js';
import { labelPiece, nodePiece, type Piece } from './boxes.js';

export type Placed = Readonly<{ piece: Piece; box: Box }>;

/** A link crosses each column level, from `left` to `right`. It curves only between columns, where nothing stands. */
export type Crossing = Readonly<{ left: number; right: number; y: number }>;

export type Route = Readonly<{ link: DiagramLink; isReturn: boolean; crossings: readonly Crossing[]; label: Placed }>;

export type DiagramLayout = Readonly<{
  width: number;
  height: number;
  nodes: ReadonlyMap<string, Placed>;
  routes: readonly Route[];
  /** For each node that links return to, the point on the far right where they join. */
  junctions: ReadonlyMap<string, Readonly<{ x: number; y: number }>>;
}>;

export function layOutDiagram({ nodes, links }: Diagram): DiagramLayout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', ranksep: nodes.length > 8 ? 88 : 56, nodesep: 16, edgesep: 14 });
  // The library keeps nodes in plain objects, where an id such as "constructor" would be misread.
  const keys = new Map(nodes.map(({ id }, i) => [id, `node${i}`]));
  const pieces = nodes.map(nodePiece);
  for (const [i, { width, height }] of pieces.entries()) graph.setNode(`node${i}`, { width, height });

  // Laid out as they are, returns would run back between the forward links. They go on to a junction instead.
  const goesBack = ({ from, to, isReturn }: DiagramLink): boolean => isReturn === true || from === to;
  const returnedTo = [...new Set(links.filter(goesBack).map(({ to }) => to))];
  for (const i of returnedTo.keys()) graph.setNode(`junction${i}`, { width: 1, height: 1 });
  const edges = links.map((link, i) => {
    const piece = labelPiece(link.label ?? '');
    const w = goesBack(link) ? `junction${returnedTo.indexOf(link.to)}` : keys.get(link.to)!;
    const edge = { v: keys.get(link.from)!, w, name: `link${i}` };
    graph.setEdge(edge, { width: piece.width, height: piece.height, labelpos: 'c' });
    return { link, piece, edge };
  });
  if (nodes.length > 0) layout(graph);

  const columns = new Map<number, number>();
  const all = [...graph.nodes().map((key) => graph.node(key)), ...edges.map(({ edge }) => graph.edge(edge))];
  for (const { x = 0, width = 0 } of all) columns.set(x, Math.max(columns.get(x) ?? 0, width));
  const boxOf = ({ x = 0, y = 0 }: NodeLabel | EdgeLabel, width: number, height: number): Box => ({
    x: x - width / 2,
    y: y - height / 2,
    width,
    height,
  });
  const placed = nodes.map(({ id }, i): [string, Placed] => {
    const node = graph.node(`node${i}`);
    return [id, { piece: pieces[i]!, box: boxOf(node, columns.get(node.x!)!, node.height) }];
  });
  const routes = edges.map(({ link, piece, edge }): Route => {
    const laid = graph.edge(edge);
    const crossings = [graph.node(edge.v), ...laid.points!.slice(1, -1), graph.node(edge.w)].map(({ x = 0, y = 0 }) => {
      const half = (columns.get(x) ?? 0) / 2;
      return { left: x - half, right: x + half, y };
    });
    return { link, isReturn: goesBack(link), crossings, label: { piece, box: boxOf(laid, piece.width, piece.height) } };
  });
  const junctions = returnedTo.map((id, i) => {
    const { x = 0, y = 0 } = graph.node(`junction${i}`);
    return [id, { x, y }] as const;
  });
  const crossings = routes.flatMap((route) => route.crossings);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height: crossings.reduce((lowest, { y }) => Math.max(lowest, y), height),
    nodes: new Map(placed),
    routes,
    junctions: new Map(junctions),
  };
}
