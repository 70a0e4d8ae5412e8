import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { violations } from './audit.mjs';
import { contentFaults } from './content.mjs';
import { nextFrames, sidewaysOverflow } from './observe.mjs';
import { open, RECIPES } from './site.mjs';
import { movingParts, unpausedParts } from './stillness.mjs';

const PAGES = [
  'index.html',
  'example/index.html',
  'gallery/index.html',
  'playground/index.html',
  'three/index.html',
  ...RECIPES.map((name) => `recipes/${name}.html`),
];

const reduceMotionByAttribute = (page, setting) =>
  page.evaluate((value) => (document.documentElement.dataset.reducedMotion = value), setting);

for (const path of PAGES) {
  test(`${path} fits 360 px, links to real files, and is accessible`, async (t) => {
    const page = await open(t, path, { asFile: true, viewport: { width: 360, height: 720 } });
    await nextFrames(page);
    assert.equal(await sidewaysOverflow(page), 0);

    const links = await page.evaluate(() => [...document.links].map(({ href }) => href));
    assert.deepEqual(
      links.filter((link) => !existsSync(fileURLToPath(link))),
      [],
    );

    const isRecipe = path.startsWith('recipes/');
    if (isRecipe) {
      assert.deepEqual(await contentFaults(page), [], 'with motion');
      assert.deepEqual(await unpausedParts(page), [], 'paused');
      await reduceMotionByAttribute(page, 'always');
      assert.deepEqual(await movingParts(page), [], "reduced by the page's switch");
      await reduceMotionByAttribute(page, 'user');
    }

    // Reduced motion shows all the content at once, so that axe sees it.
    await page.emulateMedia({ reducedMotion: 'reduce' });
    assert.deepEqual(await violations(page), [], 'light, 360 px');
    if (isRecipe) {
      assert.deepEqual(await contentFaults(page), [], 'reduced');
      assert.deepEqual(await movingParts(page), [], 'reduced');
    }

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 1280, height: 720 });
    assert.deepEqual(await violations(page), [], 'dark, 1280 px');
  });
}
