// Effects that each work alone, where two of them meet.
import { expect } from '@open-wc/testing';
import '../../src/components/smooth-scroll/define.js';
import '../../src/define.js';
import { registry } from '../../src/runtime/registry.js';
import { flush } from '../helpers/core.js';
import { FORMS, mountForm } from '../helpers/forms.js';
import { centerOf, engine, mouse } from '../helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  frames,
  gap,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../helpers/page.js';

const leftOf = (element) => Math.round(element.getBoundingClientRect().left) + 0;
const topOf = (element) => Math.round(element.getBoundingClientRect().top) + 0;

describe('In a <scroll-track>', () => {
  useBarePage();
  afterEach(() => history.replaceState(null, '', location.href.split('#')[0]));

  /** It is pinned from 800 px on, and overflows by 800. */
  async function track(form, third = '') {
    const panel = (id, content = '') =>
      `<div id="${id}" style="width: 400px; height: 200px">${content}</div>`;
    const parts = await mountForm(
      form,
      'scroll-track',
      `<a id="link" href="#deep" style="position: fixed">Go</a>${gap(1000)}
      <x-x id="tag" style="width: 400px">${panel('one')}${panel('two')}${panel('three', third)}</x-x>${gap(1000)}`,
    );
    await until(() => parts.tag.offsetHeight === 1000);
    await frames(3);
    return parts;
  }

  for (const form of FORMS) {
    it(`progress and layers along x follow the row, as ${form}`, async () => {
      const { progress, layer } = await track(
        form,
        `<scroll-progress id="progress" axis="x"><parallax-layer id="layer" axis="x" speed="-0.5">A</parallax-layer></scroll-progress>`,
      );
      await scrollPage(800 + 600);
      expect([progress.value, cssNumber(layer, '--parallax-offset')]).to.deep.equal([0.25, -100]);
      await scrollPage(800 + 800);
      expect([progress.value, cssNumber(layer, '--parallax-offset')]).to.deep.equal([0.5, 0]);
    });

    it(`a text is scrubbed by the row, as ${form}`, async () => {
      const { text } = await track(
        form,
        '<reveal-text id="text" scrub offset="start end, start start">One two three</reveal-text>',
      );
      await scrollPage(800 + 400);
      expect(text.value).to.equal(0);
      await scrollPage(800 + 600);
      expect(text.value).to.equal(0.5);
    });
  }

  // Firefox takes no notice of a negative scroll margin, other than at the start.
  for (const block of engine === 'firefox' ? ['start'] : ['start', 'center', 'nearest']) {
    it(`scrollIntoView reaches a panel, with block: ${block}`, async () => {
      const { one, two, three } = await track('tag');
      for (const panel of [three, two, one]) {
        panel.scrollIntoView({ block });
        await frames();
        expect([leftOf(panel), topOf(panel)], panel.id).to.deep.equal([0, 200]);
      }
    });
  }

  it('a link reaches what is inside a panel, each time', async () => {
    const { link, three } = await track('tag', '<h2 id="deep" style="margin: 0">Deep</h2>');
    for (let turn = 0; turn < 2; turn++) {
      await scrollPage(0);
      link.click();
      await until(() => leftOf(three) === 0 && topOf(three) === 200, 3000);
    }
  });

  for (const [name, change, height] of [
    ['padding', ({ tag }) => (tag.style.paddingInline = '50px'), 1000],
    [
      'padding inside its width',
      ({ tag }) => Object.assign(tag.style, { boxSizing: 'border-box', paddingInline: '50px' }),
      1100,
    ],
    ['a gap', ({ tag }) => (tag.style.gap = '20px'), 1040],
    ['a margin', ({ two }) => (two.style.marginLeft = '30px'), 1030],
  ] as const) {
    it(`${name} that comes later counts`, async () => {
      const parts = await track('tag');
      change(parts);
      await frames(5);
      expect(parts.tag.offsetHeight).to.equal(height);
    });
  }
});

