import { writeFileSync } from 'node:fs';
import { installSources } from './sources.js';
import { unitedStates } from './us/country.js';

const FORMAT_VERSION = 1;

/**
 * JSON with each row of a list on a line of its own, so that a change to the data can be read as a diff.
 * @param {unknown} value
 * @returns {string}
 */
function format(value) {
  if (Array.isArray(value) && typeof value[0] === 'object') {
    return `[\n${value.map((row) => JSON.stringify(row)).join(',\n')}\n]`;
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}:${format(member)}`);
  return `{\n${members.join(',\n')}\n}`;
}

const country = unitedStates(installSources());
const file = new URL(`../../../packages/locales/data/${country.code}.json`, import.meta.url);
writeFileSync(file, `${format({ formatVersion: FORMAT_VERSION, ...country })}\n`);
console.log(`${country.code}: ${country.cities.length} cities`);
