// Builds dist/tags/, and the loader that knows the files in it.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rollup } from 'rollup';
import { minified, withoutStaticStyles } from '../../rollup.config.mjs';
import { TAG_NAMES } from '../tag-names.mjs';
import { catalogueOf } from './catalogue.mjs';
import { reach, readGraph } from './graph.mjs';
import { borrower, lender } from './lent.mjs';
import { pagesFor } from './pages.mjs';
import { planFiles } from './plan.mjs';
import { copiesIn, KINDS, partsIn, replacementsIn, scriptOf } from './sources.mjs';

/** Modules that exist only for the build, as `{path: source}`. */
const virtual = (sources) => ({
  name: 'virtual',
  resolveId: (id) => (id in sources ? id : null),
  load: (id) => sources[id] ?? null,
});

const bundleOf = (options, sources) =>
  rollup({ ...options, plugins: [virtual(sources), withoutStaticStyles, ...options.plugins] });

/** Stands for the folder of the parts until their content, and so its name, is known. */
const UNNAMED = 'parts/______';

/** One hash for all the parts weighs less in the loader than one for each. Gives their folder. */
function writeUnderHash(folder, files) {
  const hash = createHash('sha256');
  for (const { fileName, code } of files) if (code) hash.update(fileName + code);
  const parts = `parts/${hash.digest('hex').slice(0, 6)}`;
  for (const { fileName, code, source } of files) {
    const path = join(folder, fileName.replace(UNNAMED, parts));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code?.replaceAll(UNNAMED, parts) ?? source);
  }
  return parts;
}

/**
 * A file is named for the code of the one character that stands for it in the catalogue. The most
 * needed files get the characters that are commonest in the loader, and so compress best.
 */
const SIGNS = [
  ...'etonrasildcpumfhwgybvxkjqzSOAREPLTMNUCDBFGHIJKQVWXYZ0123456789_$.,:;()[]{}=|&?!+-*',
];

/** Gives the nodes of each file, the most needed file first. */
function planParts(folder, graph, idOf, names, effects) {
  const features = names.filter((name) => name.startsWith('feature:')).map(idOf);
  const pages = pagesFor(effects, names).map((page) => ({
    ...page,
    roots: page.parts.map(idOf),
    shuns: [
      // To load the API's file is to start everything.
      ...(page.parts.includes('api') ? [] : [idOf('api')]),
      ...(page.parts.includes('tag') ? [] : ['lit']),
      ...(page.isPlain ? features : []),
    ],
  }));
  const reached = names.map((name) => reach([idOf(name)], (id) => graph.get(id).imports));
  const usersOf = (nodes) => reached.filter((ids) => nodes.some((id) => ids.has(id))).length;
  return planFiles(graph, pages, resolve(folder)).sort(
    (one, other) => usersOf(other) - usersOf(one),
  );
}

/** For `tags/<tag>.js`, which may have no loader beside it. */
async function lenderFile(folder, shortNames) {
  const entry = resolve(folder, 'lender.js');
  const output = { format: 'es', sourcemap: 'hidden', entryFileNames: `${UNNAMED}/lender.js` };
  const options = minified(folder, entry, output, shortNames);
  const bundle = await bundleOf(options, { [entry]: lender(`tags/${UNNAMED}`) });
  return (await bundle.generate(options.output)).output;
}

