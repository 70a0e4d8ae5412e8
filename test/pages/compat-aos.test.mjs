// springwire.compat.js beside the real AOS, on the same pages.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { haveClass, link, openWith, same, script, scrollTo, space } from './compat.mjs';
import {
  nextFrames,
  opacity,
  record,
  sidewaysOverflow,
  style,
  top,
  until,
  untilShown,
} from './observe.mjs';
import { PHONE } from './site.mjs';

const SHEET = link('/node_modules/aos/dist/aos.css');
const REAL = { head: SHEET, src: '/node_modules/aos/dist/aos.js' };
const REAL_3 = {
  head: link('/node_modules/aos-3/dist/aos.css'),
  src: '/node_modules/aos-3/dist/aos.js',
};
const OURS = { 'with aos.css': { head: SHEET }, 'without aos.css': {} };
const INIT = 'AOS.init()';

const WAYS = ['-up', '-down', '-left', '-right'];
const ANIMATIONS = [
  ...['', ...WAYS, '-up-left', '-up-right', '-down-left', '-down-right'].map((way) => `fade${way}`),
  ...['', ...WAYS].flatMap((way) => [`zoom-in${way}`, `zoom-out${way}`]),
  ...WAYS.flatMap((way) => [`slide${way}`, `flip${way}`]),
];
const EASINGS = [
  ...['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out'],
  ...['back', 'sine', 'quad', 'cubic', 'quart'].flatMap((curve) =>
    ['in', 'out', 'in-out'].map((way) => `ease-${way}-${curve}`),
  ),
];

const item = (name, more = '', css = '') =>
  `<div data-aos="${name}" ${more} style="width:200px;height:100px;${css}">Text</div>`;
/** Everything in it stands 2000 px down the page, in one place. */
const farRow = (items) =>
  `<style>.row>*{position:absolute;left:400px}</style>${space(2000)}` +
  `<div class="row" style="position:relative">${items.join('')}</div>${space(3000)}`;
const areIn = (page) => haveClass(page, '[data-aos]', 'aos-animate');
const untilAll = (page, isIn) =>
  until(
    () => areIn(page),
    (all) => all.every((each) => each === isIn),
  );

/** Scrolls, and gives each element's timing and its look at three points of the way that follows. */
async function flights(page, y, isIn) {
  await scrollTo(page, y);
  await untilAll(page, isIn);
  return page.$$eval('[data-aos]', (all) =>
    all.map((element) => {
      const moving = element.getAnimations().filter((each) => each instanceof CSSTransition);
      const { delay, duration } = moving[0].effect.getTiming();
      const looks = [0, 0.3, 0.7].map((share) => {
        for (const each of moving) each.currentTime = delay + share * duration;
        const { transform, opacity } = getComputedStyle(element);
        return [+opacity, ...new DOMMatrix(transform).toFloat64Array()].map(
          (number) => Math.round(number * 100) / 100 + 0,
        );
      });
      for (const each of element.getAnimations()) each.finish();
      return { name: element.dataset.aos, delay, duration, looks };
    }),
  );
}

async function inAndOut(t, library, body, start) {
  const page = await openWith(t, library, body, start);
  // The real one first fades its waiting content out.
  await until(() => page.$$eval('.aos-init', (all) => all.length));
  await nextFrames(page);
  await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
  return [await flights(page, 1700, true), await flights(page, 0, false)];
}

