// The manual: its examples run without an error or a warning, and its links lead somewhere.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { anchorOf } from '../../scripts/manual/markdown.mjs';
import { root } from '../../scripts/run.mjs';
import { nextFrames, until } from './observe.mjs';
import { watchedPage } from './site.mjs';

const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join('docs', name)),
].filter((path) => path.endsWith('.md'));
const CODE_BLOCK = /^```(\w*)\n(.*?)^```$/gms;

const read = (path) => readFileSync(join(root, path), 'utf8');
const proseOf = (path) => read(path).replace(CODE_BLOCK, '');

/** Shows markup as a page that has the package's scripts and style sheets beside it. */
async function show(page, base, markup) {
  const url = `${base}dist/example.html`;
  const body = `<!doctype html><html lang="en"><link rel="icon" href="data:,"><body>${markup}`;
  await page.route(
    url,
    (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body }),
    { times: 1 },
  );
  await page.goto(url);
}

async function runMarkup(page, base, markup) {
  await show(page, base, markup.replace(/href="(\w+\.css)"/g, 'href="../styles/$1"'));
  await until(
    () =>
      page.locator('body :not(:defined)').evaluateAll((all) => all.map((each) => each.localName)),
    (names) => !names.length,
  );
  await nextFrames(page);
  for (const control of await page.locator('body :is(button, input, summary)').all())
    await control.click({ force: true });
  await page.mouse.wheel(0, 1000);
}

async function runScript(page, base, contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: join(root, 'src') },
    bundle: true,
    format: 'esm',
    write: false,
  });
  await show(page, base, '');
  const module = { contentType: 'text/javascript', body: outputFiles[0].text };
  await page.route('**/example.js', (route) => route.fulfill(module), { times: 1 });
  await page.evaluate(async () => {
    // Examples print their results. Only a warning or an error is a fault.
    console.log = () => {};
    await import('./example.js');
  });
}

const RUNNERS = { html: runMarkup, js: runScript, ts: runScript };

function anchorsOf(path) {
  if (path.endsWith('.html')) return [...read(path).matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
  return [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
}

function isBroken(link, from) {
  const [file, anchor] = link.split('#');
  const path = file ? join(dirname(from), file) : from;
  return !existsSync(join(root, path)) || (anchor && !anchorsOf(path).includes(anchor));
}

for (const path of PAGES) {
  const examples = [...read(path).matchAll(CODE_BLOCK)].filter(
    ([, kind, code]) => kind in RUNNERS && !code.includes('//example.com/'),
  );
  if (!examples.length) continue;
  test(`the examples in ${path} run quietly`, { timeout: 120_000 }, async (t) => {
    const { page, base } = await watchedPage(t);
    for (const [, kind, code] of examples) {
      await RUNNERS[kind](page, base, code);
      await nextFrames(page, 5);
    }
  });
}

test('every relative link leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((path) =>
    [...proseOf(path).matchAll(/\]\((?!https?:)(.*?)\)/g)]
      .filter(([, link]) => isBroken(link, path))
      .map(([, link]) => `${path}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
