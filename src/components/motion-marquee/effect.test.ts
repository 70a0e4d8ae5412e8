import { expect } from '@open-wc/testing';
import { flush, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { centerOf, itWith, keys, mouse, setPrint } from '../../../test/helpers/input.js';
import { MORPHS } from '../../../test/helpers/morph.js';
import {
  expectAsleep,
  frames,
  mountParts,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import { advance } from '../../index.js';

const copiesOf = (tag: Element): HTMLElement[] => [
  ...tag.querySelectorAll<HTMLElement>(':scope > [data-marquee-copy]'),
];
const leftOf = (element: Element) => Math.round(element.getBoundingClientRect().left);
const item = (id = '', width = 90) => `<b ${id && `id="${id}"`} style="width: ${width}px">Item</b>`;
const marquee = (content: string, attributes = '', style = '') =>
  mountParts(
    `<motion-marquee id="tag" ${attributes} hover="none" style="width: 400px; gap: 10px; ${style}">${content}</motion-marquee>`,
  );

describe('<motion-marquee>', () => {
  useBarePage();
  useManualTime();

  for (const form of FORMS) {
    it(`fills its width with one short item, and goes round, as ${form}`, async () => {
      const { tag, one } = await mountForm(
        form,
        'motion-marquee',
        `<x-x id="tag" style="width: 400px; gap: 10px">${item('one')}</x-x>`,
        { speed: 100, hover: 'none' },
      );
      expect(copiesOf(tag).map(leftOf)).to.deep.equal([100, 200, 300, 400]);
      advance(1250);
      expect([one, ...copiesOf(tag)].map(leftOf)).to.deep.equal([-25, 75, 175, 275, 375]);
    });

    it(`moves bare text, and gives it back, as ${form}`, async () => {
      const { tag, root } = await mountForm(
        form,
        'motion-marquee',
        '<x-x id="tag" style="width: 400px">Some news</x-x>',
        { speed: 10, hover: 'none' },
      );
      const before = leftOf(copiesOf(tag)[0]);
      advance(1000);
      expect([leftOf(copiesOf(tag)[0]), copiesOf(tag)[0].textContent]).to.deep.equal([
        before - 10,
        'Some news',
      ]);
      root.dataset.reducedMotion = 'always';
      await flush();
      expect([tag.innerHTML, getComputedStyle(tag).overflowX]).to.deep.equal(['Some news', 'auto']);
    });
  }

  it('shows new bare text on an ordinary element', async () => {
    const { tag } = await mountParts('<div id="tag" data-motion-marquee>Old</div>');
    tag.textContent = 'New';
    await frames();
    expect([...new Set([...tag.children].map((child) => child.textContent))]).to.deep.equal([
      'New',
    ]);
  });

  itWith('print')('prints its items once, all in view', async () => {
    const { tag, two } = await marquee(item('one', 300) + item('two', 300));
    advance(1000);
    await setPrint(true);
    expect([leftOf(two), copiesOf(tag).filter((copy) => copy.offsetWidth)]).to.deep.equal([0, []]);
  });

  const WAYS = [
    ['speed="-100"', 'left', -75],
    ['speed="100" dir="rtl"', 'left', 335],
    ['speed="100" axis="y"', 'top', -25],
  ] as const;
  for (const [attributes, edge, place] of WAYS) {
    it(`runs the right way with ${attributes}`, async () => {
      const { one } = await marquee(
        '<b id="one" style="width: 90px; height: 90px"></b>',
        attributes,
        'height: 300px; float: left',
      );
      advance(250);
      expect(one.getBoundingClientRect()[edge]).to.be.closeTo(place, 0.1);
    });
  }

  it('copies nothing while it is empty or hidden, and only so much of a tiny item', async () => {
    const { tag } = await marquee('');
    expect(copiesOf(tag)).to.have.length(0);
    tag.hidden = true;
    tag.innerHTML = item('', 1);
    await frames();
    expect(copiesOf(tag)).to.have.length(0);
    Object.assign(tag.style, { width: '9000px', gap: '0' });
    tag.hidden = false;
    await frames();
    advance(1);
    expect(copiesOf(tag)).to.have.length(400);
  });

  it('is as wide with its copies as without', async () => {
    const { tag } = await marquee(item() + item(), '', 'width: fit-content');
    expect([tag.offsetWidth, copiesOf(tag).length]).to.deep.equal([190, 2]);
  });

  it('bounds the copies of nested marquees', async () => {
    const { tag } = await marquee(
      '<motion-marquee style="width: 50px"><motion-marquee style="width: 20px"><i>.</i></motion-marquee></motion-marquee>',
    );
    await frames(4);
    expect(copiesOf(tag)).to.have.length(7);
    expect(
      copiesOf(tag).flatMap((copy) => [...copy.querySelectorAll('[data-marquee-copy]')]),
    ).to.have.length(0);
  });

  it('keeps its place and speed when an item grows', async () => {
    const { one, two } = await marquee(item('one') + item('two'), 'speed="100"');
    advance(500);
    two.style.width = '190px';
    await frames();
    advance(100);
    expect([leftOf(one), leftOf(two.nextElementSibling)]).to.deep.equal([-60, 240]);
  });

  for (const [name, change] of Object.entries({
    grows: (one) => (one.style.width = '160px'),
    goes: (one) => one.remove(),
  })) {
    it(`keeps what is in sight in its place, when an item that has passed ${name}`, async () => {
      const { one, two } = await marquee(item('one') + item('two', 500), 'speed="100"');
      advance(1200);
      change(one);
      await frames();
      advance(100);
      expect(leftOf(two)).to.equal(-30);
    });
  }

  it('stays at its start while paused, when its copies are made anew', async () => {
    for (const width of [63, 71.3, 88.8, 90.1, 101.7]) {
      const { tag, one } = await marquee(item('one', width), 'paused', 'scale: 0.8');
      const start = leftOf(tag);
      expect(leftOf(one), `${width} px, at first`).to.equal(start);
      copiesOf(tag)[0].remove();
      await frames(2);
      expect(leftOf(one), `${width} px`).to.equal(start);
      tag.remove();
    }
  });

  it('gives its copies no ids, names or tab stops, and loads their images early', async () => {
    const { tag, link } = await marquee(
      '<a id="link" href="#"><img loading="lazy" width="90" alt=""><input name="q"></a>',
    );
    const [copy] = copiesOf(tag);
    expect([
      tag.querySelectorAll('[id]').length,
      tag.querySelectorAll('[name]').length,
    ]).to.deep.equal([1, 1]);
    expect([
      copy.tabIndex,
      copy.querySelector('input')!.tabIndex,
      copy.getAttribute('aria-hidden'),
    ]).to.deep.equal([-1, -1, 'true']);
    expect(link.outerHTML).to.equal(
      '<a id="link" href="#"><img loading="eager" width="90" alt=""><input name="q"></a>',
    );
  });

  it('follows items that are edited, added and removed', async () => {
    const { tag, one, two } = await marquee(item('one') + item('two'));
    one.firstChild.data = 'New';
    one.className = 'hot';
    await flush();
    expect([copiesOf(tag)[0].textContent, copiesOf(tag)[0].className]).to.deep.equal([
      'New',
      'hot',
    ]);
    two.remove();
    tag.append(Object.assign(document.createElement('i'), { textContent: 'Last' }));
    await flush();
    expect([...tag.children].slice(0, 4).map((child) => child.textContent)).to.deep.equal([
      'New',
      'Last',
      'New',
      'Last',
    ]);
  });

  for (const [name, morph] of Object.entries(MORPHS)) {
    it(`has its copies back after ${name}`, async () => {
      const markup = `<motion-marquee style="width: 400px">${item()}</motion-marquee>`;
      const { root } = await mountParts(markup);
      morph(root, markup.replace('</b>', `</b>${item()}`));
      await flush();
      expect([
        root.firstElementChild.children.length,
        copiesOf(root.firstElementChild).length,
      ]).to.deep.equal([8, 6]);
    });
  }

  it('takes a click on a copy for one on its original', async () => {
    const { tag, button, root } = await marquee(
      '<button id="button" style="width: 90px">Buy</button>',
      'paused',
    );
    const heard: string[] = [];
    for (const each of [button, root])
      each.addEventListener('click', ({ target }) => heard.push(target.id));
    const { x, y } = centerOf(copiesOf(tag)[1]);
    await mouse.click(x, y);
    await until(() => heard.length);
    expect([heard, copiesOf(tag).includes(document.activeElement as HTMLElement)]).to.deep.equal([
      ['button', 'button'],
      false,
    ]);
  });

  it('stops for keyboard focus, with the item in view', async () => {
    const { link } = await marquee(
      `<a id="link" href="#" tabindex="0" style="width: 90px">Link</a>${item()}`,
      'speed="100"',
    );
    advance(1200);
    await keys.press('Tab');
    link.focus();
    advance(500);
    expect(leftOf(link)).to.equal(0);
  });

  for (const [hover, px] of [
    ['pause', 0],
    ['slow', 25],
    ['none', 100],
  ] as const) {
    it(`eases to its pace for hover="${hover}"`, async () => {
      const { one } = await marquee(
        item('one', 3000),
        `speed="100" hover="${hover}"`,
        'margin-top: 50px',
      );
      await mouse.move(200, 58);
      await frames();
      advance(500);
      const before = leftOf(one);
      advance(1000);
      expect(before - leftOf(one)).to.be.closeTo(px, 1);
    });
  }

  it('is reversed by a clock, with no jump', async () => {
    const { clock, one } = await mountParts(
      `<motion-clock id="clock"><motion-marquee speed="100" hover="none">${item('one', 500)}</motion-marquee></motion-clock>`,
    );
    advance(1000);
    clock.scale = -2;
    await flush();
    advance(100);
    expect(leftOf(one)).to.equal(-80);
  });
});

describe('<motion-marquee> in real time', () => {
  it('keeps moving while a counter in it counts, and its copies follow', async () => {
    const { tag, one } = await marquee(
      '<b id="one"><tween-value count trigger="load" duration="400">500000</tween-value> users</b>',
      'speed="100"',
    );
    await until(() => one.innerHTML.includes('>500000</tween-value>'));
    await frames(3);
    expect([copiesOf(tag)[0].textContent, leftOf(one) < -15]).to.deep.equal(['500000 users', true]);
    await expectAsleep();
  });

  for (const name of ['spring-value', 'tween-value'])
    it(`shows in its copies the text that a <${name}> shows, on the same line`, async () => {
      const { tag, level, one } = await marquee(
        `<b id="one">Level <${name} id="level" text output="7, 7">none</${name}></b>`,
      );
      const seen = (item) => item.querySelector(name).shadowRoot.firstChild?.textContent;
      await until(() => seen(copiesOf(tag)[0]) === '7');
      level.setAttribute('output', '9, 9');
      await until(() => copiesOf(tag).every((copy) => seen(copy) === '9'));
      expect(copiesOf(tag)[0].offsetWidth).to.equal(one.offsetWidth);
    });

  it('moves with no frames of ours', async () => {
    const { one } = await marquee(item('one', 3000), 'speed="300"');
    const before = leftOf(one);
    await expectAsleep();
    expect(leftOf(one)).to.be.below(before);
  });
});