for (const [variant, ours] of Object.entries(OURS)) {
  describe(`as AOS 2.3.4, ${variant}`, () => {
    async function agree(t, body, start) {
      const real = await inAndOut(t, REAL, body, start);
      assert.deepEqual(await inAndOut(t, ours, body, start), real);
    }

    it('all 27 animations come and go the same way', async (t) => {
      assert.equal(ANIMATIONS.length, 27);
      const items = [...ANIMATIONS, 'fade-in'].map((name) => item(name));
      await agree(t, farRow(items), 'AOS.init({duration: 3000})');
    });

    it('all 20 easings, durations and delays are the same', (t) =>
      agree(
        t,
        farRow([
          ...EASINGS.map((easing) => item('fade-up', `data-aos-easing="${easing}"`)),
          item('fade-up', 'data-aos-duration="2500" data-aos-delay="300"'),
          item('zoom-in'),
        ]),
        "AOS.init({duration: 3000, delay: 100, easing: 'ease-in-sine'})",
      ));

    it("the author's own animations and overrides apply", (t) =>
      agree(
        t,
        `<style>
          [data-aos=spin] { opacity: 0; transform: rotate(90deg); transition-property: transform, opacity }
          [data-aos=spin].aos-animate { opacity: 1; transform: rotate(0) }
          [data-aos=fade-up] { transform: translateY(20px) }
        </style>${farRow([item('spin'), item('fade-up')])}`,
        'AOS.init({duration: 3000})',
      ));
  });
}

describe('trigger lines', () => {
  /** Finds each of our lines, and checks that the real library turns at the same place, both ways. */
  async function linesAgree(t, library, items, start) {
    const body = `<div id="anchor" style="position:absolute;top:1500px;height:60px"></div>${farRow(items)}`;
    const [real, ours] = [
      await openWith(t, library, body, start),
      await openWith(t, {}, body, start),
    ];
    const turns = await ours.evaluate(async () => {
      const state = () =>
        [...document.querySelectorAll('[data-aos]')].map((each) => each.className).join();
      const found = [];
      for (let y = 0, last = state(); y < 2600; y += 10) {
        window.scrollTo(0, y + 5);
        window.dispatchEvent(new Event('scroll'));
        if (state() !== last) found.push(y);
        last = state();
      }
      window.scrollTo(0, 0);
      return found;
    });
    const places = turns.flatMap((y) => [y - 2, y + 2]);
    for (const y of [...places, ...places.toReversed()]) {
      await Promise.all([scrollTo(real, y), scrollTo(ours, y)]);
      await until(() => areIn(real), same(await areIn(ours)));
    }
    return turns;
  }

  it('are the same for all nine placements, offsets and anchors', async (t) => {
    const edges = ['top', 'center', 'bottom'];
    const placements = edges.flatMap((edge) => edges.map((view) => `${edge}-${view}`));
    const turns = await linesAgree(
      t,
      REAL,
      [
        '',
        'data-aos-offset="300"',
        'data-aos-offset="-200"',
        'data-aos-anchor="#anchor"',
        'data-aos-anchor-placement="top-center" data-aos-offset="30"',
        ...placements.map((each) => `data-aos-anchor-placement="${each}"`),
      ].map((more) => item('fade-up', more)),
      INIT,
    );
    assert.equal(turns.length, 14);
  });

  it("are those of version 3 with its mirror and its page's placement", async (t) => {
    const items = [item('fade-up'), item('fade-up', 'data-aos-mirror="false" data-aos-offset="0"')];
    const start = "AOS.init({mirror: true, anchorPlacement: 'center-center', offset: 40})";
    assert.equal((await linesAgree(t, REAL_3, items, start)).length, 3);
  });

  for (const [name, library] of Object.entries({ AOS: REAL, ours: {} })) {
    it(`in ${name}, once stays, and what is above the window is in`, async (t) => {
      const items = ['', 'data-aos-once="false"'].map((more) => item('fade', more));
      const page = await openWith(t, library, farRow(items), 'AOS.init({once: true})');
      await until(() => haveClass(page, '[data-aos]', 'aos-init'), same([true, true]));
      await scrollTo(page, 4000);
      await untilAll(page, true);
      await scrollTo(page, 0);
      await until(() => areIn(page), same([true, false]));
    });
  }
});

