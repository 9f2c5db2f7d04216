import type { Diagram } from '../description.js';
import { refuse } from '../refuse.js';
import { MUTED } from '../svg/colors.js';
import { type Drawing, heading, MARGIN, toDrawing } from '../svg/drawing.js';
import { at, element, fill, round, stroke } from '../svg/elements.js';
import { type DiagramLayout, layOutDiagram, type Route } from './layout.js';

const ARROW = 7;
const LANE = 16;
const SOLID = { 'stroke-width': 1.3 };
const DASHED = { 'stroke-width': 1.1, 'stroke-dasharray': '5 4' };

/** Its tip is at the point. `direction` is 1 for rightwards and -1 for leftwards. */
const arrowhead = (x: number, y: number, direction: number): string =>
  fill(`M${at(x, y)}l${-direction * ARROW} -4v8Z`, MUTED);

function drawRoute({ crossings, isReturn }: Route): string {
  // A link that closes a cycle runs from right to left.
  const direction = crossings[0]!.left < crossings.at(-1)!.left ? 1 : -1;
  const stops = crossings.map(({ left, right, y }) =>
    direction > 0 ? { enter: left, leave: right, y } : { enter: right, leave: left, y },
  );
  const last = stops.at(-1)!;
  let d = `M${at(stops[0]!.leave, stops[0]!.y)}`;
  for (const [i, stop] of stops.slice(1).entries()) {
    const before = stops[i]!;
    const end = stop === last && !isReturn ? stop.enter - direction * ARROW : stop.enter;
    const middle = (before.leave + end) / 2;
    d += `C${at(middle, before.y)} ${at(middle, stop.y)} ${at(end, stop.y)}`;
    if (stop !== last) d += `H${round(stop.leave)}`;
  }
  return isReturn ? stroke(d, MUTED, DASHED) : stroke(d, MUTED, SOLID) + arrowhead(last.enter, last.y, direction);
}

/** From each junction down, along a lane under the drawing, and up to the node that the links return to. */
function drawReturns({ junctions, nodes, routes, height }: DiagramLayout): string {
  const crossings = routes.flatMap((route) => route.crossings);
  const lanes = [...junctions].map(([id, junction], i) => {
    const { x, y, width, height: size } = nodes.get(id)!.box;
    const [middle, foot] = [x + width / 2, y + size];
    const start = `M${at(junction.x, junction.y)}h${6 + 5 * i}V${round(height + LANE * (i + 1))}`;
    const isBlocked =
      [...nodes.values()].some(({ box }) => box.x === x && box.y > y) ||
      crossings.some((each) => each.left < middle && each.right > middle && each.y > foot);
    if (isBlocked) {
      return (
        stroke(`${start}H${round(x - 14)}V${round(foot - 8)}h${14 - ARROW}`, MUTED, DASHED) + arrowhead(x, foot - 8, 1)
      );
    }
    const head = fill(`M${at(middle, foot)}l-4 ${ARROW}h8Z`, MUTED);
    return stroke(`${start}H${round(middle)}V${round(foot + ARROW)}`, MUTED, DASHED) + head;
  });
  return lanes.join('');
}

function summarize({ subtitle, nodes, links }: Diagram): string {
  const names = new Map(nodes.map(({ id, label }) => [id, label]));
  const boxes = nodes.map(
    ({ label, role, lines, tone = 'normal' }) =>
      `${label}: ${[role, ...lines, tone === 'normal' ? '' : tone].filter(Boolean).join(', ')}.`,
  );
  const arrows = links.map(
    ({ from, to, label, isReturn }) =>
      `${names.get(from)} ${isReturn ? 'back to' : 'to'} ${names.get(to)}${label ? `: ${label}` : ''}.`,
  );
  return [subtitle, ...boxes, ...arrows].filter(Boolean).join(' ');
}

function check({ title, nodes, links }: Diagram): void {
  const ids = nodes.map(({ id }) => id);
  const unknown = new Set(links.flatMap(({ from, to }) => [from, to]).filter((id) => !ids.includes(id)));
  refuse(title, [
    ...ids.filter((id, i) => ids.indexOf(id) !== i).map((id) => `two nodes have the id "${id}"`),
    ...[...unknown].map((id) => `a link names "${id}", which is not a node`),
  ]);
}

export function drawDiagram(diagram: Diagram): Drawing {
  check(diagram);
  const layout = layOutDiagram(diagram);
  const lanes = layout.junctions.size;
  const inner = layout.width + 6 * lanes;
  const width = Math.max(640, inner + 2 * MARGIN);
  const top = heading(diagram, width);
  const pieces = [...layout.routes.map(({ label }) => label), ...layout.nodes.values()];
  const content =
    layout.routes.map(drawRoute).join('') +
    drawReturns(layout) +
    pieces.map(({ piece, box }) => piece.draw(box)).join('');
  const svg = top.svg + element('g', { transform: `translate(${at((width - inner) / 2, top.height + 4)})` }, content);
  return toDrawing(diagram.title, summarize(diagram), width, {
    svg,
    height: top.height + layout.height + LANE * lanes + MARGIN + 4,
  });
}
