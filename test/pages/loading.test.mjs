// What a visitor sees when the script comes early, late or never, and after a reload.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, watchedPage } from './site.mjs';

const SCRIPT = '<script src="/dist/springwire.min.js"></script>';
const SHEET = '<link rel="stylesheet" href="/styles/springwire.css">';
const gap = (height) => `<div style="height: ${height}px"></div>`;

const CONTENT = `<p>Plain</p>
  <reveal-on-view class="seen">Tag</reveal-on-view>
  <reveal-on-view stagger><p class="seen">Child</p></reveal-on-view>
  <p class="seen" data-reveal-on-view>Attribute</p>
  <motion-sequence>
    <reveal-on-view class="seen">First</reveal-on-view>
    <reveal-on-view class="seen">Second</reveal-on-view>
  </motion-sequence>
  ${gap(2000)}<reveal-on-view id="below">Below</reveal-on-view>`;
const BY_VARIABLE = `
  <tween-value class="seen" style="opacity: var(--tween-value)">Tween</tween-value>
  <reveal-on-view class="seen" preset="none" style="opacity: var(--reveal)">Own</reveal-on-view>`;

async function openPage(t, head, body, options) {
  const { page, base } = await watchedPage(t, options);
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <meta name="viewport" content="width=device-width">${head}<body style="margin: 0">${body}`;
  await page.route(`${base}page.html`, (route) =>
    route.fulfill({ contentType: 'text/html', body: html }),
  );
  await page.goto(`${base}page.html`);
  return page;
}

const addScript = (page) => page.addScriptTag({ url: '/dist/springwire.min.js' });
const untilPainted = (page) =>
  page.waitForFunction(() => performance.getEntriesByType('paint').length);
const seenOpacities = (page) =>
  page.$$eval('.seen', (all) =>
    all.map(
      (each) => each.checkVisibility({ opacityProperty: true }) * getComputedStyle(each).opacity,
    ),
  );
const untilAllShown = (page) =>
  page.waitForFunction(() =>
    [...document.querySelectorAll('.seen')].every(
      (each) =>
        each.checkVisibility({ opacityProperty: true }) && getComputedStyle(each).opacity === '1',
    ),
  );

/** Notes, in `window.faintest`, the lowest opacity that any content on screen has in any frame. */
function watchFaintest() {
  for (const each of document.querySelectorAll('.seen')) {
    window.faintest = Math.min(window.faintest ?? 1, getComputedStyle(each).opacity);
  }
  requestAnimationFrame(watchFaintest);
}

for (const [name, head] of [
  ['no style sheet', ''],
  ['a style sheet that has given up', SHEET],
]) {
  test(`a late script does not hide what is on screen, with ${name}`, async (t) => {
    const page = await openPage(t, head, CONTENT);
    await untilPainted(page);
    await untilAllShown(page);
    await page.evaluate(watchFaintest);
    await addScript(page);
    await page.waitForFunction(
      () =>
        document.querySelector('motion-sequence').value === 1 &&
        getComputedStyle(document.querySelector('#below')).opacity === '0',
    );
    assert.equal(await page.evaluate(() => window.faintest), 1);
  });
}

test('a script that comes while the style sheet holds content back plays its entrance', async (t) => {
  const slow = '<style>* { animation-duration: 600s !important }</style>';
  const page = await openPage(t, SHEET + slow, CONTENT + BY_VARIABLE);
  await untilPainted(page);
  assert.deepEqual(new Set(await seenOpacities(page)), new Set([0]));
  await page.evaluate(() =>
    addEventListener('motionstart', ({ target }) => (target.dataset.played = ''), true),
  );
  await addScript(page);
  await page.waitForSelector('.seen[data-played]');
  await page.locator('.seen').last().scrollIntoViewIfNeeded();
  await page.waitForSelector('[preset=none][data-played]');
});

test('a script in the head reveals the first screen', async (t) => {
  const page = await openPage(t, SHEET + SCRIPT, BY_VARIABLE + CONTENT);
  await untilAllShown(page);
});

test('content shows within 2 s when the script never comes', async (t) => {
  const page = await openPage(t, SHEET, CONTENT + BY_VARIABLE);
  await page.evaluate(() => document.getAnimations().forEach((each) => (each.currentTime = 2000)));
  assert.deepEqual(new Set(await seenOpacities(page)), new Set([1]));
});

for (const [name, options] of [
  ['scripting off', { javaScriptEnabled: false }],
  ['reduced motion', { reducedMotion: 'reduce' }],
]) {
  test(`content shows at once with ${name}`, async (t) => {
    const page = await openPage(t, SHEET, CONTENT + BY_VARIABLE, options);
    assert.deepEqual(new Set(await seenOpacities(page)), new Set([1]));
  });
}

test('the style sheet gives the layout that the script does', async (t) => {
  const tags =
    `spring-value tween-value scroll-velocity reveal-on-view parallax-layer parallax-scene
    scroll-progress pointer-position drag-inertia fluid-scroll spring-list spring-size
    motion-sequence motion-clock motion-cycle`.split(/\s+/);
  const markup = tags.map((tag) => `<${tag}><p>Text</p></${tag}><${tag} hidden>Text</${tag}>`);
  const page = await openPage(t, SHEET, `${markup.join('')}<scroll-velocity></scroll-velocity>`);
  const layout = () =>
    page.$$eval('body > *, p', (all) =>
      all.map((each) => [each.localName, getComputedStyle(each).display, each.offsetHeight].join()),
    );
  const before = await layout();
  await addScript(page);
  assert.deepEqual(await layout(), before);
});

test('a reload half-way down shows the same picture, and is no movement', async (t) => {
  const page = await openPage(
    t,
    `${SCRIPT}<script>addEventListener('motionstart', ({ target }) => (target.dataset.moved = ''), true)</script>`,
    `<scroll-velocity></scroll-velocity><scroll-progress page></scroll-progress>
    ${gap(2400)}<parallax-layer speed="-0.5">${gap(200)}</parallax-layer>
    <reveal-on-view class="seen">Text</reveal-on-view>${gap(2000)}`,
  );
  const picture = () =>
    page.$$eval('parallax-layer, scroll-progress', (all) => all.map((each) => each.style.cssText));
  const untilThere = () =>
    page.waitForFunction(
      () => document.querySelector('parallax-layer').style.translate === '0px 80px',
    );
  await page.evaluate(() => scrollTo(0, 2300));
  await untilThere();
  const scrolled = await picture();
  await page.reload();
  await untilThere();
  await untilAllShown(page);
  assert.deepEqual(await picture(), scrolled);
  assert.equal(await page.locator('scroll-velocity[data-moved]').count(), 0);
});

test('a slide from the right does not widen the page on a phone', async (t) => {
  const page = await openPage(
    t,
    SCRIPT,
    '<reveal-on-view preset="slide-right" duration="600s">Text</reveal-on-view>',
    PHONE,
  );
  await page.waitForSelector('[data-moving]');
  assert.deepEqual(
    await page.evaluate(() => [innerWidth, document.documentElement.scrollWidth]),
    [360, 360],
  );
});
