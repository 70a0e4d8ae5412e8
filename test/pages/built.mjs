// Pages that load the built scripts, and what they fetch.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { watchedPage } from './site.mjs';

export const read = (path) => readFileSync(join(root, 'dist', path), 'utf8');
export const script = (src = '/dist/springwire.auto.js', more = '') =>
  `<script src="${src}" ${more}></script>`;
export const LOADER = script();
export const WHOLE = script('/dist/springwire.min.js');
export const FAILED = /Failed to load resource/;
export const gap = (height) => `<div style="height: ${height}px"></div>`;

/** The source modules that have code in a file of tags/parts. */
export function modulesIn(url) {
  const [path] = /tags\/parts\/.*\.js/.exec(url) ?? [];
  return path ? JSON.parse(read(`${path}.map`)).sources : [];
}

/** For `routes`: the files that hold code of a module with this in its path. */
export const filesOf = (module) => (url) =>
  modulesIn(url.href).some((path) => path.includes(module));

/** Counts `reveal` and `motionstart` events by the id of their element, in `window.heard`. */
function countEvents() {
  window.heard = {};
  for (const type of ['reveal', 'motionstart']) {
    const count = ({ target }) =>
      (window.heard[`${type} ${target.id}`] = (window.heard[`${type} ${target.id}`] ?? 0) + 1);
    document.addEventListener(type, count, true);
  }
}

/**
 * Opens a page. `routes` answer in the server's place, by a pattern or as `[filesOf(…), answer]`
 * pairs. `fetched` lists the scripts asked for, and `modules()` the source in them.
 */
export async function open(t, head, body, { routes = {}, headers, ...options } = {}) {
  const { page, base } = await watchedPage(t, options);
  const fetched = [];
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${head}<body>${body}`;
  page.on(
    'request',
    (request) => request.url().includes('.js') && fetched.push(request.url().slice(base.length)),
  );
  await page.addInitScript(countEvents);
  await page.route(`${base}page.html`, (route) =>
    route.fulfill({ contentType: 'text/html', body: html, headers }),
  );
  for (const [pattern, answer] of Array.isArray(routes) ? routes : Object.entries(routes))
    await page.route(pattern, answer);
  await page.goto(`${base}page.html`, { waitUntil: 'domcontentloaded' });
  const parts = () => fetched.filter((url) => url.includes('/parts/'));
  const modules = () => parts().flatMap(modulesIn);
  const features = () =>
    [...new Set(modules().flatMap((path) => /([\w-]+)\.feature\./.exec(path)?.[1] ?? []))].sort();
  return { page, fetched, parts, modules, features };
}

export const notFound = (route) => route.fulfill({ status: 404 });
export const heard = (page) => page.evaluate(() => window.heard);
export const append = (page, markup) =>
  page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), markup);

/** A route that holds its requests until `release`. */
export function stall() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { release, answer: (route) => released.then(() => route.fallback()) };
}

/** Resolves once no file is on its way. */
export const filesArrived = (page) =>
  page.evaluate(async () => {
    const whenOpen = document[Symbol.for('springwire.loader')];
    do await new Promise(requestAnimationFrame);
    while (await new Promise((resolve) => whenOpen?.(() => resolve(true)) || resolve(false)));
  });
