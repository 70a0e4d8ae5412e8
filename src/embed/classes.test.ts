import { expect } from '@open-wc/testing';
import { flush } from '../../test/helpers/core.js';
import {
  captureWarnings,
  cssNumber,
  frames,
  gap,
  mount,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../test/helpers/page.js';
import '../define.js';
import { classForm } from './classes.js';

const TAGS = ['reveal-on-view', 'reveal-text', 'tween-value', 'parallax-layer'];

/** The options of each effect that a list of classes stands for. */
function read(className) {
  const optionsOf = classForm.read(Object.assign(document.createElement('p'), { className }));
  const found = TAGS.filter((tag) => optionsOf?.(tag));
  return Object.fromEntries(found.map((tag) => [tag, JSON.parse(JSON.stringify(optionsOf(tag)))]));
}

const isRevealed = (element) => element.hasAttribute('data-revealed');
const isWaiting = (element) => cssNumber(element, 'opacity') === 0;

describe('the class form', () => {
  const warnings = captureWarnings();
  useBarePage();

  for (const [classes, expected] of Object.entries({
    'sw-reveal': { 'reveal-on-view': { once: true } },
    'card sw-repeat sw-reveal-zoomIn sw-stagger': {
      'reveal-on-view': { preset: 'zoomIn', stagger: true, once: false },
    },
    'sw-reveal sw-reveal-fade sw-delay-5 sw-duration-0': {
      'reveal-on-view': { preset: 'fade', once: true, delay: '5ms', duration: '0ms' },
    },
    'sw-lines sw-reveal-fade sw-stagger': {
      'reveal-text': { by: 'lines', preset: 'fade', once: true },
    },
    'sw-count sw-duration-900 sw-repeat': { 'tween-value': { count: true, duration: '900ms' } },
    'sw-parallax': { 'parallax-layer': { speed: -0.2 } },
    'sw-parallax-35 sw-reveal sw-duration-800': {
      'reveal-on-view': { once: true, duration: '800ms' },
      'parallax-layer': { speed: -0.35 },
    },
    'sw-delay-100 sw-duration-100 sw-stagger sw-repeat': {},
    'sw-tilt sw-counter sw-revealed sw-reveal- sw-parallax-fast xsw-reveal sw-words-2': {},
  })) {
    it(`reads "${classes}"`, () => expect(read(classes)).to.deep.equal(expected));
  }

  it('reveals once, or again with sw-repeat, and leaves the markup as it is', async () => {
    const { once, again } = await mountParts(
      `${gap(2000)}<p id="once" class="sw-reveal sw-duration-20">A</p>
      <p id="again" class="sw-reveal-fade sw-duration-20 sw-repeat">B</p>`,
    );
    expect([once, again].map(isWaiting)).to.deep.equal([true, true]);
    await scrollPage(2000);
    await until(() => [once, again].every((each) => cssNumber(each, 'opacity') === 1));
    await scrollPage(0);
    await until(() => isWaiting(again));
    expect(isWaiting(once)).to.be.false;
    expect(once.getAttributeNames()).to.have.members(['id', 'class', 'data-revealed']);
    expect(once.className).to.equal('sw-reveal sw-duration-20');
    expect(warnings).to.deep.equal([]);
  });

  it('splits text, counts, and moves a layer as the attributes do', async () => {
    const { words, count, byClass, byAttribute } = await mountParts(
      `<p id="words" class="sw-words sw-duration-9000">One two three</p>
      <p id="count" class="sw-count sw-delay-9000">1,200+</p>
      <div style="display: flex"><p id="byClass" class="sw-parallax-50">A</p>
      <p id="byAttribute" data-parallax-layer="-0.5">B</p></div>${gap(3000)}`,
    );
    await until(() => words.querySelectorAll('[data-piece]').length === 3);
    expect(count.querySelector('[data-sw-drawn]').shadowRoot.textContent).to.equal('0+');
    await scrollPage(40);
    expect(cssNumber(byClass, '--parallax-offset')).to.equal(20);
    expect(cssNumber(byAttribute, '--parallax-offset')).to.equal(20);
    expect(warnings).to.deep.equal([]);
  });

  it('plays the author’s own keyframes, confined, and takes no option from a name', async () => {
    const { own } = await mountParts(
      `<style>@keyframes popIn { from { rotate: 9deg; z-index: 5 } }</style>
      <p id="own" class="sw-reveal-popIn sw-duration-9000">A</p>
      <p class="sw-reveal-fade;target:body">B</p>`,
    );
    await until(() => isRevealed(own));
    const [first] = own.getAnimations()[0].effect.getKeyframes();
    expect(first).to.include({ rotate: '9deg' }).and.not.have.property('zIndex');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('preset is "fade;target:body"');
  });

  it('gives way wholly to the tag or attribute of the same effect, and to off', async () => {
    const { tag, attribute, motion, refused, off } = await mountParts(
      `<reveal-on-view id="tag" class="sw-reveal sw-delay-9000" duration="8000">A</reveal-on-view>
      <p id="attribute" class="sw-reveal sw-delay-9000" data-reveal-on-view="duration: 8000">B</p>
      <p id="motion" class="sw-reveal sw-delay-9000" data-motion='{"duration":8000}'>C</p>
      <p id="refused" class="sw-reveal" data-reveal-on-view="false">D</p>
      <div data-springwire="off"><p id="off" class="sw-reveal">E</p></div>`,
    );
    await until(() => [tag, attribute, motion].every(isRevealed));
    for (const each of [tag, attribute, motion]) {
      const ends = each.getAnimations().map(({ effect }) => effect.getComputedTiming().endTime);
      expect(ends).to.deep.equal([8000]);
    }
    for (const each of [refused, off]) expect(isRevealed(each) || isWaiting(each)).to.be.false;
  });

  it('reads classes when it first sees an element, and still ends with it', async () => {
    const { early, late } = await mountParts(
      `${gap(2000)}<div><p id="early" class="sw-reveal">A</p></div><p id="late">B</p>`,
    );
    early.className = 'rewritten';
    late.className = 'sw-reveal';
    await frames();
    expect([early, late].map(isWaiting)).to.deep.equal([true, false]);
    early.parentElement.remove();
    await flush();
    expect(early.getAttributeNames()).to.deep.equal(['id', 'class']);
  });

  it('starts an element that is added later, and takes the defaults around it', async () => {
    const holder = await mount('<div data-reveal-defaults="duration: 7000"></div>');
    holder.innerHTML = '<p class="sw-reveal">A</p>';
    const heard = record(holder.firstChild, 'reveal');
    await until(() => heard.length);
    expect(holder.firstChild.getAnimations()[0].effect.getTiming().duration).to.equal(7000);
  });
});
