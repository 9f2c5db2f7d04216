import * as yaml from 'yaml';
import { type Location, type Problem, RehearseError } from './problem.js';

const MAX_DEPTH = 100;
const MAX_VALUES_FROM_ALIASES = 1_000_000;

type Plain = Readonly<{ value: unknown; keyOrder: ReadonlyMap<unknown, readonly string[]> }>;

const exactNumber = (value: bigint): number | bigint => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * The tree as plain data. The library's own `toJS` would turn the key `007` into `7`, forget the order of numeric
 * keys, and refuse an anchor that is merely used often; this counts what aliases expand to instead.
 */
export function toPlainValue(tree: yaml.Document, at: (offset: number) => Location): Plain {
  const keyOrder = new Map<unknown, string[]>();
  const anchors = new Map<string, yaml.Node>();
  const targets = new Map<yaml.Alias, yaml.Node | undefined>();
  const problems: Problem[] = [];
  let valuesFromAliases = 0;

  const problemAt = (node: unknown, code: string, cause: string, fix: string): Problem => ({
    code,
    ...at((yaml.isNode(node) && node.range?.[0]) || 0),
    cause,
    fix,
  });

  function convertAlias(alias: yaml.Alias, depth: number): unknown {
    if (!targets.has(alias)) targets.set(alias, anchors.get(alias.source));
    const target = targets.get(alias);
    if (target !== undefined) return convert(target, depth, true);
    const fix = `define &${alias.source} above this line, or put text that starts with "*" in single quotes`;
    problems.push(problemAt(alias, 'syntax', `no anchor is named "${alias.source}"`, fix));
    return null;
  }

  function convertMapping(node: yaml.YAMLMap, depth: number, aliased: boolean): unknown {
    const entries = new Map<string, unknown>();
    const written = new Set<string>();
    for (const { key, value } of node.items) {
      if (!yaml.isScalar(key)) {
        problems.push(problemAt(key ?? node, 'syntax', 'a key must be plain text', 'put it in single quotes'));
        continue;
      }
      const name = String(key.source);
      const converted = convert(value, depth + 1, aliased);
      if (name === '<<' && key.type === 'PLAIN' && [converted].flat().every(isMapping)) {
        for (const merged of [converted].flat() as Record<string, unknown>[]) {
          for (const each of keyOrder.get(merged)!) if (!entries.has(each)) entries.set(each, merged[each]);
        }
        continue;
      }
      if (written.has(name) && !aliased) {
        problems.push(
          problemAt(key, 'duplicate-key', `the key "${name}" appears twice`, 'remove or rename one of them'),
        );
      }
      written.add(name);
      entries.set(name, converted);
    }
    const mapping = Object.fromEntries(entries);
    keyOrder.set(mapping, [...entries.keys()]);
    return mapping;
  }

  function convert(node: unknown, depth: number, aliased: boolean): unknown {
    if (depth > MAX_DEPTH) {
      const fix = 'nest it less deeply, and check that no alias points at a value that contains it';
      throw new RehearseError(problemAt(node, 'too-deep', `the document is nested more than ${MAX_DEPTH} deep`, fix));
    }
    if (aliased && ++valuesFromAliases > MAX_VALUES_FROM_ALIASES) {
      const cause = `aliases expand to more than ${MAX_VALUES_FROM_ALIASES.toLocaleString('en-US')} values`;
      throw new RehearseError(problemAt(node, 'too-many-aliases', cause, 'use fewer aliases inside aliased values'));
    }
    if (yaml.isAlias(node)) return convertAlias(node, depth);
    if (!yaml.isNode(node)) return null;
    if (node.anchor !== undefined && !aliased) anchors.set(node.anchor, node);
    if (yaml.isMap(node)) return convertMapping(node, depth, aliased);
    if (yaml.isSeq(node)) return node.items.map((item) => convert(item, depth + 1, aliased));
    const { value } = node as yaml.Scalar;
    return typeof value === 'bigint' ? exactNumber(value) : value;
  }

  const value = convert(tree.contents, 0, false);
  if (problems.length > 0) throw new RehearseError(problems);
  return { value, keyOrder };
}