describe('What starts on view waits until it can be seen:', () => {
  useBarePage();

  const INNER = {
    'a counter': '<tween-value id="inner" count duration="30">12,000</tween-value>',
    'a spring':
      '<spring-value id="inner" trigger="view" from="0" to="1" duration="30">A</spring-value>',
    'a sequence':
      '<motion-sequence id="inner" trigger="view"><tween-value duration="30">A</tween-value></motion-sequence>',
    'a reveal': '<reveal-on-view id="inner" duration="30">A</reveal-on-view>',
    'a text': '<reveal-text id="inner" duration="30">A b</reveal-text>',
  };
  const CASES = {
    ...Object.fromEntries(
      Object.entries(INNER).map(([name, inner]) => [
        `${name} in a reveal`,
        `<reveal-on-view id="outer" delay="400">${inner}</reveal-on-view>`,
      ]),
    ),
    'a counter in a text':
      '<reveal-text id="outer" delay="400">Over <b id="inner" class="sw-count">12,000</b></reveal-text>',
    'a counter on a reveal':
      '<p id="inner" data-reveal-on-view="delay: 400" data-tween-value="count; duration: 5s">12,000</p>',
  };
  for (const [name, markup] of Object.entries(CASES)) {
    it(name, async () => {
      const { inner, outer = inner } = await mountParts(`${gap(1000)}${markup}${gap(1000)}`);
      const hasBegun = () =>
        inner === outer ? cssNumber(inner, '--tween-value') > 0 : heard.length > 0;
      const heard = record(inner, 'motionstart');
      await scrollPage(800);
      await until(hasBegun);
      const [entrance] = outer.getAnimations({ subtree: outer.matches('reveal-text') });
      expect(entrance?.currentTime ?? Infinity).to.be.at.least(400);
    });
  }

  it('its own delay runs meanwhile', async () => {
    const { both } = await mountParts(
      '<p id="both" class="sw-reveal sw-count sw-delay-600000">5</p>',
    );
    await until(() => both.hasAttribute('data-revealed'));
    await until(
      () =>
        [...registry().running]
          .filter((host) => host.element === both)
          .every((host) => host.isMoving),
      3000,
    );
  });

  it('but not until the entrance around it has ended', async () => {
    const { inner } = await mountParts(
      `<reveal-on-view duration="600s">${INNER['a counter']}</reveal-on-view>`,
    );
    await until(() => inner.value === 12_000);
  });
});

describe('`range` is the numbers that come in', () => {
  for (const tag of ['spring-value', 'tween-value']) {
    for (const type of ['number', 'range']) {
      it(`on a <${tag}> that follows an input of type ${type}`, async () => {
        const { input, value } = await mountParts(
          `<input id="input" type="${type}" max="400" value="200">
          <${tag} id="value" follow="#input" range="0,200" output="80px,40px" name="--size" duration="20"></${tag}>`,
        );
        expect(cssNumber(value, '--size')).to.equal(40);
        input.value = '100';
        input.dispatchEvent(new Event('input', { bubbles: true }));
        await until(() => cssNumber(value, '--size') === 60, 2000);
      });
    }
  }

  it('for the `values` of a tween, unless it lies between them and an `output`', async () => {
    const { plain, mapped } = await mountParts(
      `<input id="input" type="number" value="0.5">
      <tween-value id="plain" follow="#input" range="0, 2" values="0, 100"></tween-value>
      <tween-value id="mapped" follow="#input" values="0, 100" range="0, 100" output="0, 8"></tween-value>`,
    );
    expect([plain, mapped].map((each) => cssNumber(each, '--tween-value'))).to.deep.equal([25, 4]);
  });
});

describe('An item of a <motion-marquee>', () => {
  useBarePage();

  const ITEMS = {
    tag: '<spring-value class="item" duration="30">A</spring-value>',
    attribute: '<b class="item" data-spring-value="duration: 30">A</b>',
    pointer: '<pointer-position class="item" duration="30">A</pointer-position>',
  };
  for (const [name, item] of Object.entries(ITEMS)) {
    it(`answers the mouse by itself each time that it passes: ${name}`, async () => {
      const { tag } = await mountParts(
        `<style>.item { width: 100px } .item:hover { --spring-to: 1 }</style>
        <motion-marquee id="tag" paused style="width: 300px; margin-top: 50px">${item}</motion-marquee>`,
      );
      const variable = name === 'pointer' ? '--pointer-hover' : '--spring-value';
      const values = () => `${[...tag.children].map((each) => cssNumber(each, variable))}`;
      for (const [index, expected] of [
        [1, '0,1,0,0'],
        [0, '1,0,0,0'],
      ] as const) {
        const { x, y } = centerOf(tag.children[index]);
        await mouse.move(x, y);
        await until(() => values() === expected, 3000);
      }
    });
  }
});

