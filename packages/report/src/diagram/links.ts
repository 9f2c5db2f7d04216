import { MUTED } from '../svg/colors.js';
import { at, fill, round, type Strip, stroke } from '../svg/elements.js';
import type { Crossing, DiagramLayout, Route } from './layout.js';

const ARROW = 7;
const LANE = 16;
const SOLID = { 'stroke-width': 1.3 };
const DASHED = { 'stroke-width': 1.1, 'stroke-dasharray': '5 4' };

/** Its tip is at the point. `direction` is 1 for rightwards and -1 for leftwards. */
const arrowhead = (x: number, y: number, direction: number): string =>
  fill(`M${at(x, y)}l${-direction * ARROW} -4v8Z`, MUTED);

/** From the far side of the first crossing to the far side of the last. */
function pathThrough(crossings: readonly Crossing[], direction: number): string {
  const [near, far] = direction > 0 ? (['left', 'right'] as const) : (['right', 'left'] as const);
  const steps = crossings.slice(1).map((next, i) => {
    const before = crossings[i]!;
    const middle = (before[far] + next[near]) / 2;
    return `C${at(middle, before.y)} ${at(middle, next.y)} ${at(next[near], next.y)}H${round(next[far])}`;
  });
  return `M${at(crossings[0]![far], crossings[0]!.y)}${steps.join('')}`;
}

function drawForward({ crossings }: Route): string {
  const { left, right, y } = crossings.at(-1)!;
  // A link that closes a cycle runs from right to left.
  const [direction, tip] = crossings[0]!.left < left ? [1, left] : [-1, right];
  const end = tip - direction * ARROW;
  const d = pathThrough([...crossings.slice(0, -1), { left: end, right: end, y }], direction);
  return stroke(d, MUTED, SOLID) + arrowhead(tip, y, direction);
}

/** The returns to one node join a trunk, which goes down, back along a lane under the drawing, and up to the node. */
function drawReturns(id: string, lane: number, { nodes, routes, bottom }: DiagramLayout): string {
  const own = routes.filter(({ link, isReturn }) => isReturn && link.to === id).map(({ crossings }) => crossings);
  const trunk = own[0]!.at(-1)!.left - 4 - 5 * (lane % 4);
  const branches = own.map((crossings) => `${pathThrough(crossings.slice(0, -1), 1)}H${round(trunk)}`);
  const highest = Math.min(...own.map((crossings) => crossings.at(-2)!.y));
  const start = `${branches.join('')}M${at(trunk, highest)}V${round(bottom + LANE * (lane + 1))}`;

  const { x, y, width, height } = nodes.get(id)!.box;
  const [middle, foot] = [x + width / 2, y + height];
  const isBlocked = [...nodes.values()].some(({ box }) => box.x === x && box.y > y);
  const isUnderLabel = routes.some(({ label: { box } }) => box.x < middle && box.x + box.width > middle && box.y > y);
  if (isBlocked || isUnderLabel) {
    const d = `${start}H${round(x - 14)}V${round(foot - 8)}h${14 - ARROW}`;
    return stroke(d, MUTED, DASHED) + arrowhead(x, foot - 8, 1);
  }
  const head = fill(`M${at(middle, foot)}l-4 ${ARROW}h8Z`, MUTED);
  return stroke(`${start}H${round(middle)}V${round(foot + ARROW)}`, MUTED, DASHED) + head;
}

/** The height is that of the lanes under the drawing. */
export function drawLinks(layout: DiagramLayout): Strip {
  const returnedTo = [...new Set(layout.routes.filter(({ isReturn }) => isReturn).map(({ link }) => link.to))];
  const forward = layout.routes.filter(({ isReturn }) => !isReturn).map(drawForward);
  const back = returnedTo.map((id, lane) => drawReturns(id, lane, layout));
  return { svg: [...forward, ...back].join(''), height: LANE * returnedTo.length };
}
