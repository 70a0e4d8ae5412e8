// Every option of the plain effects ends the same through the loader as with the whole script.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toKebabCase } from '../../dist/dom/case.js';
import { filesArrived, gap, LOADER, open, WHOLE } from './built.mjs';

const QUICK = { stiffness: '2000', damping: '80' };

/** A value for each option, with any others that it needs in order to show. */
const SHARED = {
  disabled: 'true',
  media: '(max-width: 1px)',
  reducedMotion: 'always',
  target: 'b',
  name: '--mine',
  duration: '90',
  delay: '50',
  easing: 'easeInQuad',
  at: '+200',
  spring: 'stiff',
  stiffness: '900',
  tension: '900',
  damping: ['60', { stiffness: '2000' }],
  friction: ['60', { stiffness: '2000' }],
  mass: ['0.5', QUICK],
  clamp: ['true', { stiffness: '900' }],
  precision: ['0.2', QUICK],
  bounce: ['0.2', { duration: '90' }],
};

const EFFECTS = {
  'reveal-on-view': {
    plain: { duration: '60' },
    values: {
      preset: 'tumble',
      distance: '80',
      once: 'true',
      exit: 'true',
      stagger: '20',
      threshold: '0.9',
      margin: '0 0 -100px',
      target: ['b', { name: '--mine' }],
      scrub: 'true',
      offset: ['start end, start 10%', { scrub: 'true' }],
    },
  },
  'parallax-layer': {
    plain: {},
    values: {
      speed: '0.5',
      cover: 'true',
      still: 'true',
      max: '5',
      page: '1',
      factor: '2',
      sticky: '0, 1',
      axis: 'x',
      scroller: 'html',
    },
  },
  'tween-value': {
    plain: { count: 'true', duration: '60' },
    values: {
      values: ['2px, 7px', { count: 'false' }],
      count: 'false',
      times: ['0, 0.5', { follow: 'input' }],
      repeat: '1',
      repeatType: ['reverse', { repeat: '1' }],
      repeatDelay: ['30', { repeat: '1' }],
      range: ['0, 2400', { output: '0, 10' }],
      output: '0, 10',
      extrapolate: 'clamp',
      follow: 'input',
      channel: ['progress', { follow: '#leader' }],
      trigger: 'manual',
      paused: 'true',
      text: ['true', { count: 'false' }],
      roll: 'true',
      decimals: ['2', { text: 'true', count: 'false' }],
      grouping: ['false', { text: 'true', count: 'false', values: '0, 5000' }],
    },
  },
};

const asAttributes = (options) =>
  Object.entries(options).map(([name, value]) => [toKebabCase(name), value]);
const asText = (options) =>
  asAttributes(options)
    .map((pair) => pair.join(': '))
    .join('; ');

const CONTENT = '<p><b>1,200</b> one</p><input type="range" value="30">';

const markupOf = (tag, options) => `<style>@keyframes tumble { from { rotate: 9deg } }</style>
  <input type="range" value="25"><p id="leader"></p>${gap(1000)}
  <${tag} id="tag" ${asAttributes(options)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')}>${CONTENT}</${tag}>
  <div id="attribute" data-${tag}="${asText(options)}">${CONTENT}</div>${gap(1000)}`;

/** In the page: scrolls the two elements in, and gives all that a visitor or a script could tell of them. */
async function playOut() {
  const elements = ['#tag', '#attribute'].map((id) => document.querySelector(id));
  const played = new Map(elements.map((element) => [element, []]));
  const { animate } = Element.prototype;
  Element.prototype.animate = function (keyframes, timing) {
    const owner = this.closest('#tag, #attribute');
    if (timing?.easing) played.get(owner)?.push([keyframes, timing]);
    return animate.call(this, keyframes, timing);
  };
  const look = (element) => ({
    attributes: [...element.attributes]
      .map(({ name, value }) => `${name}=${value.split('; ').sort()}`.replaceAll(';', ''))
      .sort(),
    text: element.innerText + (element.shadowRoot?.textContent ?? ''),
    styles: ['opacity', 'translate', 'scale'].map((name) => getComputedStyle(element)[name]),
    children: [...element.children].map(look),
  });
  const whenOpen = document[Symbol.for('springwire.loader')];
  const isBusy = () =>
    whenOpen?.(() => {}) ||
    elements.some(({ dataset }) => 'moving' in dataset && !elements[0].paused);
  scrollTo(0, 800);
  for (let still = 0, last; still < 8;) {
    await new Promise(requestAnimationFrame);
    const now = JSON.stringify(elements.map(look));
    still = now === last && !isBusy() ? still + 1 : 0;
    last = now;
  }
  return elements.map((element) => ({ ...look(element), played: played.get(element) }));
}

async function endOf(t, head, tag, atStart, later) {
  const { page } = await open(t, head, markupOf(tag, atStart), { expected: /^Springwire: </ });
  await page.waitForLoadState();
  await filesArrived(page);
  if (later) {
    await page.evaluate(
      ([tag, attributes, text]) => {
        for (const pair of attributes) document.querySelector('#tag').setAttribute(...pair);
        document.querySelector('#attribute').setAttribute(`data-${tag}`, text);
      },
      [tag, asAttributes(later), asText(later)],
    );
  }
  const elements = await page.evaluate(playOut);
  const events = await page.evaluate(() => window.heard);
  await page.close();
  return {
    elements,
    reveals: Object.entries(events)
      .filter(([name]) => name.startsWith('reveal'))
      .sort(),
  };
}

for (const [tag, { plain, values }] of Object.entries(EFFECTS)) {
  const { options } = await import(`../../dist/components/${tag}/options.js`);

  describe(`an option of ${tag} ends the same through the loader`, { concurrency: 2 }, () => {
    for (const name of Object.keys(options)) {
      it(`${name}, given at the start and set later`, async (t) => {
        const [value, others] = [values[name] ?? SHARED[name]].flat();
        assert.ok(value, `This test has no value for ${name}.`);
        const all = { ...plain, ...others, [name]: value };
        for (const [atStart, later] of [[all], [plain, all]]) {
          const [loaded, whole] = await Promise.all(
            [LOADER, WHOLE].map((head) => endOf(t, head, tag, atStart, later)),
          );
          assert.deepEqual(loaded, whole);
        }
      });
    }
  });
}
