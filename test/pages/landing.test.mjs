import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drag, wheel, wheelTo } from './input.mjs';
import {
  box,
  centre,
  left,
  matrix,
  near,
  nextFrames,
  opacity,
  record,
  scrollY,
  shownText,
  sidewaysOverflow,
  style,
  top,
  until,
  untilSeen,
  untilShown,
  width,
} from './observe.mjs';
import { open, PHONE } from './site.mjs';

const bringIntoView = async (page, locator) =>
  wheelTo(page, (await scrollY(page)) + (await top(locator)) - 150);

for (const [how, options] of [
  ['served', {}],
  ['opened as a file', { asFile: true }],
]) {
  test(`the landing page reveals, drifts, leans and springs when ${how}`, async (t) => {
    const page = await open(t, 'index.html', options);
    await untilShown(page.locator('h1'));
    await untilShown(page.getByText('Browse the recipes'));

    const tile = page.locator('.tile').first();
    assert.equal(await opacity(tile), 0);

    await bringIntoView(page, page.locator('.landscape'));
    const heading = page.locator('.landscape h2');
    const sun = page.locator('.sun');
    const gap = async () => (await top(sun)) - (await top(page.locator('.landscape')));
    const lean = await record(heading, (node) => new DOMMatrix(getComputedStyle(node).transform).b);
    const gapBefore = await gap();
    await wheelTo(page, (await scrollY(page)) + 200);
    await until(gap, near(gapBefore + 200 * 0.45, 4));
    await untilSeen(lean, (skew) => skew > 0.005);
    await until(() => matrix(heading, 'b'), near(0, 0));

    await bringIntoView(page, tile);
    await untilShown(tile);

    await wheelTo(page, Infinity);
    const button = page.locator('.hello a');
    const resting = await width(button);
    const widths = await record(button, (node) => node.getBoundingClientRect().width);
    await button.hover();
    await untilSeen(widths, (seen) => seen > resting * 1.16);
    await until(() => width(button), near(resting * 1.15, 0.1));
    await page.mouse.move(0, 0);
    await until(() => width(button), near(resting, 0.1));
  });
}

test('the landing page loads no script but the library and the motion switch', async (t) => {
  const page = await open(t, 'index.html');
  const scripts = await page.evaluate(() =>
    [...document.scripts].map(({ src }) => src.split('/').pop()),
  );
  assert.deepEqual(scripts, ['motion-switch.js', 'springwire.min.js']);
});

test('a pulled weight follows the pointer and swings home', async (t) => {
  const page = await open(t, 'index.html');
  const weight = page.locator('.weight.light .weight-body');
  await until(
    () => style(page.locator('.mobile'), '--drop'),
    (drop) => drop === '0',
  );
  const home = await centre(weight);
  const drop = async () => (await centre(weight)).y - home.y;
  const offsets = await record(weight, (node) =>
    parseFloat(getComputedStyle(node).getPropertyValue('--drag-y')),
  );
  await drag(page, home, { y: 120, beforeRelease: () => until(drop, (y) => y > 40) });
  await untilSeen(offsets, (y) => y < -5);
  await until(drop, near(0));
});

test('the slider turns the pinwheel, and the switch races the presets', async (t) => {
  const page = await open(t, 'index.html');
  await page.locator('#turn').press('End');
  await until(
    () => shownText(page.locator('.readout')),
    (text) => text === '180.0',
  );
  await until(
    () => style(page.locator('.pinwheel'), 'rotate'),
    (turn) => turn === '180deg',
  );

  const { x, width: length } = await box(page.locator('.track'));
  await page.getByLabel('Race the six presets').check();
  for (const runner of await page.locator('.lane span').all()) {
    await until(() => left(runner), near(x + length * 0.6));
  }
});

test('on a phone every part of the landing page shows, with no sideways scrolling', async (t) => {
  const page = await open(t, 'index.html', PHONE);
  for (const part of await page.locator('h1, h2, h3').all()) {
    await part.evaluate((node) => node.scrollIntoView({ block: 'center' }));
    await until(
      () => opacity(part),
      (seen) => seen > 0.5,
    );
    assert.equal(await sidewaysOverflow(page), 0);
  }
});

async function assertCalm(page) {
  for (const part of await page.locator('h1, h2, .tile').all()) await untilShown(part);
  const row = page.locator('.ticker-row').first();
  const places = await record(row, (node) => node.getBoundingClientRect().left);
  const depths = await record(page.locator('.sun'), (node) =>
    Math.round(node.getBoundingClientRect().top + window.scrollY),
  );
  await wheel(page, 2400, 8);
  await nextFrames(page);
  assert.equal(new Set(await places()).size, 1);
  assert.equal(new Set(await depths()).size, 1);
}

test('under reduced motion the landing page hides and moves nothing', async (t) => {
  await assertCalm(await open(t, 'index.html', { reducedMotion: 'reduce' }));
});

test('the motion switch works by keyboard, at once, and is remembered', async (t) => {
  const page = await open(t, 'index.html');
  await page.getByRole('button', { name: 'Reduce motion' }).press('Space');
  await assertCalm(page);
  await page.reload();
  await page.getByRole('button', { name: 'Reduce motion', pressed: true }).waitFor();
  await untilShown(page.locator('.tile').last());
});

test('without script the landing page shows all its content', async (t) => {
  const page = await open(t, 'index.html', { javaScriptEnabled: false });
  for (const part of await page.locator('h1, h2, .tile').all())
    assert.equal(await opacity(part), 1);
});
