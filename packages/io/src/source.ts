import { RehearseError } from '@x/config';

/** UTF-8 text on disk, and the name that the user knows it by. */
export type TextSource = Readonly<{ name: string; path: string; encoding: string; notes: readonly string[] }>;

export const tableError = (
  file: string,
  line: number | undefined,
  code: string,
  cause: string,
  fix: string,
): RehearseError => new RehearseError({ code, file, line, cause, fix });

export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

export const countLineEnds = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