describe('options and events', () => {
  it('writes the same classes, and the same attributes on the body', async (t) => {
    const start =
      "AOS.init({initClassName: 'ready', animatedClassName: 'in', useClassNames: true, delay: 50})";
    const marks = (page) =>
      page.evaluate(() => [
        [...document.querySelector('[data-aos]').classList].sort(),
        Object.entries(document.body.dataset).sort(),
      ]);
    const real = await openWith(t, REAL_3, item('bounce big'), start);
    const expected = await until(
      () => marks(real),
      ([classes]) => classes.includes('in'),
    );
    const ours = await openWith(t, {}, item('bounce big'), start);
    await until(() => marks(ours), same(expected));
  });

  it('sends aos:in and aos:out, also by id', async (t) => {
    const types = ['aos:in', 'aos:in:a', 'aos:out', 'aos:out:a'];
    const start = `heard = []; for (const type of ${JSON.stringify(types)})
      document.addEventListener(type, ({detail}) => heard.push(detail.dataset.aosId && type)); ${INIT}`;
    const page = await openWith(t, {}, farRow([item('fade', 'data-aos-id="a"')]), start);
    await scrollTo(page, 1700);
    await scrollTo(page, 0);
    assert.deepEqual(await page.evaluate('heard'), types);
  });

  for (const disable of ['true', "'phone'", "'mobile'", '() => true']) {
    it(`disable: ${disable} shows everything, later content too`, async (t) => {
      const userAgent = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148';
      const start = `AOS.init({disable: ${disable}})`;
      const page = await openWith(t, { head: SHEET }, farRow([item('fade')]), start, { userAgent });
      await page.evaluate(
        (html) => document.querySelector('.row').insertAdjacentHTML('beforeend', html),
        item('fade'),
      );
      await until(() => page.locator('[data-aos]').count(), same(0));
      for (const each of await page.locator('.row > *').all()) await untilShown(each);
    });
  }

  it('waits for its startEvent', async (t) => {
    const page = await openWith(t, {}, item('fade'), "AOS.init({startEvent: 'go'})");
    await nextFrames(page, 5);
    assert.equal(await opacity(page.locator('[data-aos]')), 0);
    await page.evaluate(() => document.dispatchEvent(new Event('go')));
    await untilShown(page.locator('[data-aos]'));
  });

  it('plays the first screen when init() comes, and content that is added later', async (t) => {
    const page = await openWith(t, {}, item('fade-up'), '');
    const samples = await record(
      page.locator('[data-aos]'),
      (node) => +getComputedStyle(node).opacity,
    );
    await page.evaluate('AOS.init({duration: 1000}); AOS.refresh(); AOS.refreshHard()');
    await untilShown(page.locator('[data-aos]'));
    assert.equal((await samples())[0], 0);
    assert.ok((await samples()).some((value) => value > 0 && value < 1));
    await page.evaluate(
      (html) => document.body.insertAdjacentHTML('beforeend', html),
      item('zoom-in'),
    );
    await until(
      () => opacity(page.locator('[data-aos=zoom-in]')),
      (value) => value > 0 && value < 1,
    );
  });
});

