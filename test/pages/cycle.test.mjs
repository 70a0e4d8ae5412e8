// A cycle and a playing carousel under the loader.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openMarkup } from './site.mjs';

const LOADER = '<script src="/dist/springwire.auto.js"></script>';
const WORDS = '<b>shops</b><b>studios</b>';

test('a cycle never shows a second child while its files are on their way', async (t) => {
  const page = await openMarkup(
    t,
    `${LOADER}<h1><motion-cycle fit interval="0">${WORDS}</motion-cycle>
      <span data-motion-cycle="fit; interval: 0">${WORDS}</span></h1>
    <script>
      shown = new Set();
      (function look() {
        for (const word of document.querySelectorAll('b'))
          if (word.checkVisibility({ visibilityProperty: true })) shown.add(word.textContent);
        requestAnimationFrame(look);
      })();
    </script>`,
  );
  await page.waitForFunction(() => document.querySelectorAll('[data-current]').length === 2);
  assert.deepEqual(await page.evaluate(() => [...globalThis.shown]), ['shops']);
});

test('a cycle and a carousel play through the loader', async (t) => {
  const slide = '<p style="flex: 0 0 100%">Slide</p>';
  const page = await openMarkup(
    t,
    `${LOADER}<h1 style="margin-top: 50px"><motion-cycle interval="100" repeat="0">${WORDS}</motion-cycle></h1>
    <fluid-scroll autoplay="500" style="display: flex">${slide.repeat(3)}</fluid-scroll>`,
  );
  await page.waitForSelector('b + b[data-current]');
  await page.waitForFunction(() => document.querySelector('fluid-scroll').scrollLeft > 100);
});