describe('The children of a <spring-list> glide', () => {
  useBarePage();

  for (const style of [
    'display: flex; justify-content: center',
    'display: flex; justify-content: end',
    'display: flex; justify-content: space-between',
    'display: flex; width: fit-content; margin: auto',
    'display: flex; position: fixed; left: 50%; translate: -50%',
    'display: inline-flex; float: right',
    'display: flex; flex-direction: column; justify-content: center; height: 400px',
    'display: grid; grid-auto-flow: column',
    'display: flex; justify-content: center; direction: rtl',
  ]) {
    it(`with ${style}, also if that comes after the start`, async () => {
      const item = '<p style="padding: 1em">An item</p>';
      const { list } = await mountParts(
        `<spring-list id="list" stiffness="0.5" style="display: flex">${item.repeat(3)}</spring-list>`,
      );
      list.style.cssText = style;
      await frames();
      const children = [...list.children];
      const places = () => children.flatMap((child) => [leftOf(child), topOf(child)]);
      const before = places();
      list.insertAdjacentHTML('beforeend', item);
      await frames(3);
      places().forEach((place, index) => expect(place).to.be.closeTo(before[index], 2));
      expect(list.hasAttribute('data-moving')).to.equal(true);
    });
  }
});

describe('What a visitor can reach', () => {
  useBarePage();
  const warnings = captureWarnings();

  it('a reveal that waits takes no click from a menu over it', async () => {
    const { menu } = await mountParts(
      `<div id="menu" style="position: absolute; top: 0; width: 100px; height: 100px"></div>
      <motion-sequence trigger="manual"><reveal-on-view><a href="#" style="display: block; height: 100px">A</a></reveal-on-view></motion-sequence>`,
    );
    expect(document.elementFromPoint(50, 50)).to.equal(menu);
  });

  for (const command of ['toggle', 'play', 'replay', 'next']) {
    it(`--sw-${command} for a plain element sets no state, and says what it works on`, async () => {
      const { button } = await mountParts(
        `<main id="site"></main><button id="button" commandfor="site" command="--sw-${command}"></button>`,
      );
      await frames(3);
      button.click();
      await flush();
      expect(button.getAttributeNames()).to.deep.equal(['id', 'commandfor', 'command']);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/<main id="site"> cannot obey it. It works on </);
    });
  }

  const IMAGE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80"/>')}`;
  for (const [name, content] of Object.entries({
    'an image': `<img src="${IMAGE}" alt="" style="display: block">`,
    'a link': '<a href="#" style="display: block; height: 80px">Link</a>',
    'selected text': '<p style="margin: 0; font: 80px/1 monospace">MMM</p>',
  })) {
    it(`a quick drag of ${name} stays under the pointer`, async () => {
      const { tag } = await mountParts(
        `<drag-inertia id="tag" style="width: 80px">${content}</drag-inertia>`,
      );
      getSelection().selectAllChildren(tag);
      if (name !== 'selected text') getSelection().removeAllRanges();
      await mouse.move(40, 40);
      await mouse.down();
      for (const x of [73, 140, 190, 240]) await mouse.move(x, 40);
      await frames();
      getSelection().removeAllRanges();
      expect([leftOf(tag), tag.hasAttribute('data-dragging')]).to.deep.equal([200, true]);
    });
  }
});

describe('A copy of the marker that hides', () => {
  useBarePage();

  it('does not hide a group, or a child that has been copied out of one', async () => {
    const { root, group, child } = await mountParts(
      `<div id="group" data-reveal-on-view="stagger" data-sw-waiting>${gap(1000)}<p id="child">A</p></div>`,
    );
    const copy = child.cloneNode(true);
    root.prepend(copy);
    await frames();
    expect([group, child, copy].map((each) => cssNumber(each, 'opacity'))).to.deep.equal([1, 0, 1]);
  });
});

describe('Of two <smooth-scroll>', () => {
  const warnings = captureWarnings();

  it('the one that a router swaps in takes over, with no warning', async () => {
    const { root } = await mountParts('<smooth-scroll></smooth-scroll>');
    root.innerHTML = '<smooth-scroll></smooth-scroll>';
    await frames();
    expect([!!root.firstChild.lenis, warnings]).to.deep.equal([true, []]);
  });

  it('the second warns, and takes over when the first has gone', async () => {
    const { root } = await mountParts('<smooth-scroll></smooth-scroll>'.repeat(2));
    expect([!!root.lastChild.lenis, warnings.length]).to.deep.equal([false, 1]);
    root.firstChild.remove();
    await frames();
    expect(!!root.lastChild.lenis).to.equal(true);
  });
});
