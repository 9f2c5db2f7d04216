import type { Evaluator } from './functions/definition.js';
import { DEFINITIONS } from './functions/index.js';
import type { CheckedExpression, NamePath } from './types.js';

/**
 * A tree of closures; no code is generated. `read` supplies each name's reader. Readers and the result use null for
 * a missing value, a bigint for a whole number past 2^53, and seconds (as `parseTemporal` gives) for dates and times.
 */
export function toFunction<Row>(
  expression: CheckedExpression,
  read: (path: NamePath) => Evaluator<Row>,
): Evaluator<Row> {
  switch (expression.node) {
    case 'literal': {
      const { value } = expression;
      return () => value;
    }
    case 'name':
      return read(expression.path);
    case 'call': {
      const operands = expression.args.map((arg) => toFunction(arg, read) as Evaluator);
      return DEFINITIONS.get(expression.name)!.compile(operands, expression.args, expression.type);
    }
  }
}
