// Browsers cannot import CommonJS, and are slow to import a package of hundreds of modules,
// so the packages that tests compare and combine us with are bundled once and cached.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/run.mjs';

const COMMONJS = [
  'react',
  'react/jsx-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'axe-core',
];
const MODULES = [
  'vue',
  'three',
  'dompurify',
  'motion',
  'popmotion',
  '@react-spring/core',
  'fast-check',
  'idiomorph',
  'morphdom',
];
const PACKAGES = [...COMMONJS, ...MODULES];

const require = createRequire(import.meta.url);
const fileName = (name) => name.replace(/\W/g, '-');

function entrySource(name) {
  if (MODULES.includes(name)) {
    return `export * from '${name}'; import * as all from '${name}';
      export default Reflect.get(all, 'default') ?? all;`;
  }
  const names = Object.keys(require(name === 'react-dom/server' ? `${name}.browser` : name));
  return `import all from '${name}'; export default all; export const {${names}} = all;`;
}

const entries = {
  name: 'entries',
  setup(bundler) {
    bundler.onResolve({ filter: /^entry:/ }, ({ path }) => ({
      path: path.slice('entry:'.length),
      namespace: 'entry',
    }));
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      contents: entrySource(path),
      resolveDir: root,
    }));
  },
};

async function bundleInto(folder) {
  const staging = `${folder}-${process.pid}`;
  await build({
    absWorkingDir: root,
    entryPoints: PACKAGES.map((name) => ({ in: `entry:${name}`, out: fileName(name) })),
    outdir: staging,
    bundle: true,
    // Shared chunks, so that there is one React.
    splitting: true,
    format: 'esm',
    // This build of Vue can compile templates.
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    plugins: [entries],
  });
  // Another run may have got there first.
  if (existsSync(folder)) rmSync(staging, { recursive: true });
  else renameSync(staging, folder);
}

export function vendorPlugin() {
  const version = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .update(readFileSync(new URL(import.meta.url)))
    .digest('hex');
  const path = `node_modules/.cache/test-vendor-${version.slice(0, 12)}`;
  return {
    name: 'vendor',
    async serverStart() {
      if (!existsSync(join(root, path))) await bundleInto(join(root, path));
    },
    resolveImport({ source }) {
      return PACKAGES.includes(source) ? `/${path}/${fileName(source)}.js` : undefined;
    },
  };
}
