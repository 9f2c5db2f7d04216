import { expect, test } from 'vitest';
import * as exported from '../src/layouts.js';

const { countryLayouts } = exported;

test('exported names', () => {
  expect(Object.keys(exported)).toEqual(['countryLayouts']);
});

test('a country is found by either code, and has only the layouts that it uses', () => {
  expect(countryLayouts('deu')).toEqual({
    code: 'DE',
    alpha3: 'DEU',
    postcode: '\\d{5}',
    iban: 'DE[0-9]{2}[0-9]{18}',
  });
  expect(countryLayouts('US').iban).toBeUndefined();
  expect(countryLayouts('ZZ')).toBeUndefined();
});
