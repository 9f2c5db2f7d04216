export { countryCode, countryCodes } from './codes.js';
export type { AddressData, BySex, City, Country, Name, PhoneData, Region } from './country.js';
export { loadCountry } from './load-country.js';
