import { expect, test } from 'vitest';
import * as locales from '../src/index.js';

test('exported names', () => {
  expect(Object.keys(locales).sort()).toEqual(['countryCode', 'countryCodes', 'loadCountry']);
});
