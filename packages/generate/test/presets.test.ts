import { loadCountry } from '@x/locales';
import { PRESET_NAMES } from '@x/schema';
import { expect, test } from 'vitest';
import { columnOf, distinct, extremes, rowsOf, share } from './helpers.js';

const US = loadCountry('US');
const ALL = Object.fromEntries(PRESET_NAMES.map((name) => [name, name]));
const rows = rowsOf(ALL, 3000);
const letters = (text) =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');

test('a row shows one person', () => {
  for (const row of rows) {
    expect(row.name).toBe(`${row.first_name} ${row.last_name}`);
    expect(row.name_full).toContain(row.name);
    expect(US.givenNames[row.sex].some(({ text }) => text === row.first_name)).toBe(true);
    expect(row.name_full).not.toMatch(row.sex === 'male' ? /^(Ms|Mrs|Miss)\b/ : /^Mr\.|Jr\.$/);
    for (const handle of [row.email, row.user_name]) {
      expect(letters(handle)).toContain(letters(row.last_name));
      expect(handle[0]).toBe(letters(row.first_name)[0]);
    }
    expect(row.age).toBe(2026 - Number(row.birthdate.slice(0, 4)) - Number(!row.birthdate.endsWith('01-01')));
    expect(row.bio).toContain(`${row.first_name} lives in ${row.city}`);
  }
  expect(extremes(rows.map(({ age }) => age))).toEqual([22, 65]);
  expect(share(rows, ({ sex }) => sex === 'female')).toBeCloseTo(0.5, 1);
});

test('a row shows one place', () => {
  for (const row of rows) {
    const city = US.cities.find(({ name, region }) => name === row.city && region.code === row.state_code);
    expect(row.address).toBe(`${row.street_address}, ${row.city}, ${row.state_code} ${row.postcode}`);
    expect([row.state, row.timezone, row.country_code]).toEqual([city.region.name, city.timeZone, 'US']);
    expect(city.postcodes).toContain(row.postcode);
    expect(city.areaCodes).toContain(row.phone_number.slice(1, 4));
    expect(Math.hypot(row.latitude - city.latitude, row.longitude - city.longitude)).toBeLessThan(0.03);
    expect(row.license_plate).toMatch(
      new RegExp(`^${city.region.plateLayout.replaceAll('#', '\\d').replaceAll('?', '[A-Z]')}$`),
    );
  }
});

test('nobody can be reached, unless safe is false', () => {
  for (const { email, phone_number } of rows) {
    expect(email).toMatch(/^[a-z][a-z._]*\d*@[a-z]+\.example\.invalid$/);
    expect(phone_number).toMatch(/^\(\d{3}\) 555-01\d\d$/);
  }
  for (const { email, phone_number } of rowsOf(ALL, 2000, { safe: false })) {
    expect(email).toMatch(/@[a-z]+\.com$/);
    expect(phone_number).toMatch(/^\(\d{3}\) (?!555|\d11)[2-9]\d\d-\d{4}$/);
  }
});

test('an entity is a second person and place', () => {
  const two = rowsOf(
    { city: 'city', to: { preset: 'city', entity: 'shipping' }, address: { preset: 'address', entity: 'shipping' } },
    500,
  );
  expect(two.every(({ to, address }) => address.includes(`, ${to}, `))).toBe(true);
  expect(share(two, ({ city, to }) => city === to)).toBeLessThan(0.05);
});

test('cities follow their population, unless weighted is false', () => {
  const expected = US.cities[0].population / US.cities.reduce((sum, { population }) => sum + population, 0);
  const inNewYork = (weighted) => share(columnOf('city', 30_000, { weighted }), (city) => city === 'New York');
  expect(inNewYork(true)).toBeCloseTo(expected, 2);
  expect(inNewYork(false)).toBeLessThan(0.003);
});

test('words, sentences and UUIDs have their forms', () => {
  for (const { word, sentence, uuid4 } of rows) {
    expect(word).toMatch(/^[a-z]+$/);
    expect(sentence).toMatch(/^[A-Z][a-z]+( [A-Za-z]+){4,}\.$/);
    expect(uuid4).toMatch(/^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/);
  }
  const digitsAt = (place) => distinct(rows.map(({ uuid4 }) => uuid4[place]));
  expect(Array.from({ length: 36 }, (_, place) => digitsAt(place)).filter((count) => count === 16)).toHaveLength(30);
});
