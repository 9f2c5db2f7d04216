import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { licenseNotices } from './license-notices.js';

const APP = fileURLToPath(new URL('..', import.meta.url));
const PACKAGES = join(APP, '../../packages');
const DIST = join(APP, 'dist');

/** Bundled CommonJS libraries call `require`, which an ES module lacks. The alias can't clash with their names. */
const REQUIRE_BANNER =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);";

/** Code finds a worker as `./NAME-worker.js` beside itself, so each is an entry point in the one flat folder. */
function workerEntries() {
  return readdirSync(PACKAGES).flatMap((name) =>
    readdirSync(join(PACKAGES, name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('-worker.ts'))
      .map((file) => ({ in: join(PACKAGES, name, 'dist', file.replace(/ts$/, 'js')), out: basename(file, '.ts') })),
  );
}

rmSync(DIST, { recursive: true, force: true });

/** @param {{ in: string, out: string }[]} entryPoints @param {boolean} splitting */
const bundle = (entryPoints, splitting) =>
  build({
    absWorkingDir: APP,
    entryPoints,
    splitting,
    outdir: join(DIST, 'bundle'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.20',
    // What the app lists as a dependency is installed beside it. Everything else is bundled.
    external: Object.keys(manifest.dependencies),
    // Less text to parse at every start. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    banner: { js: REQUIRE_BANNER },
    metafile: true,
  });

// A worker is one file of just what it uses. Sharing the command's chunks would make it load the YAML parser too.
const builds = await Promise.all([
  bundle([{ in: 'src/rehearse.ts', out: 'rehearse' }], true),
  bundle(workerEntries(), false),
]);
if (builds.some(({ warnings }) => warnings.length > 0)) process.exitCode = 1;

cpSync(join(PACKAGES, 'locales/data'), join(DIST, 'data'), { recursive: true });
cpSync(join(PACKAGES, 'cli/examples'), join(DIST, 'examples'), { recursive: true });
const bundledFiles = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs)).map((file) => join(APP, file));
writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), licenseNotices(bundledFiles, join(PACKAGES, 'locales/README.md')));
