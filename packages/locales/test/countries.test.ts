import { describe, expect, test } from 'vitest';
import { countryCodes, loadCountry } from '../src/index.js';

const repeats = (values) => values.length - new Set(values).size;
const isDescending = (values) => values.every((value, index) => index === 0 || value <= values[index - 1]);
const placeholders = (layout) => layout.match(/(?<={)\w+(?=})/g).sort();

describe.each(countryCodes())('%s', (code) => {
  const { givenNames, familyNames, cities, regions, address, phone, titles } = loadCountry(code);

  test.each(Object.entries({ ...givenNames, family: familyNames }))('%s names', (_, names) => {
    expect(repeats(names.map((name) => name.text))).toBe(0);
    expect(names.filter(({ ascii }) => !/^[a-z]{2,}$/.test(ascii))).toEqual([]);
    expect(names.filter(({ weight }) => !Number.isInteger(weight) || weight < 1)).toEqual([]);
    expect(isDescending(names.map((name) => name.weight))).toBe(true);
  });

  test('cities are distinct, largest first, and cover every region', () => {
    expect(repeats(cities.map((city) => `${city.name} ${city.region.code}`))).toBe(0);
    expect(isDescending(cities.map((city) => city.population))).toBe(true);
    expect(cities.at(-1).population).toBeGreaterThan(0);
    expect(new Set(cities.map((city) => city.region))).toEqual(new Set(regions));
  });

  test('time zones are IANA names', () => {
    for (const timeZone of new Set(cities.map((city) => city.timeZone))) {
      expect(timeZone).toContain('/');
      expect(() => new Intl.DateTimeFormat('en', { timeZone })).not.toThrow();
    }
  });

  test('regions have a name and a plate layout', () => {
    expect(regions.filter(({ name, plateLayout }) => !name || !/^[#? -]{5,}$/.test(plateLayout))).toEqual([]);
  });

  test('word lists are filled and have no repeats', () => {
    for (const words of [address.streetNames, address.streetSuffixes, address.units, titles.female, titles.male]) {
      expect(words.length).toBeGreaterThan(0);
      expect(repeats(words)).toBe(0);
      expect(words.filter((word) => !/^\S+(?: \S+)*$/.test(word))).toEqual([]);
    }
  });

  test('layouts use the documented placeholders', () => {
    expect(placeholders(address.layout)).toEqual(['city', 'postcode', 'regionCode', 'street']);
    expect(placeholders(address.streetLayout)).toEqual(['name', 'number', 'suffix']);
    expect(placeholders(address.unitLayout)).toEqual(['number', 'street', 'unit']);
    for (const layout of [phone.layout, ...phone.fictionLayouts]) expect(placeholders(layout)).toEqual(['area']);
  });
});
