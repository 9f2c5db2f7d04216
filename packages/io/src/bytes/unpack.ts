import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { fileError } from '@x/config';
import { tableError } from '../source.js';
import { readBytes } from './pieces.js';
import type { Scratch } from './scratch.js';

export type Unpacked = Readonly<{ path: string; head: Buffer; container: 'parquet' | 'zip' | 'text' }>;

const UNREADABLE: readonly (readonly [magic: RegExp, what: string, fix: string])[] = [
  [/^d0cf11e0/, 'an old .xls workbook, or one with a password', 'save it as .xlsx without a password, or as CSV'],
  [/^(?:28b52ffd|fd377a58|425a683.314159|377abcaf)/, 'compressed in a form other than gzip', 'unpack it first'],
  [
    /^(?:255044462d|89504e47|ffd8ff|53514c69746520666f726d6174|4152524f5731)/,
    'not a table file',
    'give a CSV, TSV, JSON, JSON Lines, xlsx or Parquet file',
  ],
];

async function gunzip(path: string, name: string, scratch: Scratch): Promise<string> {
  const { createGunzip } = await import('node:zlib');
  try {
    return await pipeline(createReadStream(path), createGunzip(), (pieces) => scratch.copy(pieces));
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw fileError(error, name, 'read');
    throw tableError(
      name,
      undefined,
      'bad-gzip',
      `the gzip data is damaged or cut short (${(error as Error).message})`,
      'fetch or compress the file again',
    );
  }
}

/** A pipe can be read only once, and a table is read more than once. */
async function seekable(
  input: string | AsyncIterable<Uint8Array | string>,
  name: string,
  scratch: Scratch,
): Promise<string> {
  try {
    if (typeof input !== 'string') return await scratch.copy(input);
    return (await stat(input)).isFile() ? input : await scratch.copy(createReadStream(input));
  } catch (error) {
    throw fileError(error, name, 'read');
  }
}

/** An ordinary uncompressed file with the input's content, whose kind is told by its first bytes and not by its name. */
export async function unpack(
  input: string | AsyncIterable<Uint8Array | string>,
  name: string,
  scratch: Scratch,
): Promise<Unpacked> {
  const path = await seekable(input, name, scratch);
  const isGzip = readBytes(path, name, 0, 2).toString('hex') === '1f8b';
  const plain = isGzip ? await gunzip(path, name, scratch) : path;
  const head = readBytes(plain, name, 0, 4096);
  const magic = head.toString('hex', 0, 16);
  const [, what, fix] = UNREADABLE.find(([pattern]) => pattern.test(magic)) ?? [];
  if (what !== undefined) throw tableError(name, undefined, 'unknown-format', `the file is ${what}`, fix!);
  // A CSV may begin with a column named PAR1; in Parquet a binary page header or footer follows.
  const container = /^50415231(?:1[0-9a-f]|0[0-8])/.test(magic)
    ? 'parquet'
    : magic.startsWith('504b0304')
      ? 'zip'
      : 'text';
  return { path: plain, head, container };
}
