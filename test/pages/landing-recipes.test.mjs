// The recipes for a landing page, on a desktop and on a phone. None has a script.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { press } from './input.mjs';
import {
  box,
  centre,
  left,
  near,
  nextFrames,
  opacity,
  record,
  sidewaysOverflow,
  style,
  top,
  until,
  untilSeen,
  untilShown,
} from './observe.mjs';
import { DESKTOP, openRecipe, PHONE } from './site.mjs';

const count = (locator, holds) => until(() => locator.count(), holds);
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function scrollTo(page, y) {
  await page.evaluate((top) => window.scrollTo(0, top), y);
  await nextFrames(page, 3);
}

for (const [name, device] of Object.entries({ '1280 px': DESKTOP, '360 px': PHONE })) {
  describe(`at ${name}`, () => {
    const open = async (t, recipe) => {
      const page = await openRecipe(t, recipe, device);
      assert.equal(await page.locator('main script').count(), 0);
      return page;
    };

    test('a headline rises by lines, and keeps its name', async (t) => {
      const page = await open(t, 'rising-headline');
      const heading = page.getByRole('heading', {
        name: 'Good type deserves a proper entrance, line by line.',
      });
      await count(page.locator('[data-revealed]:not([data-moving])'), Boolean);
      const lines = await record(heading, (node) =>
        Number(node.querySelector('[data-piece]')?.style.getPropertyValue('--count') ?? 0),
      );
      await press(button(page, 'Again'));
      await untilSeen(lines, (seen) => seen > 1);
      await count(page.locator('[data-piece]'), (pieces) => !pieces);
      assert.equal(await heading.count(), 1);
    });

    test('a paragraph lights up as it scrolls', async (t) => {
      const page = await open(t, 'lit-paragraph');
      const words = page.locator('[data-piece]');
      await scrollTo(page, (await top(page.locator('.manifesto'))) - 400);
      assert.deepEqual([await opacity(words.first()), await opacity(words.last())], [1, 0.2]);
      await scrollTo(page, 9000);
      assert.equal(await words.count(), 0);
    });

    test('a line is typed', async (t) => {
      const page = await open(t, 'typed-line');
      const typed = await record(page.locator('#line'), (node) =>
        [...node.querySelectorAll('[data-piece]')]
          .map((piece) => getComputedStyle(piece).opacity)
          .join(''),
      );
      await press(button(page, 'Again'));
      await untilSeen(typed, (letters) => /^1+0+$/.test(letters));
      await count(page.locator('[data-piece]'), (pieces) => !pieces);
    });

    test('a header hides and returns', async (t) => {
      const page = await open(t, 'hiding-header');
      const header = page.locator('.masthead');
      await scrollTo(page, 900);
      await until(async () => (await box(header)).bottom, near(0));
      await scrollTo(page, 860);
      await until(() => top(header), near(0));
    });

    test('logos go round, and stop for their button', async (t) => {
      const page = await open(t, 'logo-marquee');
      const logo = page.locator('#logos b').first();
      const start = await left(logo);
      await until(
        () => left(logo),
        (x) => x < start - 10,
      );
      await press(button(page, 'Pause'));
      await page.getByRole('button', { name: 'Pause', pressed: true }).waitFor();
      await nextFrames(page);
      const held = await left(logo);
      await nextFrames(page, 5);
      assert.deepEqual([await left(logo), await sidewaysOverflow(page)], [held, 0]);
    });

    test('a gallery pins, and runs to its last picture', async (t) => {
      const page = await open(t, 'pinned-gallery');
      const last = page.getByText('Dusk');
      const start = await top(page.locator('.gallery'));
      await scrollTo(page, start + 100);
      assert.ok(near(144)(await top(last)));
      await scrollTo(page, 9000);
      assert.ok(near(device.viewport.width - 24)((await box(last)).right));
      assert.equal(await sidewaysOverflow(page), 0);
    });

    test('cards stack, and those beneath shrink', async (t) => {
      const page = await open(t, 'stacking-cards');
      const cards = page.locator('.stack > *');
      await scrollTo(page, 700);
      assert.deepEqual(
        [await style(cards.first(), 'scale'), Math.round(await top(cards.first()))],
        ['0.9', 72],
      );
    });

    test('a line draws itself, with a dot at its tip', async (t) => {
      const page = await open(t, 'drawn-line');
      await scrollTo(page, 9000);
      const [{ right, bottom }, dot] = [
        await box(page.locator('path')),
        await centre(page.locator('circle')),
      ];
      assert.match(await style(page.locator('path'), 'stroke-dashoffset'), /^(calc\()?0/);
      assert.ok(near(right, 6)(dot.x) && near(bottom, 6)(dot.y));
    });

    test('images are wiped in', async (t) => {
      const page = await open(t, 'wiped-images');
      const image = page.locator('.wall img').last();
      await until(
        () => style(image, 'clip-path'),
        (clip) => clip.startsWith('inset'),
      );
      await until(
        () => style(image, 'clip-path'),
        (clip) => clip === 'none',
      );
      await untilShown(image);
    });

    test('statistics count up to what was written', async (t) => {
      const page = await open(t, 'statistics');
      const figure = page.locator('tween-value').first();
      const seen = await record(
        figure,
        (node) => node.querySelector('[data-sw-drawn]')?.shadowRoot.textContent ?? node.innerHTML,
      );
      await untilSeen(seen, (text) => /^[123]\d\d,\d{3}$/.test(text) && text !== '384,400');
      await until(
        () => figure.innerHTML(),
        (html) => html === '384,400',
      );
    });

    test('a ring follows the pointer', async (t) => {
      const page = await open(t, 'cursor-follower');
      await page.mouse.move(50, 200);
      await page.mouse.move(250, 400);
      await until(
        () => centre(page.locator('.ring')),
        ({ x, y }) => near(250)(x) && near(400)(y),
      );
    });

    test('a pill springs to a wider tab', async (t) => {
      const page = await open(t, 'tab-pill');
      await press(page.getByLabel('This fortnight'));
      const goal = await box(page.getByText('This fortnight'));
      await until(
        () => box(page.locator('spring-box')),
        ({ x, width }) => near(goal.x, 0.1)(x) && near(goal.width, 0.1)(width),
      );
    });

    test('a carousel goes to a dot, and marks it', async (t) => {
      const page = await open(t, 'carousel');
      const edge = await left(page.locator('fluid-scroll'));
      await press(button(page, 'Slide 3'));
      await until(() => left(page.getByText('Earth')), near(edge));
      await count(page.locator('[aria-current][value="2"]'), Boolean);
      await press(button(page, 'Slide 5'));
      await count(page.locator('[aria-current][value="4"]'), Boolean);
      assert.equal(await button(page, 'Next').getAttribute('aria-disabled'), 'true');
    });

    test('a dialog springs in', async (t) => {
      const page = await open(t, 'springy-dialog');
      const scales = await record(page.locator('dialog'), (node) =>
        Number(getComputedStyle(node).scale),
      );
      await press(button(page, 'Open'));
      await untilSeen(scales, (scale) => scale > 1.03);
      await press(button(page, 'Close'));
      await page.locator('dialog').waitFor({ state: 'hidden' });
    });
  });
}
