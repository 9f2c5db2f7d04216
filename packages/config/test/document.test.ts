import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { formatProblem, parseDocument, RehearseError, readDocument } from '../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'rehearse-config-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes, name = 'plan.yaml') {
  writeFileSync(join(folder, name), bytes);
  return readDocument(join(folder, name));
}

describe('values', () => {
  test('follow YAML 1.2, with exact integers and dates as text', () => {
    expect(parseDocument('a: NO\nb: 010\nc: 9007199254740993\nd: 2024-01-31\ne: 1e3\nf:').value).toEqual({
      a: 'NO',
      b: 10,
      c: 9007199254740993n,
      d: '2024-01-31',
      e: 1000,
      f: null,
    });
  });

  test('any JSON reads as JSON.parse reads it', () => {
    const safe = (_, value) => (typeof value === 'number' && Math.abs(value) > 2 ** 53 ? 0 : value);
    fc.assert(
      fc.property(fc.jsonValue(), fc.constantFrom('', '  ', '\t'), (value, indent) => {
        const text = JSON.stringify({ value }, safe, indent);
        expect(parseDocument(text).value).toEqual(JSON.parse(text));
      }),
    );
  });

  test('keys keep their spelling and order', () => {
    const document = parseDocument('m: {b: 1, 2024: 2, 007: 03, __proto__: 4}');
    expect(document.keysAt(['m'])).toEqual(['b', '2024', '007', '__proto__']);
    expect(document.sourceAt(['m', '007'])).toBe('03');
    expect(Object.getPrototypeOf(document.value.m)).toBe(Object.prototype);
  });

  test('anchors may be used often, and merged', () => {
    const { value } = parseDocument(`base: &b {x: 1, y: 2}\nown: {y: 3, <<: *b}\nmany: [${Array(500).fill('*b')}]`);
    expect(value.own).toEqual({ x: 1, y: 3 });
    expect(value.many).toHaveLength(500);
  });
});

describe('files', () => {
  const text = 'city: Zürich\r\nlist:\r  - 1\n';
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16LE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['UTF-16BE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('%s', (_, bytes) => {
    expect(read(bytes).value).toEqual({ city: 'Zürich', list: [1] });
  });

  test('a legacy code page is refused at its character', () => {
    expect(() => read(Buffer.from('a: 1\ncity: Zürich', 'latin1'))).toThrow(
      'plan.yaml:2:8: this character is not valid UTF-8',
    );
  });

  test('a missing file suggests its neighbour', () => {
    read('a: 1', 'orders.yaml');
    expect(() => readDocument(join(folder, 'order.yaml'))).toThrow(
      /no such file\n {2}fix: did you mean ".*orders\.yaml"\?/,
    );
    expect(() => readDocument(folder)).toThrow('it is a folder');
  });
});

test('a problem is placed at its key, its value, or the nearest thing that exists', () => {
  const { locate } = parseDocument('steps:\n  - name: one\n    limits: {max: 5}\n', 'p.yaml');
  const placeOf = (path, part) => formatProblem(locate({ code: 'x', cause: 'c', fix: 'f', path, part })).split(': ')[0];
  expect(placeOf(['steps', 0, 'limits', 'max'])).toBe('p.yaml:3:19');
  expect(placeOf(['steps', 0, 'limits', 'max'], 'key')).toBe('p.yaml:3:14');
  expect(placeOf(['steps', 0, 'limits', 'min'])).toBe('p.yaml:3:5');
  expect(placeOf(['steps'])).toBe('p.yaml:1:1');
});

const laughs = Array.from({ length: 9 }, (_, i) => `l${i + 1}: &l${i + 1} [${Array(9).fill(`*l${i}`)}]`).join('\n');

test.each([
  ['a: 1\nb: 2\na: 3', 'x.yaml:3:1: the key "a" appears twice'],
  ['a:\n\tb: 1', 'indent with spaces'],
  ['a: "\\d+"', 'use single quotes'],
  ['a: !!python/object:os.system x', 'remove the tag'],
  ['a: 1\n---\nb: 2', 'more than one YAML document'],
  ['a: *.csv', 'put text that starts with "*" in single quotes'],
  ['a: &a [*a]', 'nested more than 100 deep'],
  [`l0: &l0 x\n${laughs}`, 'aliases expand to more than 1,000,000 values'],
  ['['.repeat(20_000), /nested/],
])('refusal %#', (text, message) => {
  expect(() => parseDocument(text, 'x.yaml')).toThrow(RehearseError);
  expect(() => parseDocument(text, 'x.yaml')).toThrow(message);
});
