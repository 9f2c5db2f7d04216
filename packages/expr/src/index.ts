export { checkExpression, type NameTypes } from './check.js';
export type { Evaluator } from './functions/definition.js';
export { namesIn, parseExpression } from './parse.js';
export { addMonths, type CivilDate, civilDate } from './time/calendar.js';
export { formatTemporal, parseTemporal } from './time/iso.js';
export { compileLayout } from './time/layout.js';
export { toFunction } from './to-function.js';
export { toSql } from './to-sql.js';
export {
  type CheckedExpression,
  commonType,
  describeType,
  type Expression,
  isTemporal,
  type NamePath,
  type TemporalKind,
  type ValueType,
} from './types.js';