for (const [variant, ours] of Object.entries(OURS)) {
  describe(`the faults of AOS are gone, ${variant}`, () => {
    const first = (page) => page.locator('[data-aos]').first();
    const FAR = farRow([item('fade-up')]);

    it('content shows if init() never comes', async (t) => {
      const page = await openWith(t, ours, FAR, '');
      assert.equal(await opacity(first(page)), 0);
      await untilShown(first(page));
    });

    it('reduced motion hides and moves nothing', async (t) => {
      const page = await openWith(t, ours, FAR, INIT, { reducedMotion: 'reduce' });
      assert.equal(await opacity(first(page)), 1);
      await scrollTo(page, 1700);
      assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
      assert.equal(await top(first(page)), 300);
    });

    it('a sticky menu stays, though it is measured while it is stuck', async (t) => {
      const menu = item('fade-down', '', 'position:sticky;top:0!important');
      const page = await openWith(t, ours, menu + space(4000), INIT);
      await scrollTo(page, 1500);
      await page.evaluate(() => window.AOS.refresh());
      await scrollTo(page, 0);
      assert.deepEqual(await haveClass(page, '[data-aos]', 'aos-animate'), [true]);
      assert.equal(await style(first(page), 'top'), '0px');
    });

    it('what is at the foot of an overlay shows when that opens', async (t) => {
      const foot = item('fade-up', '', 'position:absolute;bottom:0');
      const overlay = `<div id="overlay" hidden style="position:fixed;inset:0">${foot}</div>`;
      const page = await openWith(t, ours, space(4000) + overlay, INIT);
      await page.evaluate(() => (document.querySelector('#overlay').hidden = false));
      await nextFrames(page, 4);
      await untilShown(first(page));
      assert.deepEqual(await areIn(page), [true]);
    });

    it('a bar that sticks to the foot of the window shows when its section does', async (t) => {
      const bar = item('fade-up', '', 'position:sticky;bottom:0');
      const page = await openWith(t, ours, `${space(1500)}<div>${space(3000)}${bar}</div>`, INIT);
      await nextFrames(page);
      assert.deepEqual(await areIn(page), [false]);
      await scrollTo(page, 1000);
      await untilShown(first(page));
    });

    it('what sticks to the top waits for its own line', async (t) => {
      const menu = item('fade-up', '', 'position:sticky;top:0');
      const page = await openWith(t, ours, space(2000) + menu + space(2000), INIT);
      await nextFrames(page);
      assert.deepEqual(await areIn(page), [false]);
    });

    it('mirror does not hide a header for good', async (t) => {
      const header = item('fade-down', '', 'position:fixed;top:0');
      await untilShown(
        first(await openWith(t, ours, header + space(4000), 'AOS.init({mirror: true})')),
      );
    });

    it('a wiped class comes back, and the next refresh replays it, as sliders ask', async (t) => {
      const page = await openWith(t, ours, item('fade-up'), INIT);
      await untilShown(first(page));
      await first(page).evaluate((node) => (node.className = ''));
      assert.deepEqual(await haveClass(page, '[data-aos]', 'aos-animate'), [true]);
      const opacityAfter = (call) =>
        page.evaluate(`${call}; +getComputedStyle(document.querySelector('[data-aos]')).opacity`);
      assert.equal(await opacityAfter(INIT), 0);
      await untilShown(first(page));
      assert.equal(await opacityAfter('AOS.refresh()'), 1);
    });

    it("the page's own script can show what waits, by its class", async (t) => {
      const page = await openWith(t, ours, FAR, 'AOS.init({once: true})');
      await first(page).evaluate((node) => node.classList.add('aos-animate'));
      await untilShown(first(page));
    });

    it('a layout shift moves the line, also on a page that changes in every frame', async (t) => {
      const busy = `(function tick(time) { document.body.title = time; requestAnimationFrame(tick); })(0);`;
      const page = await openWith(t, ours, FAR, busy + INIT);
      await page.evaluate(() => (document.querySelector('body > div').style.height = '100px'));
      await untilShown(first(page));
    });

    it('content in a scroller enters as that scrolls', async (t) => {
      const body = `<div id="box" style="height:300px;overflow:auto">${space(350)}${item('fade')}${space(900)}</div>`;
      const page = await openWith(t, ours, body, INIT);
      await nextFrames(page, 3);
      assert.deepEqual(await areIn(page), [false]);
      await page.evaluate(() => document.getElementById('box').scrollTo(0, 200));
      await untilShown(first(page));
    });

    it('a phone page is never widened', async (t) => {
      const wide = ['fade-left', 'slide-left', 'zoom-out'].map((name) =>
        item(name, '', 'width:auto'),
      );
      // With aos.css, a layout before the script comes widens it.
      const layout = '<script>document.body.offsetTop</script>';
      const body = space(2000) + wide.join('') + space(900) + layout;
      const page = await openWith(t, ours, body, INIT, PHONE);
      await nextFrames(page);
      assert.equal(await sidewaysOverflow(page), 0);
      const widths = await record(page.locator('html'), (root) =>
        Math.max(innerWidth, root.scrollWidth),
      );
      await scrollTo(page, 1900);
      await untilShown(first(page));
      await scrollTo(page, 0);
      await until(() => page.evaluate(() => !document.getAnimations().length));
      assert.equal(Math.max(...(await widths())), 360);
    });

    it('everything is printed', async (t) => {
      const page = await openWith(t, ours, farRow([item('slide-up')]), INIT);
      await page.emulateMedia({ media: 'print' });
      assert.equal(await opacity(first(page)), 1);
      assert.equal(await style(first(page), 'transform'), 'matrix(1, 0, 0, 1, 0, 0)');
    });

    it('any duration is taken, 0 too', async (t) => {
      const items = ['0', '125', '5000'].map((time) => item('fade', `data-aos-duration="${time}"`));
      const page = await openWith(
        t,
        ours,
        items.join('') + item('fade'),
        'AOS.init({duration: 777})',
      );
      await untilAll(page, true);
      const times = await page.$$eval('[data-aos]', (all) =>
        all.map((each) => getComputedStyle(each).transitionDuration),
      );
      assert.deepEqual(times, ['0s', '0.125s', '5s', '0.777s']);
    });

    it('a slide is not seen while it waits, nor during its delay', async (t) => {
      const page = await openWith(
        t,
        ours,
        farRow([item('slide-up', 'data-aos-delay="3000"')]),
        INIT,
      );
      assert.equal(await opacity(first(page)), 0);
      await scrollTo(page, 1700);
      assert.equal(await opacity(first(page)), 0);
      await untilShown(first(page));
    });

    it('focus shows content', async (t) => {
      const page = await openWith(t, ours, farRow(['<a data-aos="fade" href="#">Link</a>']), INIT);
      await first(page).evaluate((node) => node.focus({ preventScroll: true }));
      assert.equal(await opacity(first(page)), 1);
    });

    it('what holds the focus does not leave', async (t) => {
      const links = [item('fade', 'tabindex="0"'), item('fade')];
      const page = await openWith(t, ours, farRow(links), INIT);
      await scrollTo(page, 1800);
      await untilAll(page, true);
      await first(page).focus();
      await scrollTo(page, 0);
      await until(() => areIn(page), same([true, false]));
    });

    it('a line that cannot be reached counts at the end of the page', async (t) => {
      const page = await openWith(t, ours, space(2000) + item('fade-up'), INIT);
      await scrollTo(page, 5000);
      await untilShown(first(page));
    });

    it('an anchor that matches nothing, or is no selector, means the element', async (t) => {
      const items = ['#none', '##'].map((anchor) => item('fade', `data-aos-anchor="${anchor}"`));
      await untilAll(await openWith(t, ours, items.join(''), INIT), true);
    });

    it('content under data-springwire="off" is only shown', async (t) => {
      const page = await openWith(t, ours, `<div data-springwire="off">${FAR}</div>`, INIT);
      assert.equal(await opacity(first(page)), 1);
    });
  });
}

