// Markup from a stranger neither hangs the page nor reaches outside its element.
import { expect } from '@open-wc/testing';
import {
  captureWarnings,
  cssNumber,
  frames,
  gap,
  mountParts,
  until,
} from '../../test/helpers/page.js';
import '../define.js';

const isClipped = () =>
  [document.documentElement, document.body].some(
    (box) => getComputedStyle(box).overflowX !== 'visible',
  );

describe('A stranger’s selector', () => {
  const warnings = captureWarnings();
  const PAGE =
    '<input type="hidden" name="token" value="key"><spring-value id="source" class="source" to="7" lang="fr"></spring-value>';
  const comment = (options: object) =>
    mountParts(
      `${PAGE}<div class="outer" data-secret="k"><p id="tag" class="card" data-spring-value='${JSON.stringify(options)}'><b id="bold" title="a, b">B</b><i>I</i></p></div>`,
    );

  const DEEP = `${':is('.repeat(14)}x${' *)'.repeat(14)}`;
  const REFUSED = [
    ':root:has([name=token][value^=k]) b',
    'b:is([data-secret^=k] *)',
    'b:not(:not([data-secret] > * > *))',
    'b:nth-child(1 of [data-secret] *)',
    ':scope:nth-child(1) b',
    'b:lang(en)',
    'b:is([data-secret]/**/>*>*)',
    'b:is([data-secret] *',
    '* * * * * * * b',
    DEEP,
  ];
  for (const target of REFUSED) {
    it(`is refused: ${target.slice(0, 50)}`, async () => {
      const { bold } = await comment({ to: 1, target });
      expect(bold.getAttribute('style')).to.equal(null);
      expect(warnings[0]).to.match(/target is .* must be a (simple|CSS) selector/);
    });
  }

  for (const target of [
    '[data-secret^=k] b',
    '.outer b',
    'i + b, .outer > p > b',
    '[name=token] ~ div b',
  ]) {
    it(`matches nothing by what is outside: ${target}`, async () => {
      const { bold } = await comment({ to: 1, target });
      expect(bold.getAttribute('style')).to.equal(null);
      expect(warnings[0]).to.contain('must match an element');
    });
  }

  for (const target of [
    'b',
    ':scope > b',
    '.card > b',
    'u, p b',
    '[title="a, b"]',
    ':not(i, :is(u)):nth-child(2n + 1)',
  ]) {
    it(`finds what is inside: ${target}`, async () => {
      const { bold } = await comment({ to: 1, target });
      expect([bold.style.getPropertyValue('--spring-value'), warnings]).to.deep.equal(['1', []]);
    });
  }

  const SOURCES = {
    '#source': 7,
    'div > spring-value.source': 7,
    '[lang=fr]': 0,
    '[value^=k] + *': 0,
    'input + *': 0,
  };
  for (const [follow, value] of Object.entries(SOURCES)) {
    it(`${value ? 'finds' : 'does not find'} a source outside by ${follow}`, async () => {
      const { tag } = await comment({ follow });
      expect([cssNumber(tag, '--spring-value'), warnings.length]).to.deep.equal([
        value,
        value ? 0 : 1,
      ]);
    });
  }

  it('is refused at once if it nests deeply, on a tag as well', async () => {
    await mountParts(
      `${'<div>'.repeat(30)}<spring-value follow="${DEEP}"></spring-value><p data-spring-value="follow: ${DEEP}">`,
    );
    expect(warnings).to.have.length(2);
  });

  it("still follows the page's own data-current, which only <scroll-steps> passes over", async () => {
    const { bold } = await comment({ to: 1, target: 'b:not([data-current])' });
    bold.dataset.current = '';
    await frames();
    expect(bold.style.getPropertyValue('--spring-value')).to.equal('');

    const { steps } = await mountParts(
      '<div id="steps" data-scroll-steps="p:not([data-current])"><p>A</p></div>',
    );
    await frames(5);
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(steps, { subtree: true, attributes: true });
    await frames(5);
    observer.disconnect();
    expect([steps.dataset.step, changes.length]).to.deep.equal(['0', 0]);
  });

  it('cannot keep itself busy by matching what it writes', async () => {
    const { bold } = await comment({ to: 1, target: 'b:not([style])' });
    let changes = 0;
    new MutationObserver(() => changes++).observe(bold, { attributes: true });
    await frames(4);
    expect(changes).to.equal(0);
  });
});

