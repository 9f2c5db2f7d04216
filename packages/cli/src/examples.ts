import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@x/io';

// This file lies directly in `dist`, so the folder is at the same relative path as it is from the app's bundle.
const EXAMPLES = new URL('../examples/', import.meta.url);

/** Copies the bundled examples. One that is there already stays as it is, since its owner may have changed it. */
export function copyExamples(folder: string): Promise<void> {
  return writeFiles((create) => {
    for (const name of readdirSync(EXAMPLES)) {
      if (!existsSync(join(folder, name))) create(join(folder, name)).write(readFileSync(new URL(name, EXAMPLES)));
    }
  });
}
