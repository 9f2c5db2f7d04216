import type { RehearseError } from '@x/config';
import { type Position, readPieces } from '../bytes/pieces.js';
import { countLineEnds, quoted, type TextSource, tableError } from '../source.js';
import { type Member, parseObject, skipSpace } from './records.js';

export type Walked = Readonly<{
  rows: number;
  longestRowBytes: number;
  index: readonly Position[];
  isOnePerLine: boolean;
}>;
export type ObjectVisitor = (members: readonly Member[], row: number, line: number) => unknown;

/** Longer than any word or exponent that the end of a piece could cut. */
const CUT_MARGIN = 16;

/**
 * Visits the objects of a JSON array, or of a file of objects one after another. `from` lies just after a row, or
 * after the opening bracket. Rows that match `quick()` take one line, and are counted but not visited.
 */
export async function walkJson(
  source: TextSource,
  isArray: boolean,
  from: Position,
  visit: ObjectVisitor,
  quick?: () => RegExp | undefined,
): Promise<Walked> {
  const index: Position[] = [];
  let { line, row } = from;
  let [isOnePerLine, isClosed] = [true, false];

  function takePiece(text: string, isLast: boolean, offset: number): number {
    index.push({ offset, line, row });
    const pattern = row > 0 && !isClosed ? quick?.() : undefined;
    for (let at = 0; ; ) {
      if (pattern !== undefined && !isClosed) {
        for (pattern.lastIndex = at; pattern.test(text); row++) {
          if (!isArray || text.charCodeAt(at + 1) <= 13) line++;
          at = pattern.lastIndex;
        }
      }
      const invalid = (where: number, cause: string, fix = 'mend the JSON on this line'): RehearseError =>
        tableError(
          source.name,
          line + countLineEnds(text.slice(at, where)),
          'bad-json',
          `not valid JSON: ${cause}`,
          fix,
        );
      const next = skipSpace(text, at);
      const hasComma = isArray && row > 0 && !isClosed && text[next] === ',';
      const start = hasComma ? skipSpace(text, next + 1) : next;
      if (start === text.length) {
        if (isLast && isArray && !isClosed)
          throw invalid(start, 'the list is never closed', 'the file may be cut short; fetch it again');
        return at;
      }
      if (isClosed)
        throw invalid(
          start,
          'there is more after the end of the list',
          'keep one list of rows, or one object on each line',
        );
      if (isArray && text[start] === ']') {
        if (hasComma) throw invalid(next, 'a comma follows the last row', 'remove the comma');
        isClosed = true;
        line += countLineEnds(text.slice(at, start));
        at = start + 1;
        continue;
      }
      if (text[start] !== '{') {
        const found = quoted(/.*/.exec(text.slice(start, start + 50))![0]);
        throw invalid(
          start,
          `a row must be an object, but here stands ${found}`,
          'write each row like {"id": 1}, with no comments, and commas between rows only inside [ ]',
        );
      }
      if (isArray && row > 0 && !hasComma) throw invalid(start, 'a comma is missing between two rows');
      const parsed = parseObject(text, start);
      if ('fault' in parsed) {
        if (!isLast && parsed.at >= text.length - CUT_MARGIN) return at;
        throw invalid(parsed.at === text.length || !isArray ? start : parsed.at, parsed.fault);
      }
      const [gap, inside] = [text.slice(at, start), countLineEnds(text.slice(start, parsed.end))];
      if (inside > 0 || (row > 0 && !gap.includes('\n'))) isOnePerLine = false;
      line += countLineEnds(gap);
      if (visit(parsed.members, ++row, line) === false) return -1;
      line += inside;
      at = parsed.end;
    }
  }

  const longestRowBytes = await readPieces(source, from.offset, takePiece, () => line);
  return { rows: row, longestRowBytes, index, isOnePerLine };
}
