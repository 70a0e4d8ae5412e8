import { readFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minifiers } from './scripts/minify.mjs';
import { TAG_NAMES } from './scripts/tag-names.mjs';

/** Reads the compiler's source maps, so that a bundle's map leads back to the TypeScript. */
const compilerMaps = (folder) => ({
  name: 'compiler-maps',
  load(id) {
    if (!id.startsWith(resolve(folder) + sep)) return null;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
  },
});

/** Lit reads these from `window`, where an element with such an id would stand in for them. */
const LIT_GLOBALS = {
  'reactive-element.js':
    'litPropertyMetadata reactiveElementVersions reactiveElementPolyfillSupport trustedTypes ShadyCSS',
  'lit-html.js': 'litHtmlVersions litHtmlPolyfillSupport',
};

/** What must run before Lit does. Its browser build extends `HTMLElement`, which a server lacks. */
function beforeLit({ moduleIds }) {
  const names = moduleIds.flatMap((id) => LIT_GLOBALS[basename(id)] ?? []).join(' ');
  if (!names) return '';
  return `const HTMLElement = globalThis.HTMLElement ?? Object;
    for (const name of '${names}'.split(' '))
      if (name in globalThis && !Object.hasOwn(globalThis, name)) globalThis[name] = undefined;`;
}

/** The tags adopt their own sheets, so they never run Lit's module for `static styles`. */
export const withoutStaticStyles = {
  name: 'without-static-styles',
  load: (id) =>
    basename(id) === 'css-tag.js'
      ? `export const getCompatibleStyle = (style) => style, adoptStyles = () => {};
        export let css, CSSResult, supportsAdoptingStyleSheets, unsafeCSS;`
      : null,
};

/** The tags use only `ReactiveElement`, but `lit` also imports its templating, which marks a global. */
const isLitTemplating = (id) => /node_modules[\\/]lit-(html|element)[\\/]/.test(id);

/** Rollup options that minify `input`, a part of the compiled modules in `folder`. */
export function minified(folder, input, output, shortNames = {}) {
  return {
    input,
    plugins: [compilerMaps(folder), nodeResolve({ browser: true, ignoreSideEffectsForRoot: true })],
    treeshake: { moduleSideEffects: (id) => !isLitTemplating(id) },
    output: {
      sourcemap: true,
      generatedCode: { preset: 'es2015', symbols: false },
      plugins: minifiers(shortNames),
      ...output,
      intro: (chunk) => beforeLit(chunk) + (output.intro ?? ''),
    },
  };
}

/** The scripts that hold all they need, made from the compiled modules in `folder` and written beside them. */
export function bundles(folder, shortNames) {
  const define = (tag) => join(folder, 'components', tag, 'define.js');
  const script = (entry, file, names, intro) =>
    minified(folder, entry, { format: 'iife', file: join(folder, file), intro }, names);
  function withTags(entry, file) {
    const options = script(entry, file, shortNames);
    return { ...options, plugins: [withoutStaticStyles, ...options.plugins] };
  }
  return [
    withTags(join(folder, 'global.js'), 'springwire.min.js'),
    withTags(define('smooth-scroll'), 'smooth-scroll.min.js'),
    script(join(folder, 'embed/compat/script.js'), 'springwire.compat.js'),
    script(
      join(folder, 'inspector.js'),
      'springwire.inspector.js',
      {},
      `const TAG_NAMES = ${JSON.stringify(TAG_NAMES)};`,
    ),
  ];
}

export default () => bundles('dist');
