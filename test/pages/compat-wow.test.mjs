// springwire.compat.js beside the real WOW, on the same pages.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { link, openWith, same, scrollTo, space } from './compat.mjs';
import { nextFrames, opacity, record, until, untilShown as untilOpaque } from './observe.mjs';
import { PHONE } from './site.mjs';

const OURS = { head: link('/node_modules/animate.css/animate.compat.css') };
const REAL = { ...OURS, src: '/node_modules/wow.js/dist/wow.js' };
const INIT = 'new WOW().init()';

const box = (more = '', classes = 'wow fadeInUp') =>
  `<div id="box" class="${classes}" ${more} style="height:100px"><a href="#">Text</a></div>`;
const far = (html) => space(2000) + html + space(3000);
const isSeen = (page) =>
  page.$eval('#box', (node) => getComputedStyle(node).animationName !== 'none');
const isMasked = (locator) =>
  locator.evaluate((node) => getComputedStyle(node).maskImage !== 'none');
async function untilShown(locator) {
  await until(async () => !(await isMasked(locator)));
  await untilOpaque(locator);
}
const animation = (page) =>
  page.$eval('#box', (node) =>
    node.getAnimations().map((each) => {
      const { delay, duration, iterations } = each.effect.getTiming();
      return [each.animationName, delay, duration, iterations];
    }),
  );

for (const [name, library] of Object.entries({ WOW: REAL, 'ours, as WOW': OURS })) {
  describe(name, () => {
    /** The real one looks every 50 ms. */
    const settle = (page) => page.waitForTimeout(150);

    it('shows a bar that sticks to the foot of the window', async (t) => {
      const bar = `<div style="position:sticky;bottom:0">${box()}</div>`;
      const page = await openWith(t, library, space(3000) + bar, INIT);
      await until(() => isSeen(page));
    });

    it('starts at its offset, with the timing of its attributes', async (t) => {
      const more =
        'data-wow-offset="100" data-wow-duration="9s" data-wow-delay="200ms" data-wow-iteration="3"';
      const page = await openWith(t, library, far(box(more)), INIT);
      await scrollTo(page, 1378);
      await settle(page);
      assert.equal(await isSeen(page), false);
      await scrollTo(page, 1382);
      await until(() => animation(page), same([['fadeInUp', 200, 9000, 3]]));
    });

    it('lets content above the window wait, plays once, and takes its class away', async (t) => {
      const page = await openWith(t, library, far(box('data-wow-duration="0.5s"')), INIT);
      await scrollTo(page, 4000);
      await settle(page);
      assert.equal(await isSeen(page), false);
      await scrollTo(page, 1800);
      await page.waitForSelector('#box.animated');
      await page.waitForSelector('#box:not(.animated)');
      await scrollTo(page, 0);
      await settle(page);
      assert.equal(await isMasked(page.locator('#box')), false);
      assert.equal(await opacity(page.locator('#box')), 1);
    });

    it('takes its classes from the options, and tells the callback and listeners', async (t) => {
      const start = `heard = []; box.addEventListener('pop', () => heard.push('event'));
        new WOW({boxClass: 'pop', animateClass: 'go', callback: ({id}) => heard.push(id)}).init()`;
      const page = await openWith(t, library, far(box('', 'pop fadeIn')), start);
      await scrollTo(page, 1800);
      await until(() => page.evaluate('heard.sort()'), same(['box', 'event']));
    });

    it('lets a script fade what waits, as Isotope does to filter it', async (t) => {
      const page = await openWith(t, library, far(box()), INIT);
      await settle(page);
      await page.$eval('#box', (node) => {
        node.ontransitionend = () => (node.style.display = 'none');
        Object.assign(node.style, { transition: 'opacity 50ms', opacity: 0 });
      });
      await page.waitForFunction(() => document.getElementById('box').style.display === 'none');
    });

    it('animates content that is added later', async (t) => {
      const page = await openWith(t, library, '<main></main>', INIT);
      await page.$eval(
        'main',
        (main, html) => main.insertAdjacentHTML('beforeend', html),
        `<div>${box('data-wow-duration="9s"')}</div>`,
      );
      await until(() => animation(page), same([['fadeInUp', 0, 9000, 1]]));
    });
  });
}

describe('the faults of WOW are gone', () => {
  it('content shows if init() never comes, or after stop()', async (t) => {
    for (const start of ['', 'const wow = new WOW(); wow.init(); wow.sync(); wow.stop()'])
      await untilShown((await openWith(t, OURS, far(box()), start)).locator('#box'));
  });

  it('reduced motion, and mobile: false on a phone, hide nothing', async (t) => {
    for (const options of [{ reducedMotion: 'reduce' }, { userAgent: 'Android Mobile' }]) {
      const page = await openWith(t, OURS, far(box()), 'new WOW({mobile: false}).init()', options);
      assert.equal(await isMasked(page.locator('#box')), false);
      assert.equal(await opacity(page.locator('#box')), 1);
      await scrollTo(page, 1800);
      assert.deepEqual(await animation(page), []);
    }
  });

  it('the keyboard reaches what waits, and print shows it', async (t) => {
    const page = await openWith(t, OURS, far(box()), INIT);
    assert.equal(await isMasked(page.locator('#box')), true);
    await page.emulateMedia({ media: 'print' });
    assert.equal(await isMasked(page.locator('#box')), false);
    assert.equal(await opacity(page.locator('#box')), 1);
    await page.emulateMedia({ media: 'screen' });
    await page.keyboard.press('Tab');
    assert.ok(await page.$eval('#box', (node) => node.matches(':focus-within')));
    await untilShown(page.locator('#box'));
  });

  it('nothing is painted of what waits', async (t) => {
    const [waiting, empty] = [
      await openWith(t, OURS, box() + space(20_000), 'new WOW({offset: 9000}).init()'),
      await openWith(t, OURS, '', ''),
    ];
    const clip = { x: 0, y: 0, width: 200, height: 100 };
    assert.ok((await waiting.screenshot({ clip })).equals(await empty.screenshot({ clip })));
  });

  it('content in a scroller enters, with no scrollContainer', async (t) => {
    const body = `<main style="height:300px;overflow:auto">${far(box())}</main>`;
    const page = await openWith(t, OURS, body, INIT);
    await page.$eval('main', (main) => main.scrollTo(0, 1900));
    await untilShown(page.locator('#box'));
  });

  it('a phone page is never widened', async (t) => {
    const page = await openWith(t, OURS, far(box('', 'wow fadeInRightBig')), INIT, PHONE);
    const widths = await record(page.locator('html'), (root) =>
      Math.max(innerWidth, root.scrollWidth),
    );
    await scrollTo(page, 1800);
    await untilShown(page.locator('#box'));
    await nextFrames(page);
    assert.equal(Math.max(...(await widths())), 360);
  });
});
