import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openTable } from '../src/index.js';

export function fileOf(content, name = 'data.csv') {
  const folder = mkdtempSync(join(tmpdir(), 'io-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function open(input, options) {
  const table = await openTable(input, options);
  onTestFinished(table.close);
  const rows = [];
  await table.eachRow((row) => rows.push(row));
  const { columns, notes } = table.layout;
  return {
    table,
    columns,
    names: columns.map(({ name }) => name),
    types: columns.map(({ type }) => type),
    cells: rows.map(({ cells }) => cells),
    lines: rows.map(({ line }) => line),
    notes: [...notes, ...columns.flatMap((column) => column.notes)].join('\n'),
  };
}

export const read = (content, { name, ...options } = {}) => open(fileOf(content, name), options);

export const refusal = (content, options) =>
  read(content, options).then(
    () => Promise.reject(new Error('the file was read')),
    (error) => error.problems?.[0] ?? Promise.reject(error),
  );

export const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join('');
