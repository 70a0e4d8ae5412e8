// springwire.compat.js on pages that bring rules and scripts of their own, as bought templates do.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { COMPAT, haveClass, link, openWith, same, script, scrollTo, space } from './compat.mjs';
import { left, nextFrames, opacity, style, until, untilShown } from './observe.mjs';
import { openMarkup } from './site.mjs';

const WOW = { src: '/node_modules/wow.js/dist/wow.js' };
const AOS_SHEET = link('/node_modules/aos/dist/aos.css');
const AOS = { head: AOS_SHEET, src: '/node_modules/aos/dist/aos.js' };
const INIT = 'wow = new WOW(); wow.init()';

const css = (rules) => `<style>@keyframes in { to { opacity: 1 } } ${rules}</style>`;
const box = (more = 'class="wow a"') => `<div id="box" ${more}><p>Text</p></div>`;
const far = (html) => space(2000) + html + space(2000);
const running = (page) =>
  page.evaluate(
    () => document.getAnimations().filter((each) => each.playState === 'running').length,
  );
const COUNT_STARTS = `starts = 0; onanimationstart = () => starts++;`;
const untilStarts = (page, count) => until(() => page.evaluate('starts'), same(count));

describe('what WOW shows without motion is at its end', () => {
  const TEMPLATES = [
    '.fills { opacity: 0; animation: in 9s 9s forwards }',
    '.fades { opacity: 0; transition: 9s } .fades.animated { opacity: 1 }',
    '.holds p { opacity: 0; transition: 9s } .holds.animated p { opacity: 1 }',
    '.loops { opacity: 0 } .loops.animated { opacity: 1; animation: in 9s infinite }',
  ];
  const boxes = TEMPLATES.map((rule) => `<div class="wow ${rule.match(/\w+/)}"><p>Text</p></div>`);
  const CAUSES = {
    'reduced motion': [INIT, { reducedMotion: 'reduce' }],
    'stop()': [`${INIT}; onload = () => wow.stop()`],
    print: [`${INIT}; onload = () => dispatchEvent(new Event('beforeprint'))`],
    'mobile: false': ['new WOW({mobile: false}).init()', { userAgent: 'Android Mobile' }],
  };
  for (const [cause, [start, options]] of Object.entries(CAUSES))
    it(cause, async (t) => {
      const page = await openWith(
        t,
        {},
        css(TEMPLATES.join('')) + far(boxes.join('')),
        start,
        options,
      );
      await nextFrames(page, 4);
      assert.deepEqual(
        await Promise.all((await page.locator('p').all()).map(opacity)),
        [1, 1, 1, 1],
      );
      assert.equal(await running(page), 0);
    });

  it('the print medium', async (t) => {
    const page = await openWith(t, {}, css(TEMPLATES.join('')) + far(boxes.join('')), INIT);
    await page.emulateMedia({ media: 'print' });
    await nextFrames(page, 4);
    assert.deepEqual(await Promise.all((await page.locator('p').all()).map(opacity)), [1, 1, 1, 1]);
  });

  it('a browser that is too old', async (t) => {
    const head = '<script>CSS.supports = () => false</script>';
    const rules = css(`.wow { visibility: hidden } ${TEMPLATES[1]}`);
    const page = await openWith(t, { head }, rules + far(boxes[1]), INIT);
    assert.equal(await style(page.locator('p'), 'visibility'), 'visible');
    assert.equal(await opacity(page.locator('p')), 1);
  });
});

for (const [name, library] of Object.entries({ WOW, ours: {} }))
  describe(`a template for WOW, with ${name}`, () => {
    const PLAYS = css('.a { animation: in 50ms }');

    it('keeps `animated` after a transition, and where the author wrote it', async (t) => {
      const body = `${css('.a { opacity: 0; transition: 50ms } .a.animated { opacity: 1 } .b { animation: in 50ms }')}
        ${box()}<p class="wow b animated">Written</p><p class="wow b">Added</p>`;
      const page = await openWith(t, library, body, INIT);
      await untilShown(page.locator('#box'));
      await page.waitForTimeout(300);
      assert.deepEqual(await haveClass(page, '.wow', 'animated'), [true, true, false]);
    });

    it('plays again at each init()', async (t) => {
      const page = await openWith(t, library, PLAYS + box(), INIT);
      for (const again of ['new WOW().init()', 'wow.stop(); wow.init()']) {
        await page.waitForTimeout(300);
        // The real one looks again only after a scroll.
        await page.evaluate(`${COUNT_STARTS} ${again}; dispatchEvent(new Event('scroll'))`);
        await untilStarts(page, 1);
      }
    });

    it('lists what waits in `boxes`, and plays what is put back there', async (t) => {
      const page = await openWith(t, library, `${PLAYS}<p class="wow">Near</p>${far(box())}`, INIT);
      const waiting = () => page.evaluate('wow.boxes.map(({id}) => id)');
      await until(waiting, same(['box']));
      await scrollTo(page, 1800);
      await until(waiting, same([]));
      await page.waitForTimeout(200);
      await page.evaluate(`${COUNT_STARTS} box.style.animationName = 'none'; wow.boxes.push(box)`);
      await nextFrames(page);
      await scrollTo(page, 1810);
      await untilStarts(page, 1);
    });

    it('takes an undefined option for its default, and a page saved while it waited', async (t) => {
      const saved = box('class="wow a" style="visibility: hidden; animation-name: none"');
      const rules = css('.a { opacity: 0; animation: in 50ms forwards }');
      const start = 'new WOW({boxClass: undefined, animateClass: null}).init()';
      await untilShown((await openWith(t, library, rules + saved, start)).locator('#box'));
    });
  });

