import type { Diagram } from '@x/figures';
import { refuse } from '../refuse.js';
import { type Drawing, heading, MARGIN, toDrawing } from '../svg/drawing.js';
import { at, element } from '../svg/elements.js';
import { layOutDiagram } from './layout.js';
import { drawLinks } from './links.js';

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
  const width = Math.max(640, layout.width + 2 * MARGIN);
  const title = heading(diagram, width);
  const links = drawLinks(layout);
  const pieces = [...layout.routes.map(({ label }) => label), ...layout.nodes.values()];
  const transform = `translate(${at((width - layout.width) / 2, title.height - layout.top)})`;
  const body = element('g', { transform }, links.svg + pieces.map(({ piece, box }) => piece.draw(box)).join(''));
  const height = title.height + layout.bottom - layout.top + links.height + MARGIN;
  return toDrawing(diagram.title, summarize(diagram), width, { svg: title.svg + body, height });
}
