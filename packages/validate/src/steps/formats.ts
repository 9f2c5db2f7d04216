import type { Checksum } from '../sql/dialect.js';

/** A cell is put in capitals if `anyCase`, loses what `ignores` matches, and must then fit `pattern` as a whole. */
export type Format = Readonly<{ pattern: string; anyCase?: boolean; ignores?: string; checksum?: Checksum }>;

const OCTET = '(?:25[0-5]|2[0-4]\\d|[01]?\\d\\d?)';
const LABEL = '[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?';
const HEX = '[0-9A-Fa-f]';
const PUNCTUATION = '[\\s[:punct:]]';

const hexGroups = (least: number, most: number): string => `${HEX}{1,4}(?::${HEX}{1,4}){${least - 1},${most - 1}}`;
/** `::` stands for at least one of the eight groups. */
const shortened = (before: number): string =>
  `${before > 0 ? hexGroups(before, before) : ''}::${before < 7 ? `(?:${hexGroups(1, 7 - before)})?` : ''}`;

export const IBAN: Format = { pattern: '[A-Z]{2}\\d{2}[A-Z0-9]{1,30}', anyCase: true, ignores: ' ', checksum: 'iban' };

const NAMED: readonly (readonly [names: string, Format])[] = [
  ['isbn isbn-10 isbn-13', { pattern: '\\d{9}[\\dX]|\\d{13}', anyCase: true, ignores: PUNCTUATION, checksum: 'isbn' }],
  ['vin', { pattern: '[A-HJ-NPR-Z0-9]{17}', anyCase: true, ignores: PUNCTUATION, checksum: 'vin' }],
  ['credit_card creditcard', { pattern: '\\d{13,19}', ignores: '[ -]', checksum: 'luhn' }],
  ['iban', IBAN],
  ['email', { pattern: `[A-Za-z0-9.!#$%&'*+/=?^_\`{|}~-]+@${LABEL}(?:\\.${LABEL})+` }],
  ['url', { pattern: '(?:https?|ftp)://[^\\s\\pZ]{2,}' }],
  ['ipv4 ipv4_address', { pattern: `${OCTET}(?:\\.${OCTET}){3}` }],
  [
    'ipv6 ipv6_address',
    { pattern: [hexGroups(8, 8), ...Array.from({ length: 8 }, (_, before) => shortened(before))].join('|') },
  ],
  ['mac mac_address', { pattern: `${HEX}{2}(?:[:-]${HEX}{2}){5}` }],
  ['swift swift_bic bic', { pattern: '[A-Z]{6}[A-Z0-9]{2}(?:[A-Z0-9]{3})?', anyCase: true }],
  ['phone', { pattern: '\\+?(?:(?:\\(\\d{1,4}\\)|\\d{1,4})[ .-]?){2}\\d{1,9}(?:[ .-]?\\d{1,9})+' }],
];

export const FORMATS: ReadonlyMap<string, Format> = new Map(
  NAMED.flatMap(([names, format]) => names.split(' ').map((name) => [name, format] as const)),
);
