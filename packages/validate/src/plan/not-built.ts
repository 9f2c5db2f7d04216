import type { Path, Problem } from '@x/config';

// Parts of Pointblank's format that this version lacks. They are named, so that none is taken for a typo or ignored.
export const LATER_PLAN_KEYS: readonly string[] = ['actions', 'final_actions', 'missing_specs'];
export const LATER_STEP_KEYS: readonly string[] = ['actions', 'pre', 'segments', 'missing'];
export const LATER_STEPS: readonly string[] = [
  'col_vals_within_spec',
  'col_schema_match',
  'data_freshness',
  'tbl_match',
  'col_pct_missing',
  'col_missing_coded',
  'col_missing_only_coded',
  'col_missing_consistent',
  'conjointly',
  'specially',
  'prompt',
  'sql',
];

export const notBuilt = (what: string, path: Path, fix = 'remove it', part: 'key' | 'value' = 'key'): Problem => ({
  code: 'not-supported',
  path,
  part,
  cause: `${what} is not supported by this version`,
  fix,
});

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const TABLE_KEYS: readonly string[] = ['tbl', 'reference', 'ref_table', 'count'];

/** Why a key's value cannot be taken, if it is of a form that the format has and this version lacks. */
export function laterForm(key: string, value: unknown, path: Path): Problem | undefined {
  if (isMapping(value) && 'python' in value) {
    const fix =
      'name another column as {col: name} and another table by its path, and write a condition as a col_vals_expr';
    return { code: 'python-block', path, cause: 'a plan never runs Python', fix };
  }
  if (key.startsWith('columns') && isMapping(value))
    return notBuilt('a column selector', path, 'list the columns by name', 'value');
  if (TABLE_KEYS.includes(key) && typeof value === 'string' && /^[a-z][\w+]+:\/\//i.test(value)) {
    return notBuilt('a URL or a connection string', path, 'save the table to a file, and give its path', 'value');
  }
  if ((key === 'lang' || key === 'locale') && typeof value === 'string' && !/^en(?:[-_]|$)/i.test(value)) {
    return notBuilt('a report in another language than English', path, `remove "${key}"`, 'value');
  }
  return undefined;
}
