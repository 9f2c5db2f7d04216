import { cities } from './cities.js';
import { familyNames, givenNames } from './names.js';
import { states } from './states.js';
import { STREET_SUFFIXES, streetNames } from './streets.js';

/**
 * The contents of the data file. The words and layouts given here are model-written.
 * @param {import('../sources.js').Sources} sources
 */
export function unitedStates(sources) {
  return {
    code: 'US',
    name: 'United States',
    titles: { female: ['Ms.', 'Mrs.', 'Miss'], male: ['Mr.'] },
    suffixes: { female: [], male: ['Jr.', 'Sr.', 'II', 'III', 'IV'] },
    address: {
      layout: '{street}, {city}, {regionCode} {postcode}',
      streetLayout: '{number} {name} {suffix}',
      unitLayout: '{street} {unit} {number}',
      streetNames: streetNames(sources),
      streetSuffixes: STREET_SUFFIXES,
      units: ['Apt', 'Unit', 'Suite'],
    },
    phone: { callingCode: '1', layout: '({area}) %##-####', fictionLayouts: ['({area}) 555-01##'] },
    regions: states(sources),
    cities: cities(sources),
    givenNames: givenNames(sources),
    familyNames: familyNames(sources),
  };
}
