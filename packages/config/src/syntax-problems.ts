import type { ErrorCode, YAMLError } from 'yaml';
import type { Location, Problem } from './problem.js';

const QUOTE_IT = "check the indentation, and put text that holds ': ', '#', '{' or '[' in single quotes";

const FIXES: Readonly<Partial<Record<ErrorCode, string>>> = {
  BAD_DQ_ESCAPE: 'use single quotes, in which a backslash is an ordinary character',
  BAD_INDENT: 'line up the keys of one mapping, and close every { and [',
  BAD_SCALAR_START: 'put the text in single quotes',
  MISSING_CHAR: 'add the missing character',
  MULTIPLE_DOCS: 'keep one document in each file',
  RESOURCE_EXHAUSTION: 'nest the document less deeply',
  TAB_AS_INDENT: 'indent with spaces',
  TAG_RESOLVE_FAILED: 'remove the tag, or put text that starts with "!" in single quotes',
};

const CAUSES: Readonly<Partial<Record<ErrorCode, string>>> = {
  MULTIPLE_DOCS: 'the file holds more than one YAML document',
  RESOURCE_EXHAUSTION: 'the document is nested too deeply',
};

/** The parser's complaints, one for each line, since the later ones on a line only echo the first. */
export function syntaxProblems(errors: readonly YAMLError[], locate: (offset: number) => Location): Problem[] {
  const byLine = new Map<number | undefined, Problem>();
  for (const { code, message, pos } of errors) {
    const location = locate(pos[0]);
    if (byLine.has(location.line)) continue;
    const cause = CAUSES[code] ?? `not valid YAML or JSON: ${message.charAt(0).toLowerCase()}${message.slice(1)}`;
    byLine.set(location.line, { code: 'syntax', ...location, cause, fix: FIXES[code] ?? QUOTE_IT });
  }
  return [...byLine.values()];
}
