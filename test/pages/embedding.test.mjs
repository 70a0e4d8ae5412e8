// Pages that we do not control, with the script as users get it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openMarkup as open } from './site.mjs';

const SCRIPT = '<script src="/dist/springwire.min.js"></script>';
const SAMPLE = `<reveal-on-view duration="30">Hello</reveal-on-view>
  <spring-value from="0" to="1" duration="30" text></spring-value>
  <p data-tween-value="duration: 30">Data</p>`;

/** Waits for all of `SAMPLE` to have played. A function that is evaluated passes a strict CSP. */
function expectSampleToPlay(frame) {
  return frame.evaluate(async () => {
    const root = document.querySelector('#shadow')?.shadowRoot ?? document;
    const read = (selector, name) =>
      getComputedStyle(root.querySelector(selector)).getPropertyValue(name);
    const hasPlayed = () =>
      root.querySelector('reveal-on-view[data-revealed]') &&
      [
        read('reveal-on-view', 'opacity'),
        read('spring-value', '--spring-value'),
        read('p', '--tween-value'),
      ].every((value) => value === '1');
    for (let frames = 0; !hasPlayed(); frames++) {
      if (frames > 900) throw new Error('The sample never played.');
      await new Promise(requestAnimationFrame);
    }
  });
}

describe('on a page that we do not control', () => {
  it('works when the script is included twice, and once more as a module', async (t) => {
    const again = '<script type="module" src="/dist/tags/reveal-on-view.js"></script>';
    const page = await open(
      t,
      `${SCRIPT}<script>first = Springwire</script>${SAMPLE}${SCRIPT}${again}`,
    );
    await expectSampleToPlay(page);
    assert.equal(await page.evaluate(() => globalThis.first === Springwire), true);
  });

  it('works when another library has one of our tags', async (t) => {
    const theirs = `<script>customElements.define('parallax-layer', class extends HTMLElement {})</script>`;
    await expectSampleToPlay(
      await open(t, `${theirs}${SCRIPT}<parallax-layer>${SAMPLE}</parallax-layer>`),
    );
  });

  it('breaks no strict content security policy', async (t) => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    const others = [
      'parallax-scene',
      'parallax-layer',
      'drag-inertia',
      'fluid-scroll',
      'spring-list',
      'spring-size',
      'scroll-velocity',
      'smooth-scroll',
    ];
    const markup = others.map((tag) => `<${tag}><div data-${tag}>Text</div></${tag}>`).join('');
    const scripts = `${SCRIPT}<script src="/dist/smooth-scroll.min.js"></script>`;
    await expectSampleToPlay(
      await open(t, scripts + SAMPLE + markup, { headers: { 'content-security-policy': policy } }),
    );
  });

  it('leaves content visible and still in a browser that is too old', async (t) => {
    const older =
      '<script>CSS.supports = () => false; delete Document.prototype.adoptedStyleSheets</script>';
    const page = await open(t, `${older}${SCRIPT}<div style="height:200vh"></div>${SAMPLE}`);
    const opacity = await page.$eval(
      'reveal-on-view',
      (element) => getComputedStyle(element).opacity,
    );
    assert.deepEqual([opacity, await page.locator('p[style]').count()], ['1', 0]);
  });

  it('works in an iframe', async (t) => {
    const page = await open(t, '<iframe src="/inner.html"></iframe>', {
      files: { 'inner.html': SCRIPT + SAMPLE },
    });
    await expectSampleToPlay(page.frames()[1]);
  });

  it('works in a shadow root on a right-to-left page', async (t) => {
    const shadow = `<div id="shadow"><template shadowrootmode="open">${SAMPLE}</template></div>`;
    const scan = `<script>Springwire.scan(shadow.shadowRoot)</script>`;
    await expectSampleToPlay(await open(t, `<html dir="rtl">${SCRIPT}${shadow}${scan}`));
  });

  it('works again after going away and coming back', async (t) => {
    const page = await open(t, SCRIPT + SAMPLE, { files: { 'away.html': 'Away' } });
    await page.goto(new URL('away.html', page.url()).href);
    await page.goBack();
    await expectSampleToPlay(page);
  });

  it('gives an editor’s curly quotes and empty paragraphs no effect on a stagger', async (t) => {
    const children = '<p>&nbsp;</p><h2>One</h2><br><p></p><h2>Two</h2>';
    const page = await open(
      t,
      `${SCRIPT}<reveal-on-view stagger=”0.2s” duration=“60s”>${children}</reveal-on-view>`,
    );
    await page.waitForSelector('h2[data-revealed]');
    const delays = await page.evaluate(() =>
      document.getAnimations().map(({ effect }) => effect.getTiming().delay),
    );
    assert.deepEqual(delays, [0, 200]);
  });
});

