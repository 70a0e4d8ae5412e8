/* global innerHeight, scrollBy, scrollY */
// Measures what pages download, gzipped, and fails if one is over its budget in size-budgets.json,
// or fetches what it should not. With --detail it also lists each download's minified bytes by module.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fail, root, runScript } from './run.mjs';

process.chdir(root);
if (!runScript('scripts/build.mjs', ['--no-demos'])) fail('The build failed.');
const { rollup } = await import('rollup');
const { minified } = await import('../rollup.config.mjs');

const { BUNDLES, PAGES } = await import('./size-pages.mjs');
const { launchChromium } = await import('./browser.mjs');
const { serve } = await import('./serve.mjs');

const read = (file) => readFileSync(file, 'utf8');
const built = (file) => ({ file, code: read(file), map: JSON.parse(read(`${file}.map`)) });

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

async function scrollToEnd() {
  for (let last; last !== scrollY; await new Promise((resolve) => setTimeout(resolve, 40))) {
    last = scrollY;
    scrollBy(0, innerHeight / 5);
  }
}

/**
 * The files that a real page with this markup asks for, the loader first. The parts are held until
 * the page has been parsed, so any that `isLate` took a second round of requests.
 */
async function downloadsOf(markup) {
  const page = await browser.newPage();
  const url = `${server.url}/page.html`;
  const files = [];
  const body = `<!doctype html><link rel="icon" href="data:,"><script src="/dist/springwire.auto.js"></script>${markup}`;
  const parsed = page.waitForEvent('domcontentloaded').then(() => page.waitForTimeout(200));
  let isLate = false;
  await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.route('**/parts/**', async (route) => {
    await parsed;
    isLate = true;
    await route.fallback();
  });
  page.on('request', (request) => files.push([new URL(request.url()).pathname.slice(1), isLate]));
  await page.goto(url, { waitUntil: 'networkidle' });
  await parsed;
  await page.evaluate(scrollToEnd);
  await page.close();
  return files.slice(1).map(([name, isLate]) => ({ ...built(name), isLate }));
}

/** What is wrong with a page's downloads, beside their size. */
function faultsOf(files, { markup, isPlain, mostRequests = 12 }) {
  const sources = files.flatMap(({ map }) => map.sources);
  const features = sources.filter((source) => source.includes('.feature.'));
  const hasLit = sources.some((source) => source.includes('/@lit/'));
  return [
    files.length > mostRequests && `takes more than ${mostRequests} requests`,
    files.some(({ isLate }) => isLate) && 'takes a second round of requests',
    isPlain && features.length && `fetches ${features.map((source) => basename(source))}`,
    hasLit && !/<\w+-/.test(markup) && 'fetches Lit, and has no tag',
  ].filter(Boolean);
}

const downloadsBy = (table, find) =>
  Object.entries(table).map(([name, entry]) => [name, () => find(entry)]);

const DOWNLOADS = [
  ...downloadsBy(PAGES, ({ markup }) => downloadsOf(markup)),
  ...['springwire.min.js', 'springwire.compat.js'].map((name) => [
    name,
    () => [built(`dist/${name}`)],
  ]),
  ...downloadsBy(BUNDLES, async (tags) => [await bundleOf(...tags)]),
];

const budgets = JSON.parse(read('scripts/size-budgets.json'));
const column = (bytes) => bytes.toLocaleString('en').padStart(7);
const gzipped = ({ code }) => gzipSync(code, { level: 9 }).length;

try {
  for (const [name, find] of DOWNLOADS) {
    const files = await find();
    const size = files.reduce((sum, file) => sum + gzipped(file), 0);
    const faults = PAGES[name] ? faultsOf(files, PAGES[name]) : [];
    const fits = size <= budgets[name];
    if (!fits || faults.length) process.exitCode = 1;
    const verdict = [`${fits ? 'within' : 'OVER  '} ${column(budgets[name])} B`, ...faults];
    const count = `${files.length}`.padStart(2);
    console.log(`${name.padEnd(30)}${column(size)} B in ${count}, ${verdict.join('; ')}`);
    if (!process.argv.includes('--detail')) continue;
    for (const file of files) {
      console.log(`  ${column(gzipped(file))}  gzipped in ${file.file ?? 'the bundle'}`);
      for (const [part, bytes] of bytesByModule(file)) console.log(`    ${column(bytes)}  ${part}`);
    }
  }
} finally {
  await browser.close();
  await server.close();
}
