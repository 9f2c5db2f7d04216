import { RehearseError } from './problem.js';

/** Documents begin with ASCII, so without a byte-order mark the place of the first zero byte shows UTF-16. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a document saved as UTF-8 or UTF-16. Any other encoding is refused, since guessing would change names. */
export function decodeDocument(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const lines = lossy.slice(0, lossy.indexOf('\uFFFD')).split(/\r\n?|\n/);
    throw new RehearseError({
      code: 'bad-encoding',
      file,
      line: lines.length,
      column: lines.at(-1)!.length + 1,
      cause: `this character is not valid ${encoding.toUpperCase()}; the file may be in a legacy code page such as Windows-1252`,
      fix: 'save the file as UTF-8',
    });
  }
}
