import {
  checkExpression,
  formatTemporal,
  isTemporal,
  parseExpression,
  parseTemporal,
  toFunction,
} from '../src/index.js';

export const TYPES = {
  n: { kind: 'int' },
  big: { kind: 'int' },
  x: { kind: 'float' },
  ok: { kind: 'bool' },
  name: { kind: 'text' },
  'odd name': { kind: 'text' },
  day: { kind: 'date' },
  moment: { kind: 'datetime' },
  clock: { kind: 'time' },
  wait: { kind: 'duration' },
  'items.price': { kind: 'list', of: { kind: 'float' } },
  counts: { kind: 'list', of: { kind: 'int' } },
};

export const check = (text) =>
  checkExpression(parseExpression(text), (path) => {
    const type = TYPES[path.join('.')];
    if (type === undefined) throw new Error(`no ${path.join('.')}`);
    return type;
  });

/** Dates and times go in and come out as ISO text. */
export function evaluate(text, row = {}) {
  const checked = check(text);
  const read = (path) => (values) => {
    const value = values[path.join('.')] ?? null;
    const { kind } = TYPES[path.join('.')];
    return typeof value === 'string' && isTemporal(kind) ? parseTemporal(kind, value) : value;
  };
  const result = toFunction(checked, read)(row);
  return result !== null && isTemporal(checked.type.kind) ? formatTemporal(checked.type.kind, result) : result;
}
