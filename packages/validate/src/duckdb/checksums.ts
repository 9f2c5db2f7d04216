import type { Checksum } from '../sql/dialect.js';

/** `term` sees a character as `ch`, and its place from 1 as `place`. */
const sumOver = (text: string, term: string): string =>
  `list_sum(list_transform(string_split(${text}, ''), lambda ch, place: ${term}))`;

const DIGIT = '(ascii(ch) - 48)';
/** The worth of A to Z in a VIN. */
const VIN_LETTERS = '[1,2,3,4,5,6,7,8,0,1,2,3,4,5,0,7,0,9,2,3,4,5,6,7,8,9]';
const VIN_WEIGHTS = '[8,7,6,5,4,3,2,10,0,9,8,7,6,5,4,3,2]';

const CHECKSUMS: Readonly<Record<Checksum, (text: string) => string>> = {
  luhn: (text) =>
    `${sumOver(`reverse(${text})`, `CASE WHEN place % 2 = 1 THEN ${DIGIT} ELSE ${DIGIT} * 2 % 10 + ${DIGIT} // 5 END`)} % 10 = 0`,
  isbn: (text) =>
    `CASE length(${text}) WHEN 10 THEN ${sumOver(text, `place * least(${DIGIT}, 10)`)} % 11 ELSE ${sumOver(text, `${DIGIT} * (3 - place % 2 * 2)`)} % 10 END = 0`,
  vin: (text) =>
    `${sumOver(text, `${VIN_WEIGHTS}[place] * CASE WHEN ch < 'A' THEN ${DIGIT} ELSE ${VIN_LETTERS}[ascii(ch) - 64] END`)} % 11 = strpos('0123456789X', ${text}[9]) - 1`,
  iban(text) {
    const worths = `list_transform(string_split(${text}[5:] || ${text}[1:4], ''), lambda ch: ascii(ch) - CASE WHEN ch < 'A' THEN 48 ELSE 55 END)`;
    return `list_reduce(${worths}, lambda rest, worth: (rest * CASE WHEN worth < 10 THEN 10 ELSE 100 END + worth) % 97, 0) = 1`;
  },
};

export const hasChecksum = (kind: Checksum, text: string): string => `(${CHECKSUMS[kind](`(${text})`)})`;
