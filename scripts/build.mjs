// Builds dist/, the demos' bundles and the manual, each only if it is older than its sources.
// Flags: --force builds regardless; --replan also cuts the loader's files anew;
// --no-demos builds only what the package ships.
import {
  existsSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { escapeFile, escapeFolder } from './ascii.mjs';
import { writeForwards, writeJsxEntry } from './forwards.mjs';
import { ensurePackages } from './packages.mjs';
import { root, runScript } from './run.mjs';

const PACKAGE_SOURCES = [
  'src',
  'types',
  'styles',
  'scripts/on-demand',
  'scripts/ascii.mjs',
  'scripts/early-styles.mjs',
  'scripts/link-names.mjs',
  'scripts/minify.mjs',
  'scripts/short-names.mjs',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.build.json',
  'rollup.config.mjs',
];
const PLUGIN = 'springwire-wordpress.zip';
/** Beside those of the package, whose build makes the plugin too. */
const PLUGIN_SOURCES = ['integrations/wordpress', 'scripts/wordpress/build.mjs', 'LICENSE'];
const MANUAL = 'demo/manual';
const MANUAL_SOURCES = ['docs', 'scripts/manual', 'demo/site', 'demo/index.html'];
const DEMOS = ['demo/playground', 'demo/three'];

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  const sources = readdirSync(path).filter(
    (name) => !/\.(test|fixture)\.ts$|^bundle\.js$/.test(name),
  );
  return Math.max(stats.mtimeMs, ...sources.map((name) => lastChange(join(path, name))));
}

function isStale(output, sources) {
  if (process.argv.some((flag) => ['--force', '--replan'].includes(flag)) || !existsSync(output))
    return true;
  return sources.some((source) => lastChange(source) > statSync(output).mtimeMs);
}

async function buildPlugin(folder, started = new Date()) {
  const { zipPlugin } = await import('./wordpress/build.mjs');
  const zip = await zipPlugin(folder);
  // The folder's time says when the package was built, and must go on saying so.
  const { atime, mtime } = statSync(folder);
  writeFileSync(join(folder, PLUGIN), zip);
  utimesSync(join(folder, PLUGIN), started, started);
  utimesSync(folder, atime, mtime);
}

async function buildPackage() {
  const { rollup } = await import('rollup');
  const { bundles } = await import('../rollup.config.mjs');
  const { buildOnDemand } = await import('./on-demand/build.mjs');
  const { writeZip } = await import('./on-demand/zip.mjs');
  const { findShortNames } = await import('./short-names.mjs');
  const started = new Date();
  // Built aside and swapped in, so that a page being served never meets half a build.
  const staging = `.dist-${process.pid}`;
  const previous = `${staging}-previous`;
  try {
    const options = ['--project', 'tsconfig.build.json', '--outDir', staging];
    if (!runScript('node_modules/typescript/bin/tsc', options)) {
      throw new Error('The sources did not compile.');
    }
    writeJsxEntry(staging);
    writeForwards(staging);
    const shortNames = findShortNames();
    await Promise.all([
      ...bundles(staging, shortNames).map(async (config) =>
        (await rollup(config)).write(config.output),
      ),
      buildOnDemand(staging, shortNames),
    ]);
    escapeFolder(staging);
    writeZip(staging);
    await buildPlugin(staging, started);
    if (existsSync('dist')) renameSync('dist', previous);
    renameSync(staging, 'dist');
    // A source saved during the build must count as newer than it.
    utimesSync('dist', started, started);
  } finally {
    for (const folder of [staging, previous]) rmSync(folder, { recursive: true, force: true });
  }
}

/** A classic script, because a page opened as a file cannot load modules. */
async function buildDemo(folder) {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: root,
    entryPoints: [`${folder}/main.ts`],
    outfile: `${folder}/bundle.js`,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
  });
  escapeFile(`${folder}/bundle.js`);
}

process.chdir(root);
ensurePackages();

if (isStale('dist', PACKAGE_SOURCES)) {
  console.error('Building dist/…');
  await buildPackage();
} else if (isStale(join('dist', PLUGIN), PLUGIN_SOURCES)) {
  await buildPlugin('dist');
}

if (!process.argv.includes('--no-demos')) {
  for (const folder of DEMOS.filter((demo) => existsSync(`${demo}/main.ts`))) {
    const sources = [folder, 'dist', 'custom-elements.json'];
    if (isStale(`${folder}/bundle.js`, sources)) await buildDemo(folder);
  }
  if (isStale(MANUAL, MANUAL_SOURCES)) (await import('./manual/build.mjs')).buildManual(MANUAL);
}
