import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { violations } from './audit.mjs';
import {
  choose,
  edit,
  effectsOf,
  inspect,
  INSPECTOR,
  LOADER,
  panelOf,
  press,
  problemsOf,
  WHOLE,
} from './inspector.mjs';
import { box, near, nextFrames, opacity, record, style, until, untilSeen } from './observe.mjs';
import { open, openMarkup, PHONE } from './site.mjs';

const SPIN =
  '<tween-value id="spin" name="--turn" values="0, 1000" duration="100s" easing="linear" style="opacity: calc(1 + var(--turn))">Spin</tween-value>';
const field = (page, selector) => panelOf(page).locator(selector);
const shows = (page, selector, text) =>
  until(
    async () => (await field(page, selector).textContent()).trim(),
    (shown) => shown === text,
  );
const markupShown = (page) => panelOf(page).getByLabel('Markup').inputValue();
const lineOf = (page, selector) =>
  page.locator(`.overlay ${selector}`).evaluate((line) => line.y1.baseVal.value);

describe('the inspector', () => {
  for (const [name, script] of Object.entries({
    'the loader': LOADER,
    'the whole script': WHOLE,
  })) {
    it(`lists effects in every form, now and later, beside ${name}`, async (t) => {
      const markup = `<reveal-on-view>Tag</reveal-on-view><p data-parallax-layer>Attribute</p>
        <p class="sw-count">12</p><p id="script">Function</p>`;
      const page = await inspect(t, markup, { script });
      await page.evaluate(async () => {
        await Springwire.load();
        const far = '<p class="sw-reveal" style="margin-top:900vh">Far</p>';
        document.body.insertAdjacentHTML('beforeend', far);
        window.handle = Springwire.revealOnView(document.getElementById('script'));
      });
      const listed = [
        '“Tag” <reveal-on-view>',
        '“Attribute” parallax-layer on <p>',
        '“12” tween-value on <p class="sw-count">',
        '“Function” reveal-on-view on <p id="script">',
        '“Far” reveal-on-view on <p class="sw-reveal">',
      ];
      await until(
        () => effectsOf(page),
        (list) => `${list}` === `${listed}`,
      );
      await choose(page, 3);
      await shows(page, '#chosen', 'reveal-on-view, as a function');
      await choose(page, 4);
      await shows(page, '.state', 'waiting until it is near the screen');
      await page.evaluate(() => window.handle.destroy());
      await until(
        () => effectsOf(page),
        (list) => list.length === 4,
      );
    });
  }

  it('says what an effect follows, and plots its channels', async (t) => {
    const page = await inspect(
      t,
      '<input id="heat" type="range" value="0"><spring-value follow="#heat" name="order">A</spring-value>',
    );
    await choose(page, 0);
    await shows(page, '.input', '<input id="heat">');
    await page.locator('#heat').fill('80');
    await shows(page, '[data-channel=value] span', '80');
    const points = await field(page, '[data-channel=value] polyline').getAttribute('points');
    assert.ok(new Set(points.split(' ').map((point) => point.split(',')[1])).size > 5);
    await shows(page, '.state', 'at rest');
  });

  it('outlines an effect, which starts where its mark meets its line', async (t) => {
    const page = await inspect(
      t,
      '<reveal-on-view margin="0 0 -100px" threshold="0.5" style="margin-block:1000px;height:200px">A</reveal-on-view>',
    );
    const tag = page.locator('reveal-on-view');
    await choose(page, 0);
    assert.equal(await page.locator('.overlay rect').getAttribute('y'), `${(await box(tag)).y}`);
    const gap = (await lineOf(page, '.mark')) - (await lineOf(page, '.line'));
    await page.evaluate((top) => scrollTo(0, top), gap - 4);
    await nextFrames(page, 6);
    assert.equal(await tag.getAttribute('data-revealed'), null);
    await page.evaluate((top) => scrollTo(0, top), gap + 4);
    await page.waitForSelector('[data-revealed]');
  });

  it('draws the scroll range in a scroller, between which progress runs', async (t) => {
    const page = await inspect(
      t,
      `<main style="margin-top:90px;height:400px;overflow:auto"><scroll-progress name="opacity"
        offset="start 80%, center 50px" style="margin-block:900px;height:300px"></scroll-progress></main>`,
    );
    await choose(page, 0);
    const gapOf = async (end) =>
      (await lineOf(page, `${end} .mark`)) - (await lineOf(page, `${end} .line`));
    const [from, to] = [await gapOf('.starts'), await gapOf('.ends')];
    for (const share of [0.1, 0.9]) {
      await page.$eval('main', (main, top) => main.scrollTo(0, top), from + share * (to - from));
      await until(() => opacity(page.locator('scroll-progress')), near(share, 0.005));
    }
  });

  const FORMS = {
    '<spring-value id="a" name="opacity" to="0.5">A</spring-value>':
      '<spring-value id="a" name="opacity" to="0.25">',
    '<p id="a" data-spring-value="name: opacity; to: 0.5">A</p>':
      'data-spring-value="name: opacity; to: 0.25"',
  };
  for (const [markup, copied] of Object.entries(FORMS)) {
    it(`changes an option in place, and copies ${copied}`, async (t) => {
      const page = await inspect(t, markup, { permissions: ['clipboard-read', 'clipboard-write'] });
      await choose(page, 0);
      await edit(page, 'to', '0.25');
      await until(() => opacity(page.locator('#a')), near(0.25, 0));
      await edit(page, 'stiffness', 'hard');
      await shows(page, '[role=alert]', 'stiffness is "hard", but must be a number above 0.');
      await press(page, 'Copy markup');
      await shows(page, '[role=status]', 'Copied.');
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), copied);
    });
  }

  it('drops a refused value from the problems once it is changed', async (t) => {
    const page = await inspect(t, '<reveal-on-view duration="long">A</reveal-on-view>', {
      expected: /^Springwire:/,
    });
    await choose(page, 0);
    assert.equal((await problemsOf(page)).length, 1);
    await edit(page, 'duration', '2s');
    assert.deepEqual(await problemsOf(page), []);
  });

  it('takes back what was typed on Escape, and stays open', async (t) => {
    const page = await inspect(t, '<reveal-on-view delay="50">A</reveal-on-view>');
    await choose(page, 0);
    await field(page, '[name=delay]').pressSequentially('99');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    assert.equal(await markupShown(page), '<reveal-on-view delay="50">');
  });

  it("copies the author's other attributes, and says when a style is left out", async (t) => {
    const markup = '<reveal-on-view role="note" style="margin:9px" once>A</reveal-on-view>';
    const page = await inspect(t, markup, { permissions: ['clipboard-write'] });
    await choose(page, 0);
    await shows(page, '.state', 'revealed');
    assert.equal(await markupShown(page), '<reveal-on-view role="note" once>');
    await press(page, 'Copy markup');
    await shows(page, '[role=status]', 'Copied, but for its style attribute. Keep that.');
  });

  it('quotes what the author wrote, and not what effects add', async (t) => {
    const page = await inspect(
      t,
      `<tween-value count duration="99s">98%</tween-value><motion-marquee><b>Rye</b><b>Spelt</b></motion-marquee>
      <reveal-text preset="none">One two</reveal-text>`,
    );
    await page.waitForSelector('[data-marquee-copy]');
    await page.waitForSelector('[data-piece]');
    await problemsOf(page);
    assert.deepEqual(await effectsOf(page), [
      '“98%” <tween-value>',
      '“Rye Spelt” <motion-marquee>',
      '“One two” <reveal-text>',
    ]);
  });

  it('gives the data form no more than it may have', async (t) => {
    const page = await inspect(t, '<p data-spring-value="name: opacity; to: 1">A</p>');
    await choose(page, 0);
    await edit(page, 'name', 'position');
    assert.match(await field(page, '[role=alert]').textContent(), /in a data attribute must be/);
  });

  it('copies markup that reads back as the same options', async (t) => {
    const markup = `<tween-value name="color" values="rgb(0, 0, 0) | red" repeat="infinite" duration="2s"
        grouping="false" media="(width > 1px)">A</tween-value>
      <drag-inertia snap="0, 50" handle='[title="a;b"]' bounds="parent"><b title="a;b">B</b></drag-inertia>
      <p class="sw-words sw-delay-100">C</p>`;
    const page = await inspect(t, markup);
    for (const index of [0, 1, 2]) {
      await choose(page, index);
      const copy = await markupShown(page);
      const pasted = `${copy.startsWith('<') ? copy : `<p ${copy}>`}<b title="a;b">B</b>`;
      const other = await inspect(t, pasted);
      await choose(other, 0);
      assert.equal(await markupShown(other), copy);
    }
    assert.equal(await markupShown(page), 'data-reveal-text="by: words; once; delay: 100"');
  });

  it('replays one effect', async (t) => {
    const page = await inspect(t, '<reveal-on-view once>A</reveal-on-view>');
    await choose(page, 0);
    await shows(page, '.state', 'revealed');
    const fades = await record(
      page.locator('reveal-on-view'),
      (node) => +getComputedStyle(node).opacity,
    );
    await press(page, 'Replay');
    await untilSeen(fades, (value) => value < 0.9);
  });

  it('slows and pauses all, under any clock, and lets go when it closes', async (t) => {
    const page = await inspect(
      t,
      `<motion-clock name="own" scale="2"><motion-clock>${SPIN}</motion-clock></motion-clock>`,
    );
    /** Of the value against the loop's own time, so that a slow machine does not count. */
    const rate = () =>
      page.evaluate(async () => {
        const read = () => [document.getElementById('spin').value, Springwire.clock('ruler').time];
        const frames = async (count) => {
          while (count--) await new Promise(requestAnimationFrame);
        };
        await frames(3);
        const [value, time] = read();
        await frames(10);
        return (100 * (read()[0] - value)) / (read()[1] - time || 1);
      });
    await until(rate, near(2, 0.05));
    await panelOf(page).getByLabel('Speed of all effects').selectOption('0.25');
    await until(rate, near(0.5, 0.02));
    await press(page, 'Pause all');
    await until(rate, near(0, 0));
    assert.equal(await page.evaluate(() => Springwire.clock('own').scale), 2);
    await press(page, 'Close');
    await until(rate, near(2, 0.05));
  });

  it('changes nothing until asked, and leaves no trace', async (t) => {
    const markup = `<spring-value name="opacity" to="0.5">A</spring-value>
      <p data-reveal-on-view style="margin-top:900vh">Far</p>`;
    const page = await openMarkup(t, WHOLE + markup);
    const snapshot = () =>
      page.evaluate(() => [
        document.body.outerHTML,
        document.documentElement.getAttributeNames(),
        document.documentElement.scrollHeight,
        document.adoptedStyleSheets.length + document.styleSheets.length,
      ]);
    await until(() => opacity(page.locator('p')), near(0, 0));
    const before = await snapshot();
    await page.addScriptTag({ url: INSPECTOR });
    await choose(page, 1);
    await choose(page, 0);
    assert.deepEqual(await snapshot(), before);
    await edit(page, 'to', '1');
    await edit(page, 'to', '0.9');
    await until(() => opacity(page.locator('spring-value')), near(0.9, 0));
    await press(page, 'Close');
    await until(snapshot, (after) => JSON.stringify(after) === JSON.stringify(before));
    assert.equal(await page.locator('springwire-inspector').count(), 0);
    const calls = await page.evaluate(async () => {
      let count = 0;
      const ask = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => (count++, ask(callback));
      await new Promise((resolve) => setTimeout(resolve, 600));
      return count;
    });
    assert.equal(calls, 0);
  });

  it('is used by keyboard, keeps its keys to itself, and gives the focus back', async (t) => {
    const opener = `<button onclick="document.head.append(Object.assign(document.createElement('script'), {src: '${INSPECTOR}'}))">Open</button>`;
    const listener =
      "<script>heard = []; addEventListener('keydown', ({key}) => heard.push(key))</script>";
    const page = await openMarkup(t, `${WHOLE}${opener}${SPIN}${listener}`);
    for (let time = 0; time < 2; time++) {
      await page.getByText('Open').press('Enter');
      await panelOf(page).waitFor();
      for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
      await shows(page, '#chosen', 'tween-value, as a tag');
      await page.keyboard.press('Escape');
      await panelOf(page).waitFor({ state: 'detached' });
      assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Open');
    }
    assert.deepEqual(await page.evaluate('heard'), ['Enter', 'Enter']);
  });

  it('shows text as text, on a hostile page with a strict policy', async (t) => {
    const evil = '&lt;img src=x onerror=alert(1)&gt;';
    const markup = `<link rel="stylesheet" href="data:text/css,*{display:block;font-size:99px!important}:not(:defined){display:none!important}html{transform:scale(.5)}">
      <form id="litHtmlVersions" name="trustedTypes" data-reveal-on-view="delay: ${evil}">${evil}
        <input name="localName"><input name="children"><input name="attributes"><input name="tagName"></form>
      <img name="styleSheets"><img name="documentElement"><img name="readyState">`;
    const policy = "default-src 'self'; style-src data:; require-trusted-types-for 'script'";
    const page = await inspect(t, markup, {
      headers: { 'content-security-policy': policy },
      expected: /^Springwire:/,
    });
    await choose(page, 0);
    assert.match((await problemsOf(page))[0], /delay is "<img src=x/);
    assert.equal(await panelOf(page).locator('img').count(), 0);
    assert.equal((await box(panelOf(page))).width, 350);
    assert.equal(await style(panelOf(page), 'font-size'), '13px');
  });

  it('fits a phone, and meets WCAG 2.2 AA in light and dark', async (t) => {
    const markup = `<meta name="viewport" content="width=device-width"><reveal-on-view stager once>A</reveal-on-view>`;
    for (const colorScheme of ['light', 'dark']) {
      const page = await inspect(t, markup, { ...PHONE, colorScheme });
      await choose(page, 0);
      const { left, right } = await box(panelOf(page));
      assert.ok(left >= 0 && right <= 360);
      assert.deepEqual(await violations(page, 'springwire-inspector'), []);
    }
  });

  it('closes on Escape from the page, unless the page needs that key', async (t) => {
    const page = await inspect(
      t,
      `${SPIN}<dialog>A</dialog><p popover>B</p><input onkeydown="event.preventDefault()">`,
    );
    const needs = [
      () => document.querySelector('dialog').showModal(),
      () => document.querySelector('p').showPopover(),
      () => document.querySelector('input').focus(),
    ];
    for (const need of needs) {
      await page.evaluate(need);
      await page.keyboard.press('Escape');
      await nextFrames(page, 3);
      assert.equal(await page.locator('dialog[open], p:popover-open').count(), 0);
      await panelOf(page).waitFor();
    }
    await page.evaluate(() => document.activeElement.blur());
    await page.keyboard.press('Escape');
    await page.locator('springwire-inspector').waitFor({ state: 'detached' });
  });

  it('works under a modal dialog, also one that is opened again or removed', async (t) => {
    const page = await inspect(t, `<dialog style="scale:.5;overflow:hidden">${SPIN}</dialog>`);
    const dialog = page.locator('dialog');
    await dialog.evaluate((node) => node.showModal());
    await press(page, 'Fold');
    await dialog.evaluate((node) => (node.close(), node.showModal()));
    await press(page, 'Unfold');
    assert.equal((await box(panelOf(page))).width, 350);
    const held = await dialog.elementHandle();
    await held.evaluate((node) => node.remove());
    await press(page, 'Move');
    await held.evaluate((node) => document.body.appendChild(node).removeAttribute('open'));
    await dialog.evaluate((node) => node.showModal());
    await press(page, 'Move');
    await page.keyboard.press('Escape');
    await page.locator('springwire-inspector').waitFor({ state: 'detached' });
    assert.ok(await dialog.evaluate((node) => node.open));
  });

  const MENDED = {
    '<reveal-on-view stager dealy="50"><p>A</p></reveal-on-view>':
      '<reveal-on-view stagger="80" delay="50">',
    '<reveal-on-view preset="fade-dwon">A</reveal-on-view>': '<reveal-on-view preset="fade-down">',
    '<p data-reveal-on-view="once; dealy: 100" data-duration="2s">A</p>':
      'data-reveal-on-view="once; delay: 100; duration: 2000"',
  };
  for (const [markup, mended] of Object.entries(MENDED)) {
    it(`offers the mended markup ${mended}`, async (t) => {
      const page = await inspect(t, markup, { expected: /^Springwire:/ });
      await choose(page, 0);
      await until(
        () => markupShown(page),
        (shown) => shown === mended,
      );
      assert.match(await field(page, '.mends').textContent(), /is now/);
    });
  }

  for (const [name, script] of Object.entries({ loader: LOADER, 'whole script': WHOLE })) {
    it(`names the cause of a bad typed value, beside the ${name}`, async (t) => {
      const markup = `<style>@keyframes own { from { opacity: 0 } }</style>
        <reveal-on-view>A</reveal-on-view><spring-list><p>B</p></spring-list>`;
      const page = await inspect(t, markup, { script, expected: /^Springwire:/ });
      const alerts = async () => `${await field(page, '[role=alert]').allTextContents()}`;
      async function assertSays(option, text, cause) {
        await edit(page, option, text);
        await until(alerts, (said) => cause.test(said));
      }
      await choose(page, 0);
      await assertSays('preset', 'fade-dwon', /Did you mean fade-down/);
      await assertSays('preset', 'own', /^$/);
      await assertSays('preset', 'melt', /preset is "melt", but must be/);
      await assertSays('preset', 'fade', /^$/);
      await assertSays('spring', 'bouncy', /must be default, gentle/);
      await assertSays('delay', '1,000', /Write 1000/);
      await assertSays('target', '#none', /must match an element/);
      await choose(page, 1);
      await assertSays('leave', 'melt', /no preset or @keyframes has that name/);
    });
  }

  it('opens from the gallery, also as a file', async (t) => {
    const page = await open(t, 'gallery/index.html#tilt-card', { asFile: true });
    const frame = page.frameLocator('#tilt-card iframe');
    const button = page.locator('#tilt-card').getByRole('button', { name: 'Inspect' });
    await button.click();
    await panelOf(frame).getByText('Effects: 1').waitFor();
    assert.deepEqual(await problemsOf(frame), []);
    await button.click();
    await panelOf(frame).waitFor({ state: 'detached' });
  });
});
