// One page, opened with the real library or with springwire.compat.js in its place.
import { nextFrames } from './observe.mjs';
import { openMarkup } from './site.mjs';

export const COMPAT = '/dist/springwire.compat.js';
export const link = (href) => `<link rel="stylesheet" href="${href}">`;
export const script = (src) => `<script src="${src}"></script>`;
export const space = (height) => `<div style="height:${height}px"></div>`;

export const openWith = (t, { head = '', src = COMPAT }, body, start, options) =>
  openMarkup(
    t,
    `<meta name="viewport" content="width=device-width">${head}<body style="margin:0">${body}` +
      `${script(src)}<script>${start}</script>`,
    options,
  );

export async function scrollTo(page, y) {
  await page.evaluate((top) => window.scrollTo(0, top), y);
  await nextFrames(page);
}

/** Whether each element that matches has the class. */
export const haveClass = (page, selector, name) =>
  page.$$eval(selector, (all, word) => all.map((each) => each.classList.contains(word)), name);

export const same = (expected) => (value) => JSON.stringify(value) === JSON.stringify(expected);
