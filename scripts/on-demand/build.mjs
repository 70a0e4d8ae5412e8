// Builds dist/tags/, and the loader that knows the files in it.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { minified } from '../../rollup.config.mjs';
import { loaderStyles } from '../early-styles.mjs';
import { TAG_NAMES } from '../tag-names.mjs';
import { FILES, LIGHTEST } from './plan.mjs';

/** Modules that exist only for the build, as `{path: source}`. */
const virtual = (sources) => ({
  name: 'virtual',
  resolveId: (id) => (id in sources ? id : null),
  load: (id) => sources[id] ?? null,
});

const bundleOf = (options, sources) =>
  rollup({ ...options, plugins: [virtual(sources), ...options.plugins] });

/** Stands for the folder of the parts until their content, and so its name, is known. */
const UNNAMED = 'parts/________';

/** One hash for all the parts weighs less in the loader than one for each. Gives their folder. */
function writeUnderHash(folder, files) {
  const hash = createHash('sha256');
  for (const { fileName, code } of files) if (code) hash.update(fileName + code);
  const parts = `parts/${hash.digest('hex').slice(0, 8)}`;
  for (const { fileName, code, source } of files) {
    const path = join(folder, fileName.replace(UNNAMED, parts));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code?.replaceAll(UNNAMED, parts) ?? source);
  }
  return parts;
}

/** The name of the file that each module goes into. */
function assignModules(rootsOf, getModuleInfo) {
  const owners = new Map();
  function take(id, name) {
    if (owners.has(id)) return;
    owners.set(id, name);
    for (const imported of getModuleInfo(id).importedIds) take(imported, name);
  }
  for (const file of FILES) for (const id of rootsOf(file)) take(id, file.name);
  return owners;
}

async function writeFiles(folder) {
  const entryOf = ({ name }) => resolve(folder, `${name}.part.js`);
  const rootsOf = (file) => [
    ...(file.modules ?? []).map((path) => resolve(folder, `${path}.js`)),
    ...(file.source ? [entryOf(file)] : []),
  ];
  const entries = FILES.filter(({ source }) => source);
  const input = Object.fromEntries([
    ...entries.map((file) => [`part:${file.name}`, entryOf(file)]),
    ...TAG_NAMES.map((tag) => [tag, resolve(folder, `components/${tag}/define.js`)]),
  ]);
  let owners;
  const asPart = ({ name }) => `${UNNAMED}/${name.replace(/^part./, '')}.js`;
  const options = minified(folder, input, {
    format: 'es',
    dir: join(folder, 'tags'),
    entryFileNames: (chunk) =>
      chunk.facadeModuleId?.endsWith('define.js') ? '[name].js' : asPart(chunk),
    chunkFileNames: asPart,
    manualChunks: (id, { getModuleInfo }) =>
      (owners ??= assignModules(rootsOf, getModuleInfo)).get(id),
  });
  const sources = Object.fromEntries(entries.map((file) => [entryOf(file), file.source]));
  const bundle = await bundleOf(
    { ...options, preserveEntrySignatures: 'allow-extension' },
    sources,
  );
  const { output } = await bundle.generate(options.output);
  const chunks = output.filter(({ type }) => type === 'chunk');
  return {
    parts: writeUnderHash(options.output.dir, output),
    chunks,
    chunkOf: (file) => chunks.find(({ facadeModuleId }) => facadeModuleId === entryOf(file)),
  };
}

function catalogueOf({ parts, chunks, chunkOf }, listed, withClasses) {
  const files = [];
  const named = (name) => FILES.find((file) => file.name === name);
  const importsOf = ({ fileName, imports }) => [
    ...imports.flatMap((name) => importsOf(chunks.find((chunk) => chunk.fileName === name))),
    fileName,
  ];
  /** Each file once, after all that it imports. */
  function listOf(...wanted) {
    const names = [...new Set(wanted.map(chunkOf).flatMap(importsOf))];
    files.push(...names.filter((name) => !files.includes(name)));
    return names.map((name) => files.indexOf(name).toString(36)).join('');
  }
  function formsOf(tag) {
    const asTag = listOf(
      named('lit'),
      FILES.find(({ tags }) => tags?.includes(tag)),
    );
    if (!listed.includes(tag)) return [asTag];
    const markup = [
      named('markup'),
      ...(tag === LIGHTEST ? [] : [named('ordinary')]),
      FILES.find(({ attributes }) => attributes?.includes(tag)),
    ];
    const asClass = withClasses.includes(tag) ? [listOf(named('classes'), ...markup)] : [];
    return [asTag, listOf(...markup), ...asClass];
  }
  if (chunks.length - TAG_NAMES.length > 36)
    throw new Error('The loader can number only 36 files.');
  return {
    tags: Object.fromEntries(
      [...new Set([...listed, ...TAG_NAMES])].map((tag) => [tag, formsOf(tag)]),
    ),
    buttons: listOf(named('buttons')),
    everything: listOf(named('api')),
    parts: `tags/${parts}`,
    files: files.map((name) => basename(name, '.js')),
    styles: transformSync(loaderStyles, { loader: 'css', minify: true })
      .code.trim()
      .replaceAll(': ', ':'),
  };
}

export async function buildOnDemand(folder) {
  const compiled = (path) => import(pathToFileURL(resolve(folder, path)));
  const { EFFECTS } = await compiled('components/list.js');
  const { CLASS_NAMES } = await compiled('embed/class-names.js');
  const catalogue = catalogueOf(
    await writeFiles(folder),
    EFFECTS.map(({ tag }) => tag),
    Object.keys(CLASS_NAMES),
  );
  const entry = resolve(folder, 'auto.js');
  const source = `import { startLoader } from './embed/loader/loader.js'; startLoader(${JSON.stringify(catalogue)});`;
  const output = { format: 'iife', file: join(folder, 'springwire.auto.js') };
  const options = minified(folder, entry, output);
  await (await bundleOf(options, { [entry]: source })).write(options.output);
}
