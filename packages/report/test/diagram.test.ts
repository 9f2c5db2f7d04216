import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutDiagram } from '../src/diagram/layout.js';
import { renderSvg } from '../src/index.js';
import { range, topology } from './samples.js';

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test.each([1, 2, 7, 20])('%i servers stand in one column, in the order given', (count) => {
  const { nodes } = layOutDiagram(topology(count));
  const boxes = range(count).map((i) => nodes.get(`api-${i + 1}`).box);
  expect(new Set(boxes.map(({ x }) => x)).size).toBe(1);
  expect(boxes[0].x).toBeGreaterThan(nodes.get('front').box.x);
  expect(boxes).toEqual(boxes.toSorted((a, b) => a.y - b.y));
});

test('in any graph, boxes and labels keep clear of each other', () => {
  const ids = ['constructor', '__proto__', '1', '', 'a b', 'z'];
  const nodes = ids.map((id, i) => ({ id, label: id, role: 'server', lines: range(i, () => 'A line') }));
  const id = fc.constantFrom(...ids);
  const link = fc.record({
    from: id,
    to: id,
    label: fc.constantFrom('', '2 ms', 'A label of several lines, as it is long'),
    isReturn: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(link, { maxLength: 9 }), (links) => {
      const diagram = { title: 'Graph', nodes, links };
      const layout = layOutDiagram(diagram);
      const boxes = [...layout.nodes.values(), ...layout.routes.map(({ label }) => label)]
        .map(({ box }) => box)
        .filter(({ width }) => width > 0);
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
      expect(renderSvg(diagram)).not.toMatch(/NaN|Infinity|undefined/);
    }),
  );
});

test('a diagram without nodes is just its title', () => {
  expect(renderSvg({ title: 'Empty', nodes: [], links: [] })).toMatch(/height="72".*>Empty<\/text>/);
});

test('a link to no node is refused', () => {
  expect(() => renderSvg({ ...topology(1), links: [{ from: 'users', to: 'nowhere' }] })).toThrow(
    '"nowhere", which is not a node',
  );
});
