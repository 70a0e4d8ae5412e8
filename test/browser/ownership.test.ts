// An element's styles, attributes and children are the author's, and may change under us.
import { expect } from '@open-wc/testing';
import { createApp, nextTick, ref } from 'vue';
import '../../src/define.js';
import { flush } from '../helpers/core.js';
import { centerOf, mouse } from '../helpers/input.js';
import { MORPHS } from '../helpers/morph.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  expectStyles,
  frames,
  gap,
  mount,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../helpers/page.js';

const placeOf = (element: Element) => {
  const { left, top } = element.getBoundingClientRect();
  return [left, top].map(Math.round);
};

/** Attributes in a fixed order, and styles as they were computed. */
const pictureOf = (root: Element) =>
  [...root.querySelectorAll<HTMLElement>('*')].map((each) => [
    each.getAttributeNames().sort(),
    [...each.style].sort().map((name) => each.style.getPropertyValue(name)),
    getComputedStyle(each).opacity,
    placeOf(each),
  ]);

describe('On an element that others change too', () => {
  useBarePage();
  const warnings = captureWarnings();

  const PAGE = `
    <spring-value to="1" style="opacity: var(--spring-value, 0)">Shown</spring-value>
    <div data-fluid-scroll="x"><div style="width: 3000px">Wide</div></div>
    <h1 data-parallax-layer="-0.3">Layer</h1>
    <drag-inertia x="40" style="width: 100px">Drag</drag-inertia>
    <p data-reveal-on-view="duration: 20">Near</p>
    <scroll-progress page></scroll-progress>${gap(3000)}
    <reveal-on-view stagger><p>Far</p></reveal-on-view>`;

  for (const [name, morph] of Object.entries(MORPHS)) {
    it(`has all that it wrote back before the next paint, after ${name}`, async () => {
      const { root } = await mountParts(PAGE);
      await scrollPage(50);
      await until(() => !root.querySelector('[data-moving]'));
      const before = pictureOf(root);
      morph(root, PAGE);
      await Promise.resolve();
      expect(pictureOf(root)).to.deep.equal(before);
      expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
      await expectAsleep();
    });

    it(`does not stay hidden when ${name} brings back a snapshot from before its entrance`, async () => {
      const { root, tag } = await mountParts(
        `${gap(1000)}<p id="tag" data-reveal-on-view="duration: 20">Text</p>`,
      );
      const snapshot = root.innerHTML;
      await scrollPage(1000);
      await until(() => tag.matches('[data-revealed]:not([data-moving])'));
      morph(root, snapshot);
      await flush();
      expectStyles(tag, { opacity: '1' });
    });
  }

  it('gives back the value that the author wrote last', async () => {
    const { tag } = await mountParts(
      '<spring-value id="tag" name="opacity" to="0.5" style="opacity: 0.1"></spring-value>',
    );
    tag.style.opacity = '0.2';
    await flush();
    expect(tag.style.opacity).to.equal('0.5');
    tag.remove();
    await flush();
    expect(tag.style.opacity).to.equal('0.2');
  });

  it('keeps drawing frames when another script wipes whatever it writes', async () => {
    const { tag } = await mountParts('<spring-value id="tag" to="1"></spring-value>');
    let wipes = 0;
    const wipe = () => tag.hasAttribute('style') && ++wipes && tag.removeAttribute('style');
    const rival = new MutationObserver(wipe);
    rival.observe(tag, { attributes: true });
    wipe();
    await frames(3);
    rival.disconnect();
    await frames(2);
    expect(wipes).to.be.within(2, 2000);
    expect(cssNumber(tag, '--spring-value')).to.equal(1);
  });

  const LAYER = 'id="tag" data-parallax-layer="-0.5"';
  const BOX = 'position: absolute; left: 400px; top: 300px; width: 200px; height: 100px; margin: 0';
  const CENTRED = {
    'a layered rule': `<style>@layer utilities { #tag { translate: -50% -50% } }</style><h1 ${LAYER} style="${BOX}"></h1>`,
    'an inline style': `<h1 ${LAYER} style="${BOX}; translate: -50% -50%"></h1>`,
  };
  for (const [name, markup] of Object.entries(CENTRED)) {
    it(`adds its movement to a translate from ${name}`, async () => {
      const { tag } = await mountParts(markup + gap(3000));
      expect(placeOf(tag)).to.deep.equal([300, 250]);
      await scrollPage(100);
      expect(placeOf(tag)).to.deep.equal([300, 200]);
      tag.removeAttribute('data-parallax-layer');
      await flush();
      expect([placeOf(tag), tag.getAnimations()]).to.deep.equal([[300, 150], []]);
    });
  }

  it('adds to a translate that the author gives it later', async () => {
    const { tag, root } = await mountParts(
      `<style>.on #tag { translate: 30px }</style><h1 ${LAYER} style="${BOX}"></h1>${gap(3000)}`,
    );
    await scrollPage(100);
    root.className = 'on';
    await frames();
    expect(placeOf(tag)).to.deep.equal([430, 250]);
  });

  it('does not take the movement that a clone carries for the author’s', async () => {
    const { tag, root } = await mountParts(`<h1 ${LAYER} style="${BOX}"></h1>${gap(3000)}`);
    await scrollPage(100);
    const clone = root.appendChild(tag.cloneNode());
    await frames(3);
    expect(placeOf(clone)).to.deep.equal(placeOf(tag));
  });

  it('adds up the movements of two effects', async () => {
    const { tag } = await mountParts(
      `<h1 ${LAYER} data-drag-inertia="x: 30" style="${BOX}"></h1>${gap(3000)}`,
    );
    await scrollPage(100);
    expect(placeOf(tag)).to.deep.equal([430, 250]);
  });

  it('stays under the pointer, whatever transition the author gave it', async () => {
    const { tag } = await mountParts(
      `<drag-inertia id="tag" style="${BOX}; transition: all 10s"></drag-inertia>`,
    );
    const { x, y } = centerOf(tag);
    await mouse.move(x, y);
    await mouse.down();
    for (const way of [100, 300]) await mouse.move(x - way, y);
    await frames();
    expect(placeOf(tag)).to.deep.equal([100, 300]);
  });

  for (const css of [
    '.fixed { position: fixed }',
    '@layer base, utilities; @layer utilities { .fixed { position: fixed } }',
  ]) {
    it(`yields to ${css}`, async () => {
      const { list, plain } = await mountParts(
        `<style>${css}</style><ul id="list" class="fixed" data-spring-list></ul><ul id="plain" data-spring-list></ul>`,
      );
      expectStyles(list, { position: 'fixed' });
      expectStyles(plain, { position: 'relative' });
    });
  }

  it('yields to a layer that arrives later', async () => {
    const { list, root } = await mountParts('<ul id="list" data-spring-list></ul>');
    root.insertAdjacentHTML(
      'beforeend',
      '<style>@layer late { #list { position: fixed } }</style>',
    );
    await until(() => getComputedStyle(list).position === 'fixed');
    expectStyles(list, { position: 'fixed' });
  });

  for (const tag of ['spring-value', 'spring-list', 'fluid-scroll', 'motion-clock']) {
    it(`is hidden as a closed popover, and fixed as an open one: <${tag}>`, async () => {
      const element = await mount(`<${tag} popover>Text</${tag}>`);
      expectStyles(element, { display: 'none' });
      element.showPopover();
      expectStyles(element, { position: 'fixed' });
    });
  }

  it('returns to its defaults when Vue binds undefined', async () => {
    const container = await mount('<div></div>');
    const bound = ref<any>({ number: 2, name: '--mine' });
    const app = createApp({
      setup: () => ({ bound }),
      template: `<reveal-on-view :duration="bound.number"></reveal-on-view>
        <motion-clock :scale="bound.number"></motion-clock>
        <parallax-layer :speed="bound.number"></parallax-layer>
        <scroll-velocity :max-velocity="bound.number" :maxVelocity="bound.number"></scroll-velocity>
        <spring-value :name="bound.name"></spring-value>`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
    app.mount(container);
    await flush();
    warnings.length = 0;
    bound.value = {};
    await nextTick();
    await flush();
    ['duration', 'scale', 'speed', 'maxVelocity', 'name'].forEach((name, index) => {
      const element = container.children[index];
      expect(element[name], name).to.equal(document.createElement(element.localName)[name]);
    });
    expect(warnings).to.deep.equal([]);
    app.unmount();
  });

  it('shows, with one entrance, while viewmotion’s style sheet is still linked', async () => {
    const { near, far } = await mountParts(`<style>
        [data-motion]:not(.motion-in) { opacity: 0 }
        [data-motion].motion-in { animation: old 100s both }
        @keyframes old { from { opacity: 0 } }
      </style><p id="near" data-motion='{"duration": 20}'>Near</p>${gap(2000)}<p id="far" data-motion='{"duration": 20}'>Far</p>`);
    await until(() => near.matches('[data-revealed]:not([data-moving])'));
    expectStyles(near, { opacity: '1' });
    expectStyles(far, { opacity: '0' });
    await scrollPage(2000);
    await until(() => far.matches('[data-revealed]:not([data-moving])'));
    expectStyles(far, { opacity: '1' });
  });

  for (const name of ['parallax-layer', 'drag-inertia']) {
    it(`says why data-${name} cannot move an inline element`, async () => {
      await mountParts(`<span data-${name}>Text</span><img data-${name} alt="">`);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('display: inline');
    });
  }
});
