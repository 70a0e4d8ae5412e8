// One server and one browser for a test file, and pages that must keep a quiet console.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/browser.mjs';
import { root } from '../../scripts/run.mjs';
import { serve } from '../../scripts/serve.mjs';

export const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true };

export const RECIPES = readdirSync(join(root, 'demo/recipes'))
  .filter((name) => name.endsWith('.html'))
  .map((name) => name.replace('.html', ''));

/** What Chromium says of its own software rendering, on a machine without a GPU. */
const DRIVER_NOISE = /GL Driver Message|software WebGL/;

let server;
let browser;

before(async () => {
  server = await serve();
  browser = await launchChromium({
    args: ['--enable-unsafe-swiftshader', '--js-flags=--expose-gc'],
  });
});

after(async () => {
  await browser?.close();
  await server?.close();
});

/**
 * A blank page for the test `t`, which fails if the page logs, throws or asks another host.
 * `expected` matches messages that are no fault, and `asFile` makes `base` the folder on the disk.
 * The other options are Playwright's, for a context.
 */
export async function watchedPage(t, { asFile = false, expected, ...options } = {}) {
  const context = await browser.newContext({ ...DESKTOP, ...options });
  const page = await context.newPage();
  const base = asFile ? pathToFileURL(root).href : `${server.url}/`;
  const complaints = [];
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => complaints.push(error.message));
  const complain = (text) =>
    DRIVER_NOISE.test(text) || expected?.test(text) || complaints.push(text);
  page.on('console', (message) => complain(message.text()));
  page.on('request', (request) => {
    if (!request.url().startsWith(base)) complain(`Requested ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(complaints, []);
  });
  return { page, base };
}

/** Opens a page of demo/, with the options of `watchedPage`. */
export async function open(t, path, options) {
  const { page, base } = await watchedPage(t, options);
  await page.goto(`${base}demo/${path}`);
  return page;
}

export const openRecipe = (t, name, options) => open(t, `recipes/${name}.html`, options);

/** Opens markup as a page of the server. `files` are other pages, and `headers` go with each. */
export async function openMarkup(t, markup, { headers, files = {}, ...options } = {}) {
  const { page, base } = await watchedPage(t, options);
  await page.route(`${base}favicon.ico`, (route) => route.fulfill({ status: 204 }));
  for (const [name, body] of Object.entries({ 'page.html': markup, ...files })) {
    await page.route(base + name, (route) =>
      route.fulfill({
        body: `<!doctype html><meta charset="utf-8">${body}`,
        contentType: 'text/html',
        headers,
      }),
    );
  }
  await page.goto(`${base}page.html`);
  return page;
}
