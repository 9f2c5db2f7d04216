import {
  createChecker,
  type Document,
  locatedError,
  type Origin,
  type Path,
  parseDocument,
  readDocument,
  withOrigin,
} from '@x/config';
import type { Schema } from '../infer.js';
import { LONE_TABLE, type NamedTable } from '../model.js';
import { objectOf, SETTINGS, TABLE_OPTIONS } from '../options.js';
import { withoutEchoes } from '../resolve/field-error.js';
import { findProblems } from '../resolve/resolve-schema.js';
import { FILE_KEYS, FORMAT_VERSION } from './json-schema.js';
import { orderedKeys, type Reading, readFields } from './read-field.js';
import { isMapping, type Mapping } from './spellings.js';

const TABLE_KEYS = { ...TABLE_OPTIONS, fields: { examples: [{ id: 'id', email: 'email' }] } };
const TABLES = { type: 'object', minProperties: 1, examples: [{ users: { rows: 100, fields: { id: 'id' } } }] };

const checkTable = createChecker(objectOf(TABLE_KEYS, ['fields']));
const checkManyTables = createChecker(objectOf({ ...FILE_KEYS, tables: TABLES }));
const checkOneTable = createChecker({
  ...objectOf({ ...FILE_KEYS, ...TABLE_KEYS, tables: TABLES }, ['fields']),
  examples: [{ rows: 100, fields: { id: 'id', email: 'email' } }],
});

/** The listed keys that are there and that the checker had nothing against. */
function soundKeys(given: Mapping, keys: object, path: Path, { problems }: Reading): object {
  const isSound = (key: string): boolean =>
    !problems.some((problem) => [...path, key].every((step, i) => problem.path?.[i] === step));
  return Object.fromEntries(Object.entries(given).filter(([key]) => Object.hasOwn(keys, key) && isSound(key)));
}

function readTable(name: string, given: unknown, path: Path, reading: Reading): NamedTable {
  if (!isMapping(given) || given.fields === undefined) return { name, fields: [] };
  return {
    name,
    ...soundKeys(given, TABLE_OPTIONS, path, reading),
    fields: readFields(given.fields, [...path, 'fields'], reading),
  };
}

function readTables(root: Mapping, reading: Reading): NamedTable[] {
  const { tables } = root;
  if (tables === undefined) return [readTable(LONE_TABLE, root, [], reading)];
  if (!isMapping(tables)) return [];
  return orderedKeys(tables, ['tables'], reading).map((name) => {
    reading.problems.push(...checkTable(tables[name], ['tables', name]));
    return readTable(name, tables[name], ['tables', name], reading);
  });
}

/** Problems name a table's fields under `tables`, also when the file has its one table at the top. */
const loneTableOrigin = ({ file, locate }: Origin): Origin => ({
  file,
  locate: (problem) => locate(problem.path?.[0] === 'tables' ? { ...problem, path: problem.path.slice(2) } : problem),
});

function read(root: unknown, document: Document | undefined): Schema {
  const version = isMapping(root) ? root.format_version : undefined;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const cause = `this schema has format version ${version}, and this release reads up to ${FORMAT_VERSION}`;
    throw locatedError([{ code: 'newer-format', path: ['format_version'], cause, fix: 'upgrade Rehearse' }], document);
  }
  const hasTables = isMapping(root) && root.tables !== undefined;
  const problems = (hasTables ? checkManyTables : checkOneTable)(root);
  if (!isMapping(root)) throw locatedError(problems, document);

  const reading: Reading = { document: document ?? { keysAt: () => [], sourceAt: () => undefined }, problems };
  const schema: Schema = { ...soundKeys(root, SETTINGS, [], reading), tables: readTables(root, reading) };
  const origin = document === undefined || hasTables ? document : loneTableOrigin(document);
  if (schema.tables.every((table) => table.fields.length > 0)) problems.push(...findProblems(schema));
  if (problems.length > 0) throw locatedError(withoutEchoes(problems), origin);
  return withOrigin(schema, origin);
}

const readFrom = (document: Document): Schema => read(document.value, document);

/** Reads a YAML or JSON schema file. The error lists every problem, each with its line. */
export const loadSchema = (file: string): Schema => readFrom(readDocument(file));

/** Reads a schema from YAML or JSON text, or from the data that such text would give. `file` names the text in errors. */
export const parseSchema = (source: string | object, file?: string): Schema =>
  typeof source === 'string' ? readFrom(parseDocument(source, file)) : read(source, undefined);
