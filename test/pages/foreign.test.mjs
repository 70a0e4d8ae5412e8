// Visits to pages that Tailwind and Bootstrap style, and that a library morphs on the way.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { compile } from 'tailwindcss';
import { root } from '../../scripts/run.mjs';
import { wheelTo } from './input.mjs';
import {
  centre,
  near,
  nextFrames,
  record,
  style,
  until,
  untilSeen,
  untilShown,
} from './observe.mjs';
import { watchedPage } from './site.mjs';

const FIXTURES = 'test/pages/fixtures';
const read = (path) => readFileSync(join(root, path), 'utf8');

async function compileTailwind() {
  const { build } = await compile(read('node_modules/tailwindcss/index.css'));
  const lists = [...read(`${FIXTURES}/tailwind.html`).matchAll(/class="([^"]*)"/g)];
  return build(lists.flatMap(([, list]) => list.split(/\s+/)));
}

async function visit(t, name, options) {
  const { page, base } = await watchedPage(t, options);
  await page.route('**/tailwind.css', async (route) =>
    route.fulfill({ body: await compileTailwind(), contentType: 'text/css' }),
  );
  await page.goto(`${base}${FIXTURES}/${name}.html`);
  return page;
}

/** The text of each reveal that is well on screen, with its opacity. */
const revealsOnScreen = (page) =>
  page.$$eval('reveal-on-view, [data-reveal-on-view]', (reveals) =>
    reveals
      .filter((reveal) => {
        const { top, bottom, height } = reveal.getBoundingClientRect();
        return (
          reveal.checkVisibility() && Math.min(bottom, innerHeight) - Math.max(top, 0) > height / 2
        );
      })
      .map((reveal) => [reveal.textContent.trim(), getComputedStyle(reveal).opacity]),
  );

const untilNothingIsHidden = (page) =>
  until(
    () => revealsOnScreen(page),
    (reveals) => reveals.every(([, opacity]) => opacity === '1'),
  );

/** Runs in the page. */
const layerTops = (body) =>
  [...body.querySelectorAll('#title, #layer')]
    .map((layer) => Math.round(layer.getBoundingClientRect().top))
    .join();

const velocityOf = (logo) => Number(getComputedStyle(logo).getPropertyValue('--scroll-velocity'));

const untilScrollRests = (page) =>
  until(() => page.locator('#logo').evaluate(velocityOf), near(0, 0));

/** Clicks where it is. Playwright's own click may first scroll to a sticky element. */
async function click(page, selector) {
  const { x, y } = await centre(page.locator(selector));
  await page.mouse.click(x, y);
}

async function morph(page) {
  await click(page, '#refresh');
  await page.getByText('Evening').waitFor();
  await nextFrames(page, 10);
}

async function openModal(page) {
  await click(page, '#open');
  // Bootstrap moves the focus once its transition is over, and ignores keys until then.
  await page.locator('#modal:focus-within').waitFor();
}

async function untilModalHasGone(page) {
  await page.locator('#modal').waitFor({ state: 'hidden' });
  await page.locator('.modal-backdrop').waitFor({ state: 'detached' });
}

