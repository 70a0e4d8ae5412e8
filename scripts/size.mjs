// Measures what pages download, gzipped, and fails if one is over its budget in size-budgets.json.
// A budget is the most that CI lets it weigh; its target is what it should come down to.
// With --detail it also lists each download's minified bytes by file or module.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { fail, root, runScript } from './run.mjs';

process.chdir(root);
if (!runScript('scripts/build.mjs', ['--no-demos'])) fail('The build failed.');
const { rollup } = await import('rollup');
const { minified } = await import('../rollup.config.mjs');

const { launchChromium } = await import('./browser.mjs');
const { serve } = await import('./serve.mjs');

const MOST_REQUESTS = 12;
const FIRST_FOUR = ['spring-value', 'scroll-velocity', 'reveal-on-view', 'parallax-layer'];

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

const server = await serve();
const browser = await launchChromium();

/** The files that a real page with this markup asks for, the loader first. */
async function downloadsOf(markup) {
  const page = await browser.newPage();
  const url = `${server.url}/page.html`;
  const files = [];
  const body = `<link rel="icon" href="data:,"><script src="/dist/springwire.auto.js"></script>${markup}`;
  await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body }));
  page.on('request', (request) => files.push(new URL(request.url()).pathname.slice(1)));
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.close();
  return files.slice(1).map((name) => ({ name, code: read(name) }));
}

const asTags = (tags) => tags.map((tag) => `<${tag}>Text</${tag}>`).join('');

const DOWNLOADS = {
  'loader, no effect': () => downloadsOf('Text'),
  'loader, reveals by attribute': () => downloadsOf('<p data-reveal-on-view>Text</p>'),
  'loader, reveals as tags': () => downloadsOf(asTags(['reveal-on-view'])),
  'loader, first four tags': () => downloadsOf(asTags(FIRST_FOUR)),
  'loader, landing page': () =>
    downloadsOf(
      asTags([
        'reveal-text',
        'reveal-on-view',
        'parallax-layer',
        'tween-value',
        'motion-marquee',
        'spring-value',
      ]),
    ),
  'springwire.min.js': () => [built('dist/springwire.min.js')],
  'springwire.compat.js': () => [built('dist/springwire.compat.js')],
  'bundle, first four tags': async () => [await bundleOf(...FIRST_FOUR)],
  'bundle, reveals': async () => [await bundleOf('reveal-on-view')],
  'bundle, parallax': async () => [await bundleOf('parallax-layer')],
};

const budgets = JSON.parse(read('scripts/size-budgets.json'));
const column = (bytes) => bytes.toLocaleString('en').padStart(7);
const gzipped = ({ code }) => gzipSync(code, { level: 9 }).length;

try {
  for (const [name, find] of Object.entries(DOWNLOADS)) {
    const files = await find();
    const size = files.reduce((sum, file) => sum + gzipped(file), 0);
    const { budget, target } = budgets[name];
    const fits = size <= budget && files.length <= MOST_REQUESTS;
    if (!fits) process.exitCode = 1;
    const miss = size > target ? `; misses its target of ${target.toLocaleString('en')} B` : '';
    const verdict = `${fits ? 'within' : 'OVER  '} ${column(budget)} B${miss}`;
    console.log(
      `${name.padEnd(30)}${column(size)} B in ${`${files.length}`.padStart(2)}, ${verdict}`,
    );
    if (!process.argv.includes('--detail')) continue;
    const parts = files.flatMap((file) =>
      file.map ? bytesByModule(file) : [[file.name, file.code.length]],
    );
    for (const [part, bytes] of parts) console.log(`  ${column(bytes)}  ${part}`);
  }
} finally {
  await browser.close();
  await server.close();
}
