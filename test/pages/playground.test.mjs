import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/run.mjs';
import { violations } from './audit.mjs';
import { record, sidewaysOverflow, until, untilSeen } from './observe.mjs';
import { open, openMarkup, PHONE } from './site.mjs';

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

const copiedPage = (page) => listing(page, 'Markup').locator('code').textContent();

/** The place and size of each part of the scene, on a stage of one size, once it rests. */
const restingLayout = (page, tag) =>
  page.locator('.stage').evaluate(async (stage, tag) => {
    await customElements.whenDefined(tag);
    stage.style.cssText = 'width: 400px; height: 300px; font-family: sans-serif';
    await new Promise((resolve) => setTimeout(resolve, 200));
    const isEndless = /marquee|clock/.test(tag);
    while (!isEndless && stage.querySelector('[data-moving]'))
      await new Promise(requestAnimationFrame);
    const frame = stage.getBoundingClientRect();
    const parts = stage.querySelectorAll(
      isEndless ? 'motion-marquee, .block' : ':not(details > p)',
    );
    return [...parts]
      .filter((part) => part.getClientRects().length)
      .map((part) => {
        // A spin changes neither its middle nor its own size.
        const { x, y, width, height } = part.getBoundingClientRect();
        const middle = [x + width / 2 - frame.x, y + height / 2 - frame.y];
        const size = [part.offsetWidth, part.offsetHeight];
        return [part.localName, ...[...middle, ...size].map((px) => Math.round(px + 0.1))].join();
      });
  }, tag);

test('the copy of every scene runs in an empty page as it does on the stage', async (t) => {
  const page = await openPlayground(t);
  for (const tag of await field(page, 'Tag').evaluate(({ options }) =>
    [...options].map(({ value }) => value),
  )) {
    await t.test(tag, async (t) => {
      await field(page, 'Tag').selectOption(tag);
      const markup = (await copiedPage(page)).replace('src="springwire.', 'src="dist/springwire.');
      const pasted = await openMarkup(t, markup);
      const layouts = () => Promise.all([page, pasted].map((each) => restingLayout(each, tag)));
      await until(layouts, ([staged, copied]) => staged.length && `${staged}` === `${copied}`);
      if (tag === 'smooth-scroll')
        assert.ok(await pasted.evaluate(() => document.body.scrollHeight > innerHeight));
      if (tag !== 'spring-list') return;
      await pasted.getByRole('button', { name: 'Reorder' }).click();
      await pasted.waitForSelector('spring-list[data-moving]');
    });
  }
});

test("a reveal's plot is of the animation that runs", async (t) => {
  for (const settings of [{ spring: 'wobbly', duration: 3000 }, { bounce: 0.5 }, { damping: 0 }]) {
    const page = await openPlayground(t, { tag: 'reveal-on-view', ...settings });
    await page.getByRole('button', { name: 'Replay' }).click();
    const { duration, easing } = await until(() =>
      page.$eval('reveal-on-view', (tag) => tag.getAnimations()[0]?.effect.getTiming()),
    );
    const peak = Math.max(...easing.slice('linear('.length).split(',').map(parseFloat));
    const [time, overshoot] = (await figures(page)).map((text) =>
      parseFloat(text.replace(',', '')),
    );
    assert.equal(time, Math.round(duration));
    assert.ok(
      overshoot > 10 && Math.abs(overshoot - 100 * (peak - 1)) < 1.5,
      `${overshoot} ${peak}`,
    );
  }
});

test('the plot follows a first velocity, values, snapping and the off switch', async (t) => {
  const pushed = { tag: 'spring-value', from: 0, to: 1, 'initial-velocity': 40 };
  assert.ok(parseFloat((await figures(await openPlayground(t, pushed)))[1]) > 20);
  const stops = await openPlayground(t, { tag: 'tween-value', values: '0, 5, 2' });
  assert.deepEqual(await figures(stops), ['300 ms', '2']);
  const snaps = await openPlayground(t, { tag: 'drag-inertia', snap: 100, spring: 'wobbly' });
  assert.equal((await figures(snaps))[1], '20.8%');
  await field(snaps, 'disabled').check();
  await snaps.getByText('It is turned off').waitFor();
});

test('a field says what is wrong with its value, which is not copied', async (t) => {
  const REFUSED = [
    ['spring-value', 'stiffness', 'abc', /must be a number above 0/],
    ['spring-value', 'delay', '1,000', /Write 1000/],
    ['spring-value', 'spring', 'bouncy', /must be default, gentle/],
    ['tween-value', 'easing', 'soft', /must be a CSS easing/],
    ['tween-value', 'times', '0, 0.5, 1', /as many entries as values/],
    ['spring-list', 'leave', 'melt', /no preset has that name/],
    ['smooth-scroll', 'lerp', 'abc', /must be/],
  ];
  for (const [tag, name, text, cause] of REFUSED) {
    const page = await openPlayground(t, { tag, [name]: text });
    assert.match(await page.locator(`#remark-${name}`).textContent(), cause);
    assert.equal(await field(page, name).getAttribute('aria-invalid'), 'true');
    assert.ok(!(await copiedPage(page)).includes(`${name}="`));
  }
  const page = await openPlayground(t, { tag: 'reveal-text', preset: 'dim', mass: 'abc' });
  assert.deepEqual(await violations(page, '.dials'), []);
  await field(page, 'mass').fill('2');
  await field(page, 'mass').press('Enter');
  assert.equal(await page.locator('[aria-invalid=true]').count(), 0);
  assert.match(await copiedPage(page), /preset="dim".* mass="2"|mass="2".* preset="dim"/);
});
