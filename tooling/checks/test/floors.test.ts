import { expect, test } from 'vitest';
import { floorProblems } from '../src/floors.js';

function problems(name, dependencies, source = '') {
  const manifest = { name, dependencies: Object.fromEntries(dependencies.map((other) => [other, '*'])) };
  return floorProblems(manifest, new Map([['csv/write.ts', source]]));
}

test('imports that go down are fine', () => {
  const source = "import { a } from '@x/config';\nimport { b } from '../index.js';\nimport c from 'yaml';";
  expect(problems('@x/io', ['@x/config', 'yaml'], source)).toEqual([]);
  expect(problems('@x/cli', ['@x/generate', '@x/validate'])).toEqual([]);
});

test('a dependency may not go up or sideways', () => {
  expect(problems('@x/rng', ['@x/io'])).toEqual(['@x/rng may not depend on @x/io']);
  expect(problems('@x/validate', ['@x/generate'])).toEqual(['@x/validate may not depend on @x/generate']);
});

test.each([
  "import type { A } from '@x/schema';",
  "export { a } from '@x/schema/builder';",
  "await import('@x/schema');",
  "import { a } from '../../../schema/src/index.js';",
])('source may not go around the dependencies: %s', (source) => {
  expect(problems('@x/io', [], source)).toEqual([expect.stringContaining('@x/io: src/csv/write.ts imports')]);
});

test('a new library must be given a floor', () => {
  expect(problems('@x/new', [])).toEqual([expect.stringContaining('@x/new has no floor')]);
});
