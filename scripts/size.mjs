// Measures three bundles gzipped, and fails if one is over its budget in size-budgets.json.
// A budget records what a bundle may weigh today; its target is what it should come down to.
// With --detail it also lists each bundle's minified bytes by module.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { fail, root, runScript } from './run.mjs';

process.chdir(root);
if (!runScript('scripts/build.mjs', ['--no-demos'])) fail('The build failed.');
const { rollup } = await import('rollup');
const { minified } = await import('../rollup.config.mjs');

const read = (file) => readFileSync(file, 'utf8');
const built = (file) => ({ code: read(file), map: JSON.parse(read(`${file}.map`)) });

/** The one file that a bundler makes for a page that imports these tags. */
async function bundleOf(...tags) {
  const { output, plugins, ...options } = minified('dist', 'entry', { format: 'es' });
  const source = tags.map((tag) => `import './dist/components/${tag}/define.js';`).join('');
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? `${root}entry.js` : null),
    load: (id) => (id === `${root}entry.js` ? source : null),
  };
  const bundle = await rollup({ ...options, plugins: [entry, ...plugins] });
  return (await bundle.generate(output)).output[0];
}

function bytesByModule({ code, map }) {
  const sourceMap = new SourceMap(map);
  const bytes = new Map();
  code.split('\n').forEach((line, row) => {
    for (let column = 0; column < line.length; column++) {
      const { originalSource = 'other' } = sourceMap.findEntry(row, column);
      const name = originalSource.replace(/^(\.\.\/)*(src\/|node_modules\/)?/, '');
      bytes.set(name, (bytes.get(name) ?? 0) + Buffer.byteLength(line[column]));
    }
  });
  return [...bytes].sort((a, b) => b[1] - a[1]);
}

const BUNDLES = {
  everything: () => built('dist/springwire.min.js'),
  'four headline tags': () =>
    bundleOf('spring-value', 'scroll-velocity', 'reveal-on-view', 'parallax-layer'),
  'reveal-on-view': () => bundleOf('reveal-on-view'),
};

const budgets = JSON.parse(read('scripts/size-budgets.json'));
const column = (bytes) => bytes.toLocaleString('en').padStart(7);

for (const [name, make] of Object.entries(BUNDLES)) {
  const bundle = await make();
  const size = gzipSync(bundle.code, { level: 9 }).length;
  const { budget, target } = budgets[name];
  const fits = size <= budget;
  if (!fits) process.exitCode = 1;
  const verdict = `${fits ? 'within' : 'OVER  '} ${column(budget)} B (target ${target.toLocaleString('en')} B)`;
  console.log(`${name.padEnd(20)}${column(size)} B gzipped, ${verdict}`);
  if (!process.argv.includes('--detail')) continue;
  for (const [module, bytes] of bytesByModule(bundle)) console.log(`  ${column(bytes)}  ${module}`);
}