describe('A stranger’s names', () => {
  it('stand in for no member of the document or of a form', async () => {
    const { tag } = await mountParts(`<img name="host" alt=""><form>
      <input name="parentElement"><input name="assignedSlot"><input name="matches">
      <spring-value id="tag" follow="#source"></spring-value></form><spring-value id="source" to="2"></spring-value>`);
    expect(tag.value).to.equal(2);
  });
});

describe('A stranger’s entrance', () => {
  for (const options of [
    'damping: 0.001; stiffness: 900',
    'bounce: 0.999999; duration: 500',
    'damping: 0; mass: 1e6',
  ]) {
    it(`has an easing of bounded length, with ${options}`, async () => {
      const { tag } = await mountParts(`<p id="tag" data-reveal-on-view="${options}">Text</p>`);
      await until(() => tag.getAnimations().length);
      expect(tag.getAnimations()[0].effect.getTiming().easing.split(',').length).to.be.within(
        50,
        513,
      );
    });
  }

  it('restyles nothing outside while it waits, and stays in its place', async () => {
    const { tag } = await mountParts(
      '<p id="tag" data-reveal-on-view="slide-right; delay: 1e9">Text</p>',
    );
    await until(() => tag.hasAttribute('data-moving'));
    const { opacity, translate } = getComputedStyle(tag);
    expect([isClipped(), opacity, translate]).to.deep.equal([false, '0', 'none']);
  });

  const ENDLESS = {
    'is long':
      '<p data-reveal-on-view="slide-right; delay: 50; duration: 1e9; distance: 900">Text</p>',
    'is in a long sequence':
      '<div data-motion-sequence><p data-reveal-on-view="slide-right; duration: 1e9; distance: 900">Text</p></div>',
  };
  for (const [name, markup] of Object.entries(ENDLESS)) {
    it(`clips the page only for a while, and does not widen it, if it ${name}`, async () => {
      await mountParts(markup);
      await until(isClipped);
      await until(() => !isClipped());
      expect(document.documentElement.scrollWidth).to.be.at.most(innerWidth);
    });
  }

  it('gives no scrollbar to a box that it ends', async () => {
    const { main, tag } = await mountParts(
      `<main id="main" style="overflow-x: hidden"><div id="tag" data-reveal-on-view="duration: 1e6">${gap(50)}</div></main>`,
    );
    await until(() => tag.hasAttribute('data-moving'));
    expect(getComputedStyle(main).overflowY).to.match(/hidden|clip/);
  });
});

describe('A stranger’s markup', () => {
  it('does not become the source of the author’s tag from a region that is off', async () => {
    const { tag } =
      await mountParts(`<div data-springwire="off"><input class="heat" value="0"></div>
      <input class="heat" value="9"><spring-value id="tag" follow=".heat"></spring-value>`);
    expect(tag.value).to.equal(9);
  });

  for (const place of ['factor: 1000', 'page: 1000', 'sticky: 900, 1000']) {
    it(`does not lengthen the author’s scene by ${place}`, async () => {
      const { scene } =
        await mountParts(`<parallax-scene id="scene" pages="2" style="height: 200px">
        <p style="margin: 0" data-parallax-layer="speed: 0; ${place}">Comment</p></parallax-scene>`);
      expect(scene.scrollHeight).to.equal(400);
    });
  }

  it('cannot cover the page or show a picture by the author’s keyframes', async () => {
    const { tag } = await mountParts(`<style>@keyframes curtain {
        from, to { position: fixed; z-index: 9; color: red; background-image: url(data:,) } }</style>
      <p id="tag" data-reveal-on-view="preset: curtain; duration: 99s">Comment</p>`);
    await until(() => tag.matches('[data-moving]'));
    const { position, zIndex, color, backgroundImage } = getComputedStyle(tag);
    expect([position, zIndex, color, backgroundImage]).to.deep.equal([
      'static',
      'auto',
      'rgb(255, 0, 0)',
      'none',
    ]);
  });
});
