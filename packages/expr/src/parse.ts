import jsep from 'jsep';
import { expressionError } from './error.js';
import type { Expression, NamePath } from './types.js';

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 200;

const SAME_AS: Readonly<Record<string, string>> = { '===': '==', '!==': '!=', '??': 'coalesce' };
const INSTEAD: Readonly<Record<string, string>> = {
  '**': 'pow(a, b)',
  '^': 'pow(a, b)',
  '&': '&&',
  '|': '||',
  '~': '!',
};
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' };
const SYNTAX_FIX = 'check the brackets and quotes; compare with ==, and join conditions with && or ||';

/** From the raw text, since jsep rounds long integers and drops the backslash of `'C:\dir'`. */
function convertLiteral({ value, raw }: jsep.Literal): Expression {
  if (typeof value === 'string') {
    return { node: 'literal', value: raw.slice(1, -1).replace(/\\(.)/gs, (all, char: string) => ESCAPES[char] ?? all) };
  }
  if (typeof value !== 'number') return { node: 'literal', value: value as boolean | null };
  if (!Number.isFinite(value)) throw expressionError(`the number ${raw} is too large`, 'use a smaller one');
  if (!/^\d+$/.test(raw)) return { node: 'literal', value, isFloat: true };
  return { node: 'literal', value: Number.isSafeInteger(value) ? value : BigInt(raw) };
}

function quotedName(node: jsep.Expression | undefined, fix: string): string {
  const literal = node?.type === 'Literal' ? convertLiteral(node as jsep.Literal) : undefined;
  if (literal?.node === 'literal' && typeof literal.value === 'string') return literal.value;
  throw expressionError('a name in quotes is needed here', fix);
}

function convertMember(node: jsep.MemberExpression, depth: number): Expression {
  const owner = convert(node.object, depth);
  if (owner.node !== 'name') throw expressionError('only a name can be followed by a dot', 'write it like items.price');
  const step = node.computed
    ? quotedName(node.property, 'write it like customer["odd name"]; a list is read with sum, count, min or max')
    : (node.property as jsep.Identifier).name;
  return { node: 'name', path: [...owner.path, step] };
}

function convertCall(node: jsep.CallExpression, depth: number): Expression {
  if (node.callee.type !== 'Identifier') {
    throw expressionError('values have no methods', 'call a function instead, like upper(name) or round(price, 2)');
  }
  const { name } = node.callee as jsep.Identifier;
  if (name !== 'col') return { node: 'call', name, args: node.arguments.map((arg) => convert(arg, depth)) };
  const only = node.arguments.length === 1 ? node.arguments[0] : undefined;
  return { node: 'name', path: [quotedName(only, 'write it like col("odd name")')] };
}

function convert(tree: jsep.Expression | null, parentDepth: number): Expression {
  const depth = parentDepth + 1;
  if (depth > MAX_DEPTH) throw expressionError(`the expression is more than ${MAX_DEPTH} operations deep`, 'split it');
  const call = (name: string, operands: readonly (jsep.Expression | null)[]): Expression => {
    if (name in INSTEAD) throw expressionError(`there is no operator ${name}`, `use ${INSTEAD[name]}`);
    return { node: 'call', name: SAME_AS[name] ?? name, args: operands.map((operand) => convert(operand, depth)) };
  };
  const node = tree as jsep.CoreExpression | null;
  switch (node?.type) {
    case 'Literal':
      return convertLiteral(node);
    case 'Identifier':
      return { node: 'name', path: [node.name] };
    case 'ThisExpression':
      return { node: 'name', path: ['this'] };
    case 'MemberExpression':
      return convertMember(node, depth);
    case 'CallExpression':
      return convertCall(node, depth);
    case 'UnaryExpression':
      return call(node.operator, [node.argument]);
    case 'BinaryExpression':
      return call(node.operator, [node.left, node.right]);
    case 'ConditionalExpression':
      return call('?:', [node.test, node.consequent, node.alternate]);
    case 'ArrayExpression':
      return call('[]', node.elements);
    default:
      throw expressionError(
        'two values stand side by side, or one is missing',
        'use &&, || and ! for and, or and not; write a name with spaces like col("odd name")',
      );
  }
}

/** Checks the syntax only. Nothing in `text` is ever run as JavaScript. */
export function parseExpression(text: string): Expression {
  if (text.trim() === '') throw expressionError('the expression is empty', 'write one, like price * quantity');
  if (text.length > MAX_LENGTH)
    throw expressionError(`the expression is over ${MAX_LENGTH} characters long`, 'split it');
  let tree: jsep.Expression;
  try {
    tree = jsep(text);
  } catch (error) {
    const { description = 'it is nested too deeply', index = 0 } = error as { description?: string; index?: number };
    const reason = `${description.charAt(0).toLowerCase()}${description.slice(1)}`;
    throw expressionError(`cannot read the expression at character ${index + 1}: ${reason}`, SYNTAX_FIX);
  }
  return convert(tree, 0);
}

/** The names that an expression reads, each once, in order of appearance. */
export function namesIn(expression: Expression): NamePath[] {
  const collect = (each: Expression): NamePath[] => {
    if (each.node === 'call') return each.args.flatMap(collect);
    return each.node === 'name' ? [each.path] : [];
  };
  return [...new Map(collect(expression).map((path) => [JSON.stringify(path), path])).values()];
}
