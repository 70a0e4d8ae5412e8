import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/run.mjs';
import { violations } from './audit.mjs';
import { record, sidewaysOverflow, until, untilSeen } from './observe.mjs';
import { open, PHONE } from './site.mjs';

const openPlayground = (t, query = {}, options = {}) =>
  open(t, `playground/index.html?${new URLSearchParams(query)}`, options);
const figures = (page) => page.locator('.plot dd').allTextContents();
const listing = (page, caption) => page.locator('.listing', { hasText: caption });
const field = (page, name) => page.getByLabel(name, { exact: true });

test('every tag has a scene, and accessible controls that fit a phone', async (t) => {
  const page = await openPlayground(t, {}, { ...PHONE, asFile: true });
  const { tags } = JSON.parse(readFileSync(join(root, 'public-api.json'), 'utf8'));
  for (const tag of Object.keys(tags)) {
    await field(page, 'Tag').selectOption(tag);
    await page.locator(`.stage ${tag}:defined`).waitFor({ state: 'attached' });
    await field(page, 'disabled').waitFor();
    assert.equal(await sidewaysOverflow(page), 0, tag);
    assert.deepEqual(await violations(page, '.preview'), [], tag);
  }
});

test('a dial changes the motion, the plot, the markup and the address', async (t) => {
  const page = await openPlayground(t);
  assert.equal((await figures(page))[1], '20.8%');
  const values = await record(page.locator('.stage'), (node) => node.firstElementChild.value);
  await field(page, 'damping').fill('4');
  await field(page, 'damping').press('Enter');
  await untilSeen(values, (value) => value > 1.3);
  await field(page, 'damping slider').press('ArrowRight');
  await listing(page, 'Markup').getByText('damping="5"').waitFor();
  const tuned = await figures(page);
  assert.equal(tuned[1], '55.1%');

  await page.waitForURL(/damping=5/);
  await page.reload();
  assert.deepEqual(await figures(page), tuned);
  await page.getByRole('button', { name: 'Reset' }).click();
  assert.equal((await figures(page))[1], '20.8%');
});

test('it compares the presets, and copies a spring as CSS that the browser accepts', async (t) => {
  const page = await openPlayground(t, {}, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByLabel('Compare presets').check();
  assert.equal(await page.locator('.plot polyline').count(), 7);
  await page.getByRole('row', { name: /wobbly.*20\.8%/ }).waitFor();

  await listing(page, 'plain CSS').getByRole('button', { name: 'Copy' }).click();
  const css = await until(() => page.evaluate(() => navigator.clipboard.readText()));
  assert.match(css, /linear\(/);
  assert.ok(await page.evaluate((rule) => CSS.supports(rule.replace(';', '')), css));
});

test('it plots a throw and a scroll, and a spring that never rests', async (t) => {
  const page = await openPlayground(t, { tag: 'spring-value', damping: 0 });
  assert.equal((await figures(page))[0], 'never');
  await field(page, 'Tag').selectOption('drag-inertia');
  assert.equal((await figures(page))[1], '350 px');
  await field(page, 'Tag').selectOption('scroll-velocity');
  assert.equal((await figures(page))[1], '0.82');
});

test('the address is read as data, never as HTML', async (t) => {
  const markup = '"><b id="injected">';
  const query = { tag: 'spring-value', spring: markup, to: markup, onclick: 'x', style: 'top: 0' };
  const page = await openPlayground(t, query, { expected: /^Springwire: / });
  assert.equal(await field(page, 'to').inputValue(), markup);
  assert.equal(await page.locator('#injected, [onclick], .stage [style*="top"]').count(), 0);

  const other = await openPlayground(t, { tag: 'script' });
  assert.equal(await field(other, 'Tag').inputValue(), 'spring-value');
});
