import assert from 'node:assert/strict';
import { type Figure, renderPng } from '@x/report';

const titled = (title: string): Figure => ({
  title,
  x: { label: '' },
  panels: [{ y: { label: '' }, series: [{ kind: 'line', name: '', x: [0, 1], y: new Float64Array([1, 2]) }] }],
});

// Without its font the rasteriser drops text in silence, and these two would be equal.
assert.notDeepEqual(await renderPng(titled('Λ')), await renderPng(titled('Θ')));
