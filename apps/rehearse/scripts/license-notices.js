import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LIBRARY_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const LICENSE_FILE = /^(?:licen[sc]e|copying|notice)/i;

/**
 * The licence of each library that the files come from, then the credits for the data, as one text.
 * @param {string[]} bundledFiles
 * @param {string} dataReadme A README with a section headed "Sources".
 */
export function licenseNotices(bundledFiles, dataReadme) {
  const folders = new Set(bundledFiles.flatMap((file) => LIBRARY_FOLDER.exec(file)?.[0] ?? []));
  const credits = /^## Sources\n(.*?)^## /ms.exec(readFileSync(dataReadme, 'utf8'))?.[1];
  if (credits === undefined) throw new Error(`${dataReadme} has no "Sources" section to credit the data from`);
  return [...[...folders].map(notice).sort(), `Name and place data\n${credits}`].join(`\n${'-'.repeat(80)}\n\n`);
}

/** @param {string} folder */
function notice(folder) {
  /** @param {string} file */
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => LICENSE_FILE.test(file))
    .map(read);
  // A few libraries give their licence only as the last section of the README.
  const text = texts.join('\n\n') || /^(?:#+ *)?licen[sc]e\b.*Copyright.*/ims.exec(read('README.md'))?.[0];
  if (!text) throw new Error(`${name} ships no licence text, so it can't be bundled; make it a dependency of the app`);
  return `${name} ${version}\n\n${text}\n`;
}
