// One WordPress and one browser for a test file. Any PHP notice fails the test that caused it.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { after, afterEach, before } from 'node:test';
import { launchChromium } from '../../scripts/browser.mjs';
import { startSite } from '../../scripts/wordpress/site.mjs';

/** What WordPress 6.1 says of itself on PHP 8.1 and later. */
const CORE_DEPRECATION = /PHP Deprecated: .* in \S+\/wp-(includes|admin)\/\S+ on line/;

export let site;
let browser;

before(async () => {
  // In turn: a browser that is left open after a failed start keeps the run from ending.
  site = await startSite();
  browser = await launchChromium();
});

afterEach(() => {
  const lines = readFileSync(site.log, 'utf8').split('\n');
  writeFileSync(site.log, '');
  assert.deepEqual(
    lines.filter((line) => line && !CORE_DEPRECATION.test(line)),
    [],
  );
});

after(async () => {
  await browser?.close();
  site?.stop();
});

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** A block's markup. `attributes` may be JSON text, so that it can be broken. */
export function block(name, attributes, html) {
  const json =
    typeof attributes === 'string'
      ? attributes
      : JSON.stringify(attributes).replace(/<|>|--/g, (text) =>
          [...text].map((each) => `\\u00${each.charCodeAt().toString(16)}`).join(''),
        );
  return html === undefined
    ? `<!-- wp:${name} ${json} /-->`
    : `<!-- wp:${name} ${json} -->${html}<!-- /wp:${name} -->`;
}

export const paragraph = (text, springwire) => block('paragraph', { springwire }, `<p>${text}</p>`);

/** Publishes posts, each given as its content or its fields, and resolves to their ids. */
export const addPosts = (posts, user = 'admin') =>
  site.php(
    `wp_set_current_user( get_user_by( 'login', $input['user'] )->ID );
    $defaults = array( 'post_status' => 'publish', 'post_title' => 'A post' );
    return array_map( fn( $post ) => wp_insert_post( wp_slash( $post + $defaults ) ), $input['posts'] );`,
    {
      user,
      posts: posts.map((post) => (typeof post === 'string' ? { post_content: post } : post)),
    },
  );

export const addPost = async (post, user) => (await addPosts([post], user))[0];

export const storedContent = (id) => site.php('return get_post( $input )->post_content;', id);

export async function fetchPage(query) {
  const response = await fetch(`${site.url}/?${query}`);
  assert.equal(response.status, 200);
  return response.text();
}

/** Opens an address for the test `t`, which fails if the page throws or Springwire warns. */
export async function open(t, path, { user, prepare, expected, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  const complaints = [];
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isOurs = /springwire|is deprecated|useSelect/i.test(
      message.text() + message.location().url,
    );
    // WordPress logs all that is pasted.
    if (isOurs && message.type() !== 'log' && !expected?.test(message.text()))
      complaints.push(message.text());
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(complaints, []);
  });
  if (user) {
    const form = { log: user, pwd: site.password };
    await context.request.post(`${site.url}/wp-login.php`, { form, maxRedirects: 0 });
  }
  await prepare?.(page);
  await page.goto(site.url + path);
  return page;
}

/** The options of an element's `data-*` form, or null. */
export const optionsOn = async (locator, tag) =>
  JSON.parse(await locator.getAttribute(`data-${tag}`));

/** Opens a post, and resolves to the page and the opacity of `selector` in each frame so far. */
export async function openWatching(t, id, selector) {
  const watch = (wanted) => {
    window.opacities = [];
    requestAnimationFrame(function sample() {
      const element = document.querySelector(wanted);
      if (element) window.opacities.push(+getComputedStyle(element).opacity);
      requestAnimationFrame(sample);
    });
  };
  const page = await open(t, `/?p=${id}`, { prepare: (tab) => tab.addInitScript(watch, selector) });
  return { page, opacities: () => page.evaluate(() => window.opacities) };
}
