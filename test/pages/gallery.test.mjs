import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { effectsOf, INSPECTOR, LOADER, problemsOf } from './inspector.mjs';
import { root } from '../../scripts/run.mjs';
import { matrix, near, record, until, untilSeen, untilShown } from './observe.mjs';
import { open, RECIPES } from './site.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const squeeze = (code) => code.replace(/\s+/g, ' ').trim();

test('the gallery shows every recipe’s own code, every tag and every preset', async (t) => {
  const page = await open(t, 'gallery/index.html');
  for (const name of RECIPES) {
    const source = read(`demo/recipes/${name}.html`);
    const [, style, markup] = source.match(/(<style>.*<\/style>).*<main.*?>(.*)<\/main>/s);
    const rules = source.match(/<meta\s+name="springwire".*?>/gs) ?? [];
    const running = [...rules, markup, style].join(' ');
    const code = await page.locator(`#${name} pre`).textContent();
    assert.equal(squeeze(code.replace(/^<link .*effects.css.*/, '')), squeeze(running));
  }
  const shown = (await page.locator('pre').allTextContents()).join();
  const { tags } = JSON.parse(read('public-api.json'));
  for (const tag of Object.keys(tags)) assert.ok(shown.includes(`<${tag}`), tag);
  const presets =
    'fade fade-up fade-down slide-left slide-right scale-in zoom-out blur-in none wipe-up rise flip-left zoom-in';
  for (const preset of presets.split(' ')) assert.ok(shown.includes(`preset="${preset}"`), preset);
});

test('a copy button puts the code on the clipboard', async (t) => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await open(t, 'gallery/index.html', { permissions });
  const recipe = page.locator('#spring-to');
  await recipe.getByRole('button', { name: 'Copy' }).press('Enter');
  await recipe.getByText('Copied').waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, await recipe.locator('pre').textContent());
});

test(
  'the code of every recipe works when pasted beside the loader',
  { timeout: 240_000 },
  async (t) => {
    const page = await open(t, 'gallery/index.html');
    const pasted = new URL('../recipes/pasted.html', page.url()).href;
    await page.route('**/recipes/effects.css', (route) =>
      route.fulfill({ path: join(root, 'styles/effects.css') }),
    );
    const codes = await Promise.all(
      RECIPES.map((name) => page.locator(`#${name} pre`).textContent()),
    );
    for (const [index, code] of codes.entries()) {
      const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${LOADER}${code}<script src="${INSPECTOR}"></script>`;
      await page.route(pasted, (route) => route.fulfill({ contentType: 'text/html', body }), {
        times: 1,
      });
      await page.goto(pasted);
      const hovered = page.locator('.sw-hover-lift').first();
      if (await hovered.count()) {
        await until(async () => {
          await page.mouse.move(0, 0);
          await hovered.hover();
          return hovered.evaluate((node) => node.getAnimations().length);
        });
      } else await until(async () => (await effectsOf(page)).length);
      assert.deepEqual(await problemsOf(page), [], RECIPES[index]);
    }
  },
);

test('every preset plays, and plays again on request', async (t) => {
  const page = await open(t, 'gallery/index.html#presets');
  const examples = await page.locator('.presets .example').all();
  for (const example of examples) {
    await example.scrollIntoViewIfNeeded();
    await untilShown(example.locator('img'));
  }
  await examples[0].scrollIntoViewIfNeeded();
  await untilShown(examples[0].locator('img'));
  const fades = await record(examples[0], (node) =>
    Number(getComputedStyle(node.querySelector('reveal-on-view')).opacity),
  );
  await examples[0].getByRole('button', { name: 'Replay' }).click();
  await untilSeen(fades, (seen) => seen > 0 && seen < 0.9);
  await untilShown(examples[0].locator('img'));
});

test('opened as a file, recipes are live and follow the motion switch', async (t) => {
  const page = await open(t, 'gallery/index.html#tilt-card', { asFile: true });
  const card = page.frameLocator('#tilt-card iframe').locator('.ticket');
  await card.hover({ position: { x: 30, y: 100 } });
  await until(
    () => matrix(card, 'm13'),
    (turn) => turn > 0.1,
  );
  await page.getByRole('button', { name: 'Reduce motion' }).click();
  await card.hover({ position: { x: 30, y: 100 } });
  await until(
    () => card.evaluate((node) => Number(getComputedStyle(node).scale)),
    near(1.04, 0.001),
  );
  assert.equal(await matrix(card, 'm13'), 0);
});
