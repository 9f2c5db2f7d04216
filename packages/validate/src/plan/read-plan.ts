import { dirname, isAbsolute, join } from 'node:path';
import { type Document, locatedError, type Path, type Problem, readDocument, withOrigin } from '@x/config';
import type { NamedStep } from '../steps/index.js';
import { PLAN_KEYS } from './json-schema.js';
import { isMapping, LATER_PLAN_KEYS, TABLE_KEYS } from './not-built.js';
import { type Mapping, readKeys, readStep } from './read-step.js';
import type { Plan } from './types.js';

const TEXT_KEYS = ['columns', 'columns_subset', 'ref_column', 'pattern', 'tbl_name', 'label', 'version'];

const isPadded = (text: unknown): boolean => typeof text === 'string' && /^0\d/.test(text);

/** Paths start at the plan. A name such as 2024 or a version such as 1.10 is the text that was written. */
function asMeant(mapping: Mapping, path: Path, document: Document): Mapping {
  const written = (value: unknown, at: Path): unknown => {
    if (Array.isArray(value)) return value.map((item, index) => written(item, [...at, index]));
    return typeof value === 'number' || typeof value === 'boolean' ? (document.sourceAt(at) ?? value) : value;
  };
  const meant = (key: string, value: unknown): unknown => {
    if (TEXT_KEYS.includes(key)) return written(value, [...path, key]);
    if (key === 'set' && Array.isArray(value)) {
      // Nobody pads a number in a set: 007 is a code, as it is in the data. So is 1.10 in [1.10, latest].
      const hasText = value.some((member) => typeof member === 'string');
      const texts = written(value, [...path, key]) as unknown[];
      return value.map((member, index) => {
        const isLabel = hasText && typeof member === 'number' && texts[index] !== String(member);
        return isLabel || isPadded(texts[index]) ? texts[index] : member;
      });
    }
    if (key === 'value' && /^col_vals_(eq|ne)$/.test(String(path.at(-1)))) {
      const text = written(value, [...path, key]);
      return isPadded(text) ? text : value;
    }
    const isPath = TABLE_KEYS.includes(key) && typeof value === 'string' && !/^-?$|:\/\//.test(value);
    return isPath && !isAbsolute(value) ? join(dirname(document.file), value) : value;
  };
  return Object.fromEntries(Object.entries(mapping).map(([key, value]) => [key, meant(key, value)]));
}

function readItem(item: unknown, path: Path, document: Document): { step?: NamedStep; problems: Problem[] } {
  if (typeof item === 'string') return readStep(item, null, path);
  const [entry, ...more] = isMapping(item) ? Object.entries(item) : [];
  if (entry === undefined || more.length > 0) {
    const fix =
      more.length > 0
        ? `indent "${more[0]![0]}" below ${entry![0]}, or start a new step with "-"`
        : 'write it like col_vals_not_null: {columns: id}';
    return {
      problems: [
        { code: 'bad-step', path, cause: "a step must be a name, or one name with that step's parameters", fix },
      ],
    };
  }
  const [name, params] = entry;
  return readStep(name, isMapping(params) ? asMeant(params, [...path, name], document) : params, [...path, name]);
}

/** Steps that compare with a baseline which the plan does not name. */
export const referenceProblems = ({ steps, reference }: Plan): Problem[] =>
  steps.flatMap((step, index) =>
    reference === undefined && /^col_(?:sum|avg|sd)_/.test(step.type) && 'columns' in step && !('value' in step)
      ? {
          code: 'missing-key',
          path: ['steps', index, step.type],
          cause: `${step.type} has nothing to compare with`,
          fix: 'give it a "value", or give the plan a "reference" table',
        }
      : [],
  );

function toPlan(document: Document): Plan {
  const root = document.value;
  if (!isMapping(root)) {
    const fix = 'a plan has "tbl" and "steps"; to check a data file without a plan, use --check or --schema';
    throw locatedError([{ code: 'wrong-type', cause: 'this is not a validation plan', fix }], document);
  }
  if (typeof root.format_version === 'number' && root.format_version > 1) {
    const cause = `the plan has format version ${root.format_version}, and this version of Rehearse reads only 1`;
    throw locatedError([{ code: 'later-format', path: ['format_version'], cause, fix: 'upgrade Rehearse' }], document);
  }
  if (!('steps' in root) && ('fields' in root || 'tables' in root)) {
    const fix = `check data against it with --schema ${document.file} --data PATH`;
    throw locatedError(
      [{ code: 'wrong-type', cause: 'this is a generation schema, not a validation plan', fix }],
      document,
    );
  }
  const { value, problems } = readKeys(
    asMeant(root, [], document),
    { schemas: PLAN_KEYS, required: ['steps'], later: LATER_PLAN_KEYS },
    [],
  );
  const items = (Array.isArray(root.steps) ? root.steps : []).map((item, index) =>
    readItem(item, ['steps', index], document),
  );
  const steps = items.map(({ step }) => step ?? ({ type: 'rows_distinct' } as const));
  problems.push(
    ...items.flatMap((item) => item.problems),
    ...referenceProblems({ steps, reference: root.reference as string | undefined }),
  );
  if (problems.length > 0) throw locatedError(problems, document);

  const { tbl, tblName, formatVersion: _version, dfLibrary: _library, lang: _lang, locale: _locale, ...rest } = value;
  return withOrigin(
    {
      ...(tbl !== undefined && { table: tbl }),
      ...(tblName !== undefined && { tableName: tblName }),
      ...rest,
      steps,
    } as Plan,
    document,
  );
}

/** Reads a YAML or JSON plan, or throws one error that lists all its problems. No data is opened yet. */
export const readPlan = (file: string): Plan => toPlan(readDocument(file));
