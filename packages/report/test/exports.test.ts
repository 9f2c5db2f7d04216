import { expect, test } from 'vitest';
import * as report from '../src/index.js';

test('exported names', () => {
  expect(Object.keys(report).sort()).toEqual([
    'renderFiles',
    'renderHtml',
    'renderJunit',
    'renderMarkdown',
    'renderPng',
    'renderSvg',
  ]);
});
