import { expect, test } from 'vitest';
import * as exported from '../dist/index.js';

test('the exported names are pinned', () => {
  expect(Object.keys(exported).sort()).toMatchInlineSnapshot(`
    [
      "addMonths",
      "checkExpression",
      "civilDate",
      "commonType",
      "compileLayout",
      "describeType",
      "formatTemporal",
      "isTemporal",
      "namesIn",
      "parseExpression",
      "parseTemporal",
      "toFunction",
      "toSql",
    ]
  `);
});
