// Serves each TypeScript file as one bundle: a browser is slow to import hundreds of modules,
// and cannot import CommonJS at all.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/run.mjs';
import { TAG_NAMES } from '../../scripts/tag-names.mjs';

/** `import { SAMPLES } from 'every-sample'` gives each tag's sample.fixture.ts, by tag. */
const everySample = {
  name: 'every-sample',
  setup(bundler) {
    const imports = TAG_NAMES.map(
      (tag, index) => `import { sample as sample${index} } from './${tag}/sample.fixture.ts';`,
    );
    const entries = TAG_NAMES.map((tag, index) => `'${tag}': sample${index}`);
    bundler.onResolve({ filter: /^every-sample$/ }, ({ path }) => ({ path, namespace: path }));
    bundler.onLoad({ filter: /./, namespace: 'every-sample' }, () => ({
      contents: `${imports.join('')} export const SAMPLES = {${entries}};`,
      resolveDir: join(root, 'src/components'),
    }));
  },
};

/** Mocha's own `grep` gives the others no result, and the runner would call that a failure. */
const skipAllBut = (titles) =>
  `mocha.suite.eachTest((test) => (test.pending ||= !test.fullTitle().match(${JSON.stringify(titles)})));`;

async function bundle(path, titles) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [`.${path}`],
    outfile: `.${path}.js`,
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'linked',
    sourcesContent: false,
    // Every module runs, as it would if it were imported by itself.
    ignoreAnnotations: true,
    // Lit's production build, which is the one that ships and logs nothing.
    conditions: ['production'],
    external: ['/__web*'],
    // This build of Vue can compile templates.
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    plugins: [everySample],
    footer: { js: titles ? skipAllBut(titles) : '' },
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  return { map, code };
}

/** `titles` is a pattern for the only tests to run. */
export function bundlePlugin(titles) {
  const bundles = new Map();
  return {
    name: 'bundle',
    async serve({ path }) {
      const [, source, isMap] = /^(.*\.ts)(\.js\.map)?$/.exec(path) ?? [];
      // A stack trace may ask for a path that is none.
      if (!source || !existsSync(join(root, source))) return undefined;
      if (!bundles.has(source)) bundles.set(source, bundle(source, titles));
      const { map, code } = await bundles.get(source);
      return isMap ? { body: map, type: 'json' } : { body: code, type: 'js' };
    },
  };
}