it('`resetAnimation: false` keeps `animated`', async (t) => {
  const rules = css('.a { opacity: 0 } .a.animated { animation: in 50ms forwards }');
  const page = await openWith(t, {}, rules + box(), 'new WOW({resetAnimation: false}).init()');
  await page.waitForTimeout(300);
  assert.equal(await opacity(page.locator('#box')), 1);
});

for (const [name, library] of Object.entries({ AOS, 'ours, and no aos.css': {} }))
  it(`a positioned badge stays in its card, with ${name}`, async (t) => {
    const cards = ['fade', 'fade-up', 'fadeIn', 'zoom-in', 'slide-up', 'flip-left'].map(
      (animation) =>
        `<div data-aos="${animation}" style="margin-left:300px;height:50px"><b style="position:absolute;left:0">New</b></div>`,
    );
    const page = await openWith(t, library, cards.join(''), 'AOS.init({duration: 50})');
    const lefts = async () => Promise.all((await page.locator('b').all()).map(left));
    await page.waitForSelector('.aos-animate');
    await until(() => running(page), same(0));
    assert.deepEqual(await lefts(), Array(6).fill(300));
    await page.emulateMedia({ media: 'print' });
    assert.deepEqual(await lefts(), Array(6).fill(300));
  });

describe('nothing leaves content hidden', () => {
  const FADE = box('data-aos="fade"');

  for (const nothing of ['undefined', 'null'])
    it(`an option of AOS that is ${nothing} has its default`, async (t) => {
      const names = 'offset delay duration easing once anchorPlacement startEvent initClassName';
      const options = names.split(' ').map((name) => `${name}: ${nothing}`);
      const page = await openWith(t, {}, FADE, `AOS.init({${options}})`);
      assert.equal(await page.locator('#box').getAttribute('class'), 'aos-init aos-animate');
      assert.equal(await style(page.locator('#box'), 'transition-duration'), '0.4s');
    });

  it('an error of ours shows everything, later content too', async (t) => {
    const rules = css('.wow { visibility: hidden }');
    const start = `Element.prototype.getAnimations = null; AOS.init(); ${INIT}`;
    const both = '<p data-aos="fade">Text</p><p class="wow">Text</p>';
    const options = { expected: /all content is shown/ };
    const page = await openWith(t, { head: AOS_SHEET }, rules + both + far(both), start, options);
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), both);
    await nextFrames(page);
    for (const each of await page.locator('p').all()) {
      await untilShown(each);
      assert.equal(await style(each, 'visibility'), 'visible');
      assert.equal(await style(each, 'mask-image'), 'none');
    }
  });
});

describe('as a module', () => {
  const BOTH = `${css('.a { animation: in 9s }')}<p data-aos="fade">Text</p>${box()}`;
  const untilBothPlay = (page) =>
    until(() => page.locator('.aos-animate, .animated').count(), same(2));

  it('the import changes no element, and its AOS and WOW work', async (t) => {
    const page = await openMarkup(t, BOTH, { reducedMotion: 'reduce' });
    const before = await page.content();
    await page.evaluate(async () => void (window.entry = await import('/dist/compat.js')));
    await nextFrames(page);
    assert.equal(await page.content(), before);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await nextFrames(page);
    await page.evaluate('entry.default.init(); new entry.WOW().init()');
    await untilBothPlay(page);
  });

  const LOADER =
    '<script>define = (factory) => (window.given = factory()); define.amd = {}</script>';

  it('an AMD loader gets a value that serves as either library', async (t) => {
    await untilBothPlay(
      await openWith(t, { head: LOADER }, BOTH, 'given.init(); new given().init()'),
    );
  });

  it('RequireJS gets it only if it asked', async (t) => {
    const head = `${LOADER}<script>requirejs = {}</script>`;
    const asked = `<script src="${COMPAT}" data-requiremodule="aos"></script>`;
    for (const [tag, type] of [
      [asked, 'function'],
      [script(COMPAT), 'undefined'],
    ])
      assert.equal(await (await openMarkup(t, head + tag)).evaluate('typeof given'), type);
  });
});
