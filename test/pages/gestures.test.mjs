// The drag and layout recipes, by mouse on a desktop and by finger on a phone.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { drag, press } from './input.mjs';
import {
  box,
  centre,
  height,
  left,
  near,
  opacity,
  record,
  top,
  until,
  untilSeen,
  untilShown,
} from './observe.mjs';
import { DESKTOP, openRecipe, PHONE } from './site.mjs';

const button = (page, name) => page.getByRole('button', { name, exact: true });

for (const [name, device] of Object.entries({ 'by mouse': DESKTOP, 'by touch': PHONE })) {
  describe(name, () => {
    test('a thrown card coasts on, and rests against its bounds', async (t) => {
      const page = await openRecipe(t, 'throw-card', device);
      const card = page.locator('.playing-card');
      const table = await box(page.locator('.table'));
      const start = await centre(card);
      const beforeRelease = () => until(async () => (await centre(card)).y, near(start.y + 90, 15));
      await drag(page, start, { y: 90, fling: true, beforeRelease });
      await until(
        () => card.getAttribute('data-moving'),
        (moving) => moving === null,
      );
      await until(async () => (await box(card)).bottom, near(table.bottom, 2.5));
      await card.press('Home');
      await until(() => top(card), near(table.top, 2.5));
    });

    test('a bottom sheet lands on its snap points, and its backdrop fades with it', async (t) => {
      const page = await openRecipe(t, 'bottom-sheet', device);
      const sheet = page.locator('.sheet');
      const closed = await top(sheet);
      const arrives = async (rise, shade) => {
        await until(() => top(sheet), near(closed - rise, 0.1));
        await until(() => opacity(page.locator('.backdrop')), near(shade, 0.01));
      };
      await arrives(0, 0);
      await drag(page, await centre(page.getByText('Hill walk')), { y: -100 });
      await arrives(130, 0.35);
      await drag(page, await centre(page.getByText('Hill walk')), { y: -55, fling: true });
      await arrives(260, 0.7);
      await press(button(page, 'Close'));
      await arrives(0, 0);
      await sheet.press('ArrowUp');
      await arrives(130, 0.35);
    });

    test('a carousel steps by its buttons, and a fling lands on a card', async (t) => {
      const page = await openRecipe(t, 'carousel', device);
      const row = page.locator('fluid-scroll');
      const edge = await left(row);
      await press(button(page, 'Next'));
      await until(() => left(page.getByText('Venus')), near(edge, 0.1));
      await press(button(page, 'Previous'));
      await until(() => left(page.getByText('Mercury')), near(edge, 0.1));
      const cardWidth = (await left(page.getByText('Venus'))) - edge;
      await drag(page, await centre(row), { x: -150, fling: true });
      const scrolls = await record(row, (node) => node.scrollLeft);
      await until(
        scrolls,
        (list) =>
          list.length > 5 && list.slice(-5).every((x) => x > 0 && x % Math.round(cardWidth) === 0),
      );
    });

    test('a list filters and shuffles, and its items glide', async (t) => {
      const page = await openRecipe(t, 'filter-list', device);
      const items = page.locator('spring-list > p');
      const order = async () => (await items.allTextContents()).join();
      const first = await left(items.first());
      const four = page.getByText('4', { exact: true });
      const from = await left(four);
      const places = await record(four, (node) => node.getBoundingClientRect().left);
      await press(button(page, 'Round'));
      await untilSeen(places, (x) => x < from - 5 && x > first + 85);
      await until(order, (text) => text === '1,4,6,7,9,11');
      await until(() => left(four), near(first + 80, 0.1));
      await press(button(page, 'All'));
      await press(button(page, 'Shuffle'));
      await until(() => items.count(), near(12, 0));
      assert.notEqual(await order(), '1,2,3,4,5,6,7,8,9,10,11,12');
      await until(() => left(items.first()), near(first, 0.1));
      for (const item of await items.all()) await untilShown(item);
    });

    test('toasts enter, fade when dismissed, and leave nothing behind', async (t) => {
      const page = await openRecipe(t, 'toasts', device);
      const fades = await record(page.locator('.toasts'), (node) => {
        const leaver = node.querySelector('[data-leaving]');
        return leaver ? Number(getComputedStyle(leaver).opacity) : 1;
      });
      await press(button(page, 'Make a toast'));
      await press(button(page, 'Make a toast'));
      await untilShown(page.getByText('Slice 2 is ready'));
      await press(button(page, 'Dismiss').first());
      await untilSeen(fades, (seen) => seen > 0 && seen < 1);
      await until(() => page.locator('.toast').count(), near(0, 0));
    });

    test('an accordion grows and shrinks by spring', async (t) => {
      const page = await openRecipe(t, 'accordion', device);
      const [first, second] = await page.locator('spring-size').all();
      const shut = await height(second);
      const heights = await record(second, (node) => node.getBoundingClientRect().height);
      await press(page.getByText('What is damping?'));
      const full = await until(
        () => height(second.locator('details')),
        (now) => now > shut,
      );
      await untilSeen(heights, (seen) => seen > shut + 1 && seen < full - 1);
      await until(() => height(second), near(full, 0.1));
      await until(() => height(first), near(shut, 0.1));
    });
  });
}
