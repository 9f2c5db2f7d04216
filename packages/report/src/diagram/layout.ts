import type { Diagram, DiagramLink } from '@x/figures';
import type { Box } from '../svg/elements.js';
import { arrange, type Point } from './arrange.js';
import { labelPiece, nodePiece, type Piece } from './boxes.js';

export type Placed = Readonly<{ piece: Piece; box: Box }>;

/** A link crosses each column level, from `left` to `right`. It curves only between columns, where nothing stands. */
export type Crossing = Readonly<{ left: number; right: number; y: number }>;

/** The last crossing of a return is the column before which it turns down. */
export type Route = Readonly<{ link: DiagramLink; isReturn: boolean; crossings: readonly Crossing[]; label: Placed }>;

export type DiagramLayout = Readonly<{
  width: number;
  top: number;
  bottom: number;
  nodes: ReadonlyMap<string, Placed>;
  routes: readonly Route[];
}>;

const goesBack = ({ from, to, isReturn }: DiagramLink): boolean => isReturn === true || from === to;

const place = (piece: Piece, { x, y }: Point, width: number): Placed => ({
  piece,
  box: { x: x - width / 2, y: y - piece.height / 2, width, height: piece.height },
});

export function layOutDiagram({ nodes, links }: Diagram): DiagramLayout {
  const ids = nodes.map(({ id }) => id);
  const pieces = nodes.map(nodePiece);
  const labels = links.map(({ label = '' }) => labelPiece(label));
  // Laid out as they are, returns would run back between the forward links. They go on to an unseen box instead.
  const returnedTo = [...new Set(links.filter(goesBack).map(({ to }) => to))];
  const boxes = [...pieces, ...returnedTo.map(() => ({ width: 1, height: 1 }))];
  const edges = links.map((link, i) => ({
    ...labels[i]!,
    from: ids.indexOf(link.from),
    to: goesBack(link) ? ids.length + returnedTo.indexOf(link.to) : ids.indexOf(link.to),
    weight: goesBack(link) ? 1 : 4,
  }));
  // A wide fan needs a wider gap to spread in.
  const { centres, paths } = arrange(boxes, edges, nodes.length > 10 ? 44 : 26);

  const columns = new Map<number, number>();
  const widen = ({ x }: Point, width: number): unknown => columns.set(x, Math.max(columns.get(x) ?? 0, width));
  for (const [i, centre] of centres.entries()) widen(centre, boxes[i]!.width);
  for (const [i, { label }] of paths.entries()) if (labels[i]!.width > 0) widen(label, labels[i]!.width);

  const placed = pieces.map((piece, i) => place(piece, centres[i]!, columns.get(centres[i]!.x)!));
  const routes = links.map((link, i): Route => {
    const [{ from, to }, { label, via }, piece] = [edges[i]!, paths[i]!, labels[i]!];
    const crossings = [centres[from]!, ...via, centres[to]!].map(({ x, y }) => {
      const half = (columns.get(x) ?? 0) / 2;
      return { left: x - half, right: x + half, y };
    });
    const centre = piece.width > 0 ? label : via[0]!;
    return { link, isReturn: goesBack(link), crossings, label: place(piece, centre, piece.width) };
  });
  const all = [...placed, ...routes.map(({ label }) => label)].map(({ box }) => box);
  const crossings = routes.flatMap((route) => route.crossings);
  const levels = [...all.flatMap(({ y, height }) => [y, y + height]), ...crossings.map(({ y }) => y)];
  return {
    width: Math.max(0, ...all.map(({ x, width }) => x + width), ...crossings.map(({ right }) => right)),
    top: levels.length === 0 ? 0 : Math.min(...levels),
    bottom: levels.length === 0 ? 0 : Math.max(...levels),
    nodes: new Map(ids.map((id, i) => [id, placed[i]!])),
    routes,
  };
}
