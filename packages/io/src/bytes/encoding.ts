import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import type { RehearseError } from '@x/config';
import { countLineEnds, type TextSource, tableError } from '../source.js';
import type { Scratch } from './scratch.js';

const ENCODING_FIX =
  'name its encoding with --encoding (such as windows-1252, windows-1251, shift_jis, gbk or euc-kr), or save it as UTF-8';

/** Without a byte-order mark, UTF-16 shows in the zero that goes with each digit, separator and line end. */
export function markedEncoding(head: Buffer): string | undefined {
  if (head.length < 2) return undefined;
  const mark = head.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return mark === 'fffe0000' ? 'utf-32le' : 'utf-32be';
  if (mark.startsWith('fffe') || mark.startsWith('feff')) return mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be';
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index % 2]!++;
  const [even, odd] = zeros as [number, number];
  if (Math.max(even, odd) < head.length / 20 || Math.min(even, odd) > Math.max(even, odd) / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A UTF-8 copy. iconv-lite is used because Node's own decoder gets Windows-1252 wrong. */
export async function transcode(source: TextSource, encoding: string, scratch: Scratch): Promise<TextSource> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) {
    throw tableError(source.name, undefined, 'bad-option', `there is no encoding "${encoding}"`, ENCODING_FIX);
  }
  const decoder = iconv.getDecoder(encoding);
  // In Unicode files the replacement character may be the data's own.
  const isLegacy = !/^(?:utf|ucs)/i.test(encoding);
  let line = 1;
  const path = await scratch.write(async (write) => {
    const pass = (text: string): void => {
      const bad = isLegacy ? text.indexOf('\uFFFD') : -1;
      if (isLegacy) line += (bad < 0 ? text : text.slice(0, bad)).split('\n').length - 1;
      if (bad >= 0)
        throw tableError(source.name, line, 'bad-encoding', `this line is not valid ${encoding}`, ENCODING_FIX);
      write(text);
    };
    for await (const bytes of createReadStream(source.path)) pass(decoder.write(bytes));
    pass(decoder.end() ?? '');
  });
  return { ...source, path, encoding };
}

/** Symbols that Windows-1252 never has inside a word, where other Latin code pages keep letters. */
const SYMBOL_IN_WORD = /[A-Za-z][\x83\x86-\x89\xa3\xa5\xac\xaf\xb3\xb9\xbc-\xbf][a-z]/;

type Evidence = { firstLine: number; high: number; inRuns: number; utf8: number; foreign: boolean };

async function weighHighBytes(path: string): Promise<Evidence> {
  const evidence: Evidence = { firstLine: 0, high: 0, inRuns: 0, utf8: 0, foreign: false };
  let [line, rest] = [1, ''];
  const weigh = (text: string): void => {
    evidence.foreign ||= SYMBOL_IN_WORD.test(text);
    for (const { 0: run, index } of text.matchAll(/[\x80-\xff]+/g)) {
      if (isUtf8(Buffer.from(run, 'latin1'))) {
        evidence.utf8 += run.length;
        continue;
      }
      evidence.firstLine ||= line + countLineEnds(text.slice(0, index));
      evidence.high += run.length;
      if (run.length >= 3) evidence.inRuns += run.length;
    }
    if (evidence.firstLine === 0) line += countLineEnds(text);
  };
  for await (const piece of createReadStream(path, 'latin1')) {
    const text: string = rest + piece;
    const end = text.lastIndexOf('\n') + 1 || text.length;
    weigh(text.slice(0, end));
    rest = text.slice(end);
  }
  weigh(rest);
  return evidence;
}

/**
 * For a file that is not UTF-8. Western text has an accent here and there; other scripts have long runs of high
 * bytes, and telling those code pages apart would be a guess that silently changes every name.
 */
export async function decodeLegacy(source: TextSource, isGuessAllowed: boolean, scratch: Scratch): Promise<TextSource> {
  const { firstLine, high, inRuns, utf8, foreign } = await weighHighBytes(source.path);
  const refuse = (cause: string, fix: string): RehearseError =>
    tableError(source.name, firstLine, 'bad-encoding', cause, fix);
  if (!isGuessAllowed || utf8 > high / 20) {
    throw refuse(
      'this line is not valid UTF-8, so the file has another encoding or a mix of two',
      `retype the damaged character, or ${ENCODING_FIX}`,
    );
  }
  if (foreign || inRuns > high / 4) throw refuse("the file's encoding is neither UTF-8 nor Windows-1252", ENCODING_FIX);
  const note = `line ${firstLine} is not UTF-8, so the file was read as Windows-1252; --encoding overrides that`;
  return { ...(await transcode(source, 'windows-1252', scratch)), notes: [...source.notes, note] };
}