describe('beside other scripts', () => {
  it('works with the loader, and with a second copy of itself', async (t) => {
    const head = script('/dist/springwire.auto.js') + script('/dist/springwire.compat.js');
    const page = await openWith(t, { head }, `${item('fade')}<p class="sw-reveal">Text</p>`, INIT);
    await untilShown(page.locator('[data-aos]'));
    await until(() => page.locator('p').getAttribute('data-revealed'), same(''));
  });

  it('is the only one that reads this markup', async (t) => {
    const page = await openWith(t, { src: '/dist/springwire.min.js' }, farRow([item('fade')]), '');
    await nextFrames(page, 3);
    assert.equal(await opacity(page.locator('[data-aos]')), 1);
    assert.equal(await page.evaluate('typeof AOS'), 'undefined');
  });

  it('asks for no frame at rest', async (t) => {
    const count = `frames_ = 0; const ask = requestAnimationFrame; requestAnimationFrame = (f) => (frames_++, ask(f));`;
    const page = await openWith(t, { head: `<script>${count}</script>` }, item('fade'), INIT);
    await untilShown(page.locator('[data-aos]'));
    await page.waitForTimeout(200);
    const before = await page.evaluate('frames_');
    await page.waitForTimeout(300);
    assert.equal(await page.evaluate('frames_'), before);
  });
});