/** Writes the parts and `tags/<tag>.js`. Gives the parts' folder, and the files that parts need. */
async function writeFiles(folder, effects, kinds, shortNames) {
  const idOf = (name) => resolve(folder, `${name.replace(':', '-')}.part.js`);
  const parts = partsIn(folder, idOf, kinds);
  const names = Object.keys(parts);
  const { sources: copied, redirect } = copiesIn(folder);
  const written = { ...replacementsIn(folder, kinds), ...copied };
  for (const name of names) written[idOf(name)] = parts[name];
  for (const effect of effects)
    written[idOf(`define:${effect.tag}`)] = scriptOf(effect, folder, idOf);
  const input = Object.fromEntries(effects.map(({ tag }) => [tag, idOf(`define:${tag}`)]));
  const { source, pieces } = borrower(folder, `tags/${UNNAMED}`);
  const moved = Object.fromEntries(pieces.map((piece) => [piece, idOf('borrower')]));
  written[idOf('borrower')] = source;
  const graph = readGraph([...names.map(idOf), ...Object.values(input)], written, moved, redirect);

  const sources = {};
  for (const [id, { code }] of graph) {
    const [path, piece] = id.split('?');
    const map = piece && !written[path] ? readFileSync(`${path}.map`, 'utf8') : undefined;
    if (code !== undefined) sources[id] = { code, map };
  }
  const owners = new Map();
  planParts(folder, graph, idOf, names, effects).forEach((nodes, index) => {
    if (!SIGNS[index])
      throw new Error('The plan has more files than there are SIGNS to name them.');
    const name = `${SIGNS[index].charCodeAt(0)}`;
    const held = names.map(idOf).filter((id) => nodes.includes(id));
    for (const id of [...nodes, idOf(name)]) owners.set(id, name);
    sources[idOf(name)] = held.map((id) => `export * from ${JSON.stringify(id)};`).join('');
    if (held.length) input[name] = idOf(name);
  });

  // For a feature that the markup did not tell of. It imports all that the feature needs.
  for (const part of names.filter((name) => name.startsWith('feature:'))) {
    const name = part.replace('feature:', '');
    input[name] = idOf(`late:${name}`);
    sources[input[name]] = `import ${JSON.stringify(idOf(part))};`;
  }

  const nameOf = ({ name }) => (TAG_NAMES.includes(name) ? '[name].js' : `${UNNAMED}/[name].js`);
  const options = minified(
    folder,
    input,
    {
      format: 'es',
      sourcemap: 'hidden',
      dir: join(folder, 'tags'),
      entryFileNames: nameOf,
      chunkFileNames: nameOf,
      manualChunks: (id) => owners.get(id),
      banner: ({ name }) => (TAG_NAMES.includes(name) ? `import './${UNNAMED}/lender.js';` : ''),
    },
    shortNames,
  );
  const bundle = await bundleOf(
    { ...options, preserveEntrySignatures: 'allow-extension' },
    sources,
  );
  const { output } = await bundle.generate(options.output);
  output.push(...(await lenderFile(folder, shortNames)));
  const chunks = new Map(output.map((chunk) => [chunk.fileName, chunk]));
  const fileOf = (name) => String.fromCharCode(owners.get(idOf(name)));
  function filesOf(...names) {
    const own = names.map((name) => `${UNNAMED}/${owners.get(idOf(name))}.js`);
    const all = reach(own, (file) => chunks.get(file).imports);
    const signs = [...all].map((file) => String.fromCharCode(basename(file, '.js')));
    return SIGNS.filter((sign) => signs.includes(sign));
  }
  return { folder: writeUnderHash(options.output.dir, output), names, fileOf, filesOf };
}

export async function buildOnDemand(folder, shortNames) {
  const compiled = (path) => import(pathToFileURL(resolve(folder, path)));
  const { EFFECTS } = await compiled('components/list.js');
  const { smoothScrollEffect } = await compiled('components/smooth-scroll/effect.js');
  const { HIDE_WAITING } = await compiled('dom/tree/marks.js');
  const kinds = await compiled(KINDS);
  const effects = [...EFFECTS, smoothScrollEffect];
  const catalogue = catalogueOf(
    await writeFiles(folder, effects, kinds, shortNames),
    effects,
    kinds,
    HIDE_WAITING,
  );
  const entry = resolve(folder, 'auto.js');
  const source = `${lender(catalogue.parts)} import { startLoader } from './embed/loader/loader.js'; startLoader(${JSON.stringify(Object.values(catalogue))});`;
  const output = {
    format: 'iife',
    strict: false,
    sourcemap: 'hidden',
    file: join(folder, 'springwire.auto.js'),
  };
  const options = minified(folder, entry, output, shortNames);
  await (await bundleOf(options, { [entry]: source })).write(options.output);
  return catalogue;
}
