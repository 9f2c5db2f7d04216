import type { Dialect, NestedSql } from '../sql/dialect.js';
import { literal, quote } from './literals.js';
import { readText } from './read-text.js';

const nested: NestedSql = {
  member: (object, key) =>
    `json_extract_string(${object}, ${literal(`/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`)})`,
  items: (list) => `json_extract_string(${list}, '$[*]')`,
  read: (text, as) => readText(text, as, {}, {}),
  equals(text, json) {
    const [cell, wanted] = [`TRY_CAST(${text} AS JSON)`, literal(json)];
    // The order of an object's keys means nothing, and that of a list's items does.
    return json.startsWith('{')
      ? `(json_contains(${cell}, ${wanted}) AND json_contains(${wanted}, ${cell}))`
      : `json(${cell}) = json(${wanted})`;
  },
  map: (items, item, value) => `list_transform(${items}, lambda ${item}: ${value})`,
  every: (items, item, condition) =>
    `coalesce(length(list_filter(${items}, lambda ${item}: NOT ${condition})) = 0, TRUE)`,
  unnest: (items, item) => `CROSS JOIN unnest(${items}) AS ${item}_list(${item})`,
};

const AGGREGATES = { sum: ['fsum', 'sum'], avg: ['favg', 'avg'], sd: ['stddev_samp', 'stddev_samp'] } as const;

export const duckdb: Dialect = {
  quote,
  literal,
  temporal: (type, text) => `${type === 'date' ? 'DATE' : 'TIMESTAMP'} ${literal(text)}`,
  matches: (text, pattern) => `regexp_matches(${text}, ${literal(pattern)})`,
  length: (text) => `length(${text})`,
  seconds: (moment) => `epoch(${moment})`,
  aggregate: (name, value, isWhole) => `${AGGREGATES[name][isWhole ? 1 : 0]}(${value})`,
  formatMoment: (moment, type, layout) =>
    `strftime(${type === 'time' ? `DATE '1970-01-01' + ${moment}` : `CAST(${moment} AS TIMESTAMP)`}, ${literal(layout)})`,
  nested,
};
