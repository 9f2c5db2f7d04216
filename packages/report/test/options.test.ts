import { expect, test } from 'vitest';
import { renderPng, renderSvg } from '../src/index.js';
import { GRID } from '../src/svg/colors.js';

const figure = {
  title: 'T',
  x: { label: 'x' },
  panels: [{ y: { label: 'y' }, series: [{ kind: 'line', name: '', x: [0, 1], y: [1, 2] }] }],
};

test('grid lines can be left out', () => {
  expect([figure, { ...figure, hasGrid: false }].map((each) => renderSvg(each).includes(GRID))).toEqual([true, false]);
});

test("a PNG's size follows its scale", async () => {
  const widthAt = async (scale) => Buffer.from(await renderPng(figure, { scale })).readUInt32BE(16);
  expect(await widthAt(2)).toBe(4 * (await widthAt(0.5)));
  await expect(widthAt(100)).rejects.toThrow('from 0.1 to 12');
});
