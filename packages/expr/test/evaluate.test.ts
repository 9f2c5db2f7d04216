import { RehearseError } from '@x/config';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { namesIn, parseExpression } from '../src/index.js';
import { check, evaluate } from './helpers.js';

const row = {
  n: 7,
  big: 9007199254740993n,
  x: 2.5,
  ok: true,
  name: 'Zoë 😀 Lee',
  'odd name': 'a',
  day: '2024-01-31',
  moment: '2024-02-29T23:30:15Z',
  clock: '09:05:00',
  wait: 'PT1H',
  'items.price': [1.5, null, 2.25],
  counts: [],
};

test.each([
  ['1 + 2 * 3 - -1', 8],
  ['n / 2', 3.5],
  ['-n % 3', -1],
  ['n / 0', null],
  ['sqrt(-1)', null],
  ['big + 2', 9007199254740995n],
  ['big - 9007199254740992', 1],
  ['4294967296 * 4294967297', 18446744078004518912n],
  ['big > 9007199254740992', true],
  ['round(x)', 3],
  ['round(-x)', -3],
  ['round(1.23456, 2)', 1.23],
  ['round(1250, -2)', 1300],
  ['n > 5 && !ok || x == 2.5', true],
  ['n > 9 ? "many" : n > 5 ? "some" : "few"', 'some'],
  ['"#" + n + " " + day', '#7 2024-01-31'],
  ['col("odd name") + "\\d\\n"', 'a\\d\n'],
  ['len(name)', 9],
  ['upper(substr(name, 3, 3))', 'Ë 😀'],
  ['pad_left(n, 4, "0")', '0007'],
  ['replace(name, " ", "$&")', 'Zoë$&😀$&Lee'],
  ['contains(["a", "b"], col("odd name"))', true],
  ['sum(items.price)', 3.75],
  ['avg(items.price)', 1.875],
  ['count(items.price)', 2],
  ['sum(counts)', 0],
  ['max(counts)', null],
  ['min(n, x, 9)', 2.5],
  ['join(items.price, "/")', '1.5/2.25'],
  ['day + 1', '2024-02-01'],
  ['day - date("2024-01-01")', 30],
  ['add_months(day, 1)', '2024-02-29'],
  ['add_years(moment, 1)', '2025-02-28T23:30:15Z'],
  ['moment + wait', '2024-03-01T00:30:15Z'],
  ['moment - day', 'P29DT23H30M15S'],
  ['day < "2024-01-31T00:00:01Z"', true],
  ['clock >= "09:05"', true],
  ['wait == "60 minutes"', true],
  ['years_between("2000-02-01", day)', 23],
  ['weekday(day)', 3],
  ['format_date(moment, "%a %-d %b %Y, %I:%M %p")', 'Thu 29 Feb 2024, 11:30 PM'],
  ['add_years(day, 9000)', null],
])('%s', (text, expected) => {
  expect(evaluate(text, row)).toBe(expected);
});

test.each([
  ['n + 1', null],
  ['n > 1', null],
  ['n == null', true],
  ['null != n', false],
  ['n ?? 4', 4],
  ['n > 1 || true', true],
  ['n > 1 && false', false],
  ['n > 1 && true', null],
  ['n > 1 ? 1 : 2', 2],
])('with n missing, %s', (text, expected) => {
  expect(evaluate(text)).toBe(expected);
});

test('names are listed once each', () => {
  expect(namesIn(parseExpression('a.b + col("c d").e * a["b"] + f(g)'))).toEqual([['a', 'b'], ['c d', 'e'], ['g']]);
});

describe('refusals', () => {
  test.each([
    ['rond(x)', 'did you mean "round"?'],
    ['n = 1', 'compare with =='],
    ['n > 1 and ok', 'use &&, || and !'],
    ['x ** 2', 'use pow(a, b)'],
    ['name * 2', '* cannot take name, which is text, and a whole number'],
    ['name.toUpperCase()', 'values have no methods'],
    ['constructor("return process")', 'there is no function "constructor"'],
    ['day > "2024-02-30"', '"2024-02-30" is not a date'],
    ['format_date(day, "%Q")', 'a layout has no %Q'],
    ['ok ? 1 : "a"', 'two values of one kind'],
    ['round()', 'round cannot take nothing'],
    [' ', 'the expression is empty'],
    [`${'('.repeat(4900)}1${')'.repeat(4900)}`, 'nested too deeply'],
    [Array(300).fill('n').join('+'), 'more than 200 operations deep'],
  ])('%#', (text, message) => {
    expect(() => check(text)).toThrow(message);
  });

  test('any text parses or is refused with a problem', () => {
    const pieces = fc.constantFrom(...'n x ( ) [ ] , . ? : + - ! == && " \' 1 0.5 col round \\ ;'.split(' '), ' ');
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
        try {
          expect(parseExpression(parts.join('')).node).toMatch(/literal|name|call/);
        } catch (error) {
          expect(error).toBeInstanceOf(RehearseError);
        }
      }),
      { numRuns: 3000 },
    );
  });
});