describe('10,000 elements that come and go', () => {
  /** Counts what is being observed, listened to on the page, and asked for. */
  function countHoldings() {
    const held = new Set();
    const ids = new WeakMap();
    let lastId = 0;
    const idOf = (object) => ids.get(object) ?? ids.set(object, ++lastId).get(object);
    const wrap = ({ prototype }, method, note) => {
      const original = prototype[method];
      prototype[method] = function (...args) {
        note(this ?? window, ...args);
        return original.apply(this, args);
      };
    };
    for (const Observer of [IntersectionObserver, ResizeObserver]) {
      const key = (observer, target) => `${Observer.name} ${idOf(observer)} ${idOf(target)}`;
      wrap(Observer, 'observe', (...args) => held.add(key(...args)));
      wrap(Observer, 'unobserve', (...args) => held.delete(key(...args)));
      wrap(Observer, 'disconnect', (observer) => {
        const start = `${Observer.name} ${idOf(observer)} `;
        for (const each of held) if (each.startsWith(start)) held.delete(each);
      });
    }
    wrap(MutationObserver, 'observe', (observer) => held.add(`MutationObserver ${idOf(observer)}`));
    wrap(MutationObserver, 'disconnect', (observer) =>
      held.delete(`MutationObserver ${idOf(observer)}`),
    );
    const key = (target, type, listener) => `${type} ${idOf(target)} ${idOf(listener)}`;
    wrap(EventTarget, 'addEventListener', (...args) => held.add(key(...args)));
    wrap(EventTarget, 'removeEventListener', (...args) => held.delete(key(...args)));
    const request = requestAnimationFrame;
    const tally = { held, frames: 0, nextFrame: () => new Promise(request) };
    window.requestAnimationFrame = (callback) => ++tally.frames && request(callback);
    return tally;
  }

  async function comeAndGo({ held, ...rest }) {
    const kinds = {
      'spring-value': 'from="0" to="1" damping="0" follow="#lead"',
      'tween-value': 'repeat="infinite" target="b"',
      'scroll-velocity': 'target="b"',
      'reveal-on-view': 'stagger margin="-10px"',
      'parallax-layer': 'spring="slow" media="(min-width: 1px)"',
      'parallax-scene': '',
      'scroll-progress': '',
      'pointer-position': 'margin="10"',
      'drag-inertia': 'bounds="parent"',
      'fluid-scroll': '',
      'spring-list': 'appear',
      'spring-size': '',
      'motion-sequence': '',
      'reveal-text': 'preset="dim"',
      'motion-marquee': 'style="width: 50px"',
      'scroll-steps': '',
      'motion-cycle': 'fit',
      'scroll-track': '',
      'spring-box': 'match="b"',
      'motion-clock': 'follow="#lead"',
    };
    const markup = Object.entries(kinds)
      .flatMap(([tag, attributes]) => [
        `<${tag} ${attributes}><b>Text</b></${tag}>`,
        `<div data-${tag}><b>Text</b></div>`,
      ])
      .join('');
    const stage = document.querySelector('main');
    const references = [];
    const before = new Set(held);
    while (references.length < 10_000) {
      stage.innerHTML = markup.repeat(12);
      references.push(...Array.from(stage.children, (element) => new WeakRef(element)));
      await rest.nextFrame();
      await rest.nextFrame();
    }
    stage.replaceChildren();
    const countAlive = () => references.filter((reference) => reference.deref()).length;
    for (let round = 0; round < 3 || (round < 20 && countAlive()); round++) {
      await rest.nextFrame();
      await globalThis.gc({ execution: 'async' });
    }
    const alive = references.flatMap((reference) => reference.deref()?.cloneNode().outerHTML ?? []);
    return { alive, held: [...held].filter((key) => !before.has(key)) };
  }

  it('are collected, and leave no listener, observer or frame behind', async (t) => {
    const page = await open(
      t,
      `<script>tally = (${countHoldings})()</script>
      ${SCRIPT}<spring-value id="lead" to="1"></spring-value><main></main>`,
    );
    const tally = await page.evaluateHandle('tally');
    assert.deepEqual(await tally.evaluate(comeAndGo), { alive: [], held: [] });
    const requested = await tally.evaluate(async (tally) => {
      const { frames } = tally;
      for (let left = 5; left > 0; left--) await tally.nextFrame();
      return tally.frames - frames;
    });
    assert.equal(requested, 0);
  });
});
