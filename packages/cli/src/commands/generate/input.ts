import { statSync } from 'node:fs';
import { RehearseError } from '@x/config';
import { loadSchema, parseSchema, type Schema } from '@x/schema';
import { usageError } from '../../usage-error.js';

const isFile = (input: string): boolean =>
  /\.(ya?ml|json)$|[/\\]/i.test(input) ||
  (input.includes('.') && statSync(input, { throwIfNoEntry: false })?.isFile() === true);

/** `email`, `work=email`, or a faker method such as `internet.url`. */
function readField(input: string): readonly [name: string, field: unknown] {
  const split = input.lastIndexOf('=');
  const word = input.slice(split + 1);
  return [split < 0 ? word.split('.').at(-1)! : input.slice(0, split), word.includes('.') ? { faker: word } : word];
}

/** Fields from the command line have no place in a file, so their errors name none. */
export function withoutPaths<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RehearseError)) throw error;
    throw new RehearseError(
      error.problems.map(({ path, ...problem }) => problem),
      { kind: error.kind },
    );
  }
}

function schemaOfFields(inputs: readonly string[]): Schema {
  const fields = inputs.map(readField);
  const names = fields.map(([name]) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined)
    throw usageError(`two fields are named "${repeated}"`, `name one of them, like other=${repeated}`);
  const [table] = withoutPaths(() => parseSchema({ fields: Object.fromEntries(fields) })).tables;
  // An object has moved a name such as 2024 to the front.
  return {
    tables: [{ ...table!, fields: table!.fields.toSorted((a, b) => names.indexOf(a.name) - names.indexOf(b.name)) }],
  };
}

export function readSchema(inputs: readonly string[]): Schema {
  if (inputs.length === 0)
    throw usageError('there is nothing to generate', 'name a schema file, or fields such as first_name email city');
  const file = inputs.find(isFile);
  if (file === undefined) return schemaOfFields(inputs);
  if (inputs.length > 1)
    throw usageError(
      `the schema ${file} must be the only input`,
      'name one schema, or fields alone; an output goes after -o',
    );
  return loadSchema(file);
}