for (const name of ['tailwind', 'bootstrap']) {
  describe(`on a page in ${name}`, () => {
    for (const width of [1280, 400]) {
      it(`leaves nothing on screen hidden, and never scrolls sideways, at ${width} px`, async (t) => {
        const page = await visit(t, name, { viewport: { width, height: 720 } });
        const scrollbars = await record(
          page.locator('html'),
          (html) =>
            html.scrollWidth > html.clientWidth &&
            !/clip|hidden/.test(getComputedStyle(html).overflowX),
        );
        const seen = new Set();
        async function look() {
          for (const [text] of await untilNothingIsHidden(page)) seen.add(text);
        }
        for (const y of [600, 1000]) await wheelTo(page, y).then(look);
        await click(page, '#question-1');
        await untilShown(page.locator('#answer-1'));
        await look();
        await morph(page).then(look);
        await page.locator('#question-2').press('Enter');
        await page.locator('#answer-2').waitFor();
        await untilShown(page.locator('#answer-2'));
        await look();
        await page.keyboard.press('End');
        await until(
          () => page.evaluate(() => document.body.offsetHeight - innerHeight - scrollY),
          near(0, 2),
        );
        await look();
        for (const y of [1500, 600]) await wheelTo(page, y).then(look);
        await openModal(page).then(look);

        assert.equal(
          seen.size,
          await page.locator('reveal-on-view, [data-reveal-on-view]').count(),
        );
        assert.deepEqual(new Set(await scrollbars()), new Set([false]));
      });
    }

    it('keeps a heading centred that is also a layer, before and after a morph', async (t) => {
      const page = await visit(t, name);
      async function expectOffset(expected) {
        const offset = async () => {
          const [title, hero] = await Promise.all(
            ['#title', '#hero'].map((id) => centre(page.locator(id))),
          );
          return { x: title.x - hero.x, y: title.y - hero.y };
        };
        await until(offset, ({ x, y }) => near(0)(x) && near(expected, 2)(y));
      }
      await expectOffset(0);
      await wheelTo(page, 200);
      await expectOffset(60);
      await morph(page);
      await expectOffset(60);
      await wheelTo(page, 400);
      await expectOffset(120);
    });

    it('holds layers still in every frame, under the modal and across a morph', async (t) => {
      const page = await visit(t, name);
      const velocities = await record(page.locator('#logo'), velocityOf);
      await wheelTo(page, 400);
      await untilSeen(velocities, (velocity) => velocity > 0);
      await untilScrollRests(page);
      await untilNothingIsHidden(page);
      const tops = await record(page.locator('body'), layerTops);
      await openModal(page);
      await page.mouse.wheel(0, 300);
      await nextFrames(page, 10);
      await page.keyboard.press('Escape');
      await untilModalHasGone(page);
      await morph(page);
      const samples = await tops();
      assert.deepEqual([...new Set(samples)], [samples[0]]);
    });

    it('does not hide again, in any frame of a morph, what has been revealed', async (t) => {
      const page = await visit(t, name);
      await wheelTo(page, 600);
      await untilNothingIsHidden(page);
      const opacities = await record(page.locator('main ul'), (list) =>
        [...list.children].map((item) => getComputedStyle(item).opacity).join(),
      );
      await morph(page);
      assert.deepEqual([...new Set(await opacities())], ['1,1,1']);
    });

    it('plays the spring each time that the modal opens', async (t) => {
      const page = await visit(t, name);
      const pop = page.locator('#pop');
      const value = async () => Number(await style(pop, '--spring-value'));
      async function expectToPlay(close) {
        const values = await record(pop, (node) =>
          node.checkVisibility()
            ? Number(getComputedStyle(node).getPropertyValue('--spring-value'))
            : 0,
        );
        await openModal(page);
        await until(value, near(1, 0));
        const played = (await values()).filter((each) => each > 0 && each < 0.9);
        assert.ok(played.length > 0, 'It was at its target from the first frame.');
        await close();
        await untilModalHasGone(page);
      }
      await expectToPlay(() => page.keyboard.press('Escape'));
      await expectToPlay(() => click(page, '#close'));
      await morph(page);
      await expectToPlay(() => page.keyboard.press('Escape'));
    });
  });
}

describe('after going back to a form', () => {
  it('follows the tick that the browser has restored', async (t) => {
    const page = await visit(t, 'restored-form');
    const untilValueIs = (expected) =>
      until(
        () => style(page.locator('spring-value'), '--spring-value'),
        (value) => value === expected,
      );
    await page.locator('#check').click();
    await untilValueIs('1');
    await page.evaluate(() => (globalThis.isFirstVisit = true));
    await page.getByRole('link').click();
    await page.waitForURL(/elsewhere/);
    await untilValueIs('0');
    await page.goBack();
    await until(() => page.locator('#check').isChecked());
    // A page that was kept alive would have nothing to restore.
    assert.equal(await page.evaluate(() => globalThis.isFirstVisit), undefined);
    await untilValueIs('1');
  });
});
