import { closeSync, openSync, readSync } from 'node:fs';
import * as yaml from 'yaml';
import { decodeDocument } from './decode.js';
import { fileError } from './file-error.js';
import { type Location, type Path, type Problem, RehearseError } from './problem.js';
import { syntaxProblems } from './syntax-problems.js';
import { toPlainValue } from './to-plain-value.js';

const MAX_DOCUMENT_BYTES = 32 * 2 ** 20;

/** A parsed YAML or JSON file that remembers where each value stood. */
export interface Document {
  readonly file: string;
  /** Plain data. An integer past 2^53 is a bigint; a date stays text. */
  readonly value: unknown;
  /** Adds the file, line and column of `problem.path`, or of the nearest enclosing value that exists. */
  locate(problem: Problem): Problem;
  /** The keys of a mapping in the order written. `Object.keys` would move keys such as `2024` to the front. */
  keysAt(path: Path): string[];
  /** A scalar as it was written: `007` where the value is 7. */
  sourceAt(path: Path): string | undefined;
}

type Found = Readonly<{ key: unknown; node: unknown; exact: boolean }>;

function find(tree: yaml.Document, path: Path): Found {
  const follow = (node: unknown): unknown => (yaml.isAlias(node) ? node.resolve(tree) : node);
  let found: Found = { key: undefined, node: tree.contents, exact: true };
  for (const step of path) {
    const parent = follow(found.node);
    const pair = yaml.isMap(parent) ? parent.items.find(({ key }) => keyText(key) === String(step)) : undefined;
    const item = yaml.isSeq(parent) ? parent.items[Number(step)] : undefined;
    if (pair === undefined && item === undefined) return { ...found, exact: false };
    found = { key: pair?.key, node: follow(pair === undefined ? item : pair.value), exact: true };
  }
  return found;
}

const keyText = (key: unknown): string => String(yaml.isScalar(key) ? key.source : key);
const offsetOf = (node: unknown): number | undefined => (yaml.isNode(node) ? node.range?.[0] : undefined);

/** Parses YAML 1.2, and so JSON too. Tags are refused: a document is data and never runs code. */
export function parseDocument(text: string, file = '<text>'): Document {
  const lineCounter = new yaml.LineCounter();
  const at = (offset: number): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const tree = yaml.parseDocument(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), {
    lineCounter,
    intAsBigInt: true,
    prettyErrors: false,
    resolveKnownTags: false,
    schema: 'core',
    // The parser's own check for repeated keys is quadratic. `toPlainValue` does it instead.
    uniqueKeys: false,
  });
  const errors = [...tree.errors, ...tree.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
  if (errors.length > 0) throw new RehearseError(syntaxProblems(errors, at));
  const { value, keyOrder } = toPlainValue(tree, at);

  return {
    file,
    value,
    locate(problem) {
      if (problem.file !== undefined) return problem;
      const { key, node, exact } = find(tree, problem.path ?? []);
      // A block collection starts on the line below its key, and the key is what the reader looks for.
      const onKey = problem.part === 'key' || !exact || (yaml.isCollection(node) && !node.flow);
      return { ...problem, ...at((onKey ? offsetOf(key) : undefined) ?? offsetOf(node) ?? offsetOf(key) ?? 0) };
    },
    keysAt(path) {
      const mapping = path.reduce((parent, step) => (parent as Record<string, unknown> | undefined)?.[step], value);
      return [...(keyOrder.get(mapping) ?? [])];
    },
    sourceAt(path) {
      const { node, exact } = find(tree, path);
      return exact && yaml.isScalar(node) ? node.source : undefined;
    },
  };
}

/** Reads in pieces, because a pipe has no size to check beforehand. */
function readBounded(file: string): Uint8Array {
  const descriptor = openSync(file, 'r');
  try {
    const pieces: Uint8Array[] = [];
    for (let total = 0; total <= MAX_DOCUMENT_BYTES; ) {
      const piece = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(descriptor, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      total += length;
    }
  } finally {
    closeSync(descriptor);
  }
  throw new RehearseError({
    code: 'document-too-large',
    file,
    cause: `a YAML or JSON document may be at most ${MAX_DOCUMENT_BYTES / 2 ** 20} MB`,
    fix: 'check that this is the document and not a data file',
  });
}

/** Reads a YAML or JSON file saved as UTF-8 or UTF-16. */
export function readDocument(file: string): Document {
  let bytes: Uint8Array;
  try {
    bytes = readBounded(file);
  } catch (error) {
    throw fileError(error, file, 'read');
  }
  return parseDocument(decodeDocument(bytes, file), file);
}
