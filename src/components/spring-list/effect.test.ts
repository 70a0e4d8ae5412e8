import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { flush, play, useManualTime } from '../../../test/helpers/core.js';
import { cssNumber, expectAsleep, frames, mount, until } from '../../../test/helpers/page.js';
import { checkAsync } from '../../../test/helpers/property.js';
import './define.js';

const ROW = 'width:50px;height:50px';

function row(name) {
  const element = document.createElement('div');
  element.style.cssText = ROW;
  element.id = element.textContent = name;
  return element;
}

async function listOf(count, attributes = '', style = '') {
  const list = await mount(`<spring-list ${attributes} style="${style}"></spring-list>`);
  list.append(...Array.from({ length: count }, (_, index) => row(`row-${index}`)));
  await play(3000, 1000);
  return [list, ...list.children];
}

const cornerOf = (element) => {
  const { left, top } = element.getBoundingClientRect();
  return [Math.round(left), Math.round(top)];
};
const topOf = (element) => element.getBoundingClientRect().top;

describe('<spring-list>', () => {
  useManualTime();
  afterEach(() => scrollTo(0, 0));

  for (const layout of [
    'display:block',
    'display:flex;gap:8px',
    'display:grid;grid-template-columns:60px 60px',
  ]) {
    it(`glides reordered children to their places, with ${layout}`, async () => {
      const [list, first, , third] = await listOf(3, '', layout);
      const [start, end] = [cornerOf(third), cornerOf(first)];
      list.prepend(third);
      await flush();
      expect(cornerOf(third)).to.deep.equal(start);
      await play(120);
      expect(cornerOf(third)).not.to.deep.equal(start).and.not.to.deep.equal(end);
      await play(2000, 100);
      expect(cornerOf(third)).to.deep.equal(end);
      expect(third.getAnimations()).to.be.empty;
    });
  }

  it('keeps the velocity of a move that is interrupted', async () => {
    const [list, first] = await listOf(6);
    list.append(first);
    await play(100);
    const reached = topOf(first);
    list.prepend(first);
    await flush();
    expect(topOf(first)).to.be.closeTo(reached, 2);
    await play(17, 17);
    expect(topOf(first)).to.be.above(reached + 5);
  });

  it('fades a new child in', async () => {
    const [list] = await listOf(1);
    const added = list.appendChild(row('added'));
    await flush();
    expect(cssNumber(added, 'opacity')).to.equal(0.01);
    await play(120);
    expect(cssNumber(added, 'opacity')).to.be.within(0.1, 0.9);
  });

  it('fades out an inert stand-in with no ids, where the child was', async () => {
    const [list, , second] = await listOf(3);
    second.append(Object.assign(document.createElement('input'), { id: 'field', name: 'field' }));
    const corner = cornerOf(second);
    second.remove();
    await play(120);
    const standIn = list.querySelector('[data-leaving]');
    expect([standIn.inert, standIn.textContent, second.isConnected]).to.deep.equal([
      true,
      'row-1',
      false,
    ]);
    expect(list.querySelectorAll('[data-leaving][id], [data-leaving] [id], [name]')).to.be.empty;
    expect(cornerOf(standIn)).to.deep.equal(corner);
    expect(cssNumber(standIn, 'opacity')).to.be.within(0.1, 0.9);
    expect(list.offsetHeight).to.equal(100);
    await play(2000, 100);
    expect(standIn.isConnected).to.be.false;
  });

  it('leaves a child that has moved elsewhere alone', async () => {
    const [list, first] = await listOf(2);
    const elsewhere = await mount('<div></div>');
    elsewhere.append(first);
    await play(40);
    expect([first.parentElement, list.children.length]).to.deep.equal([elsewhere, 1]);
  });

  it('lets the first children enter only with `appear`, one after another with `stagger`', async () => {
    const rows = `<p style="${ROW}">A</p><p style="${ROW}">B</p>`;
    const plain = await mount(`<spring-list>${rows}</spring-list>`);
    const appearing = await mount(`<spring-list appear stagger="200">${rows}</spring-list>`);
    await play(160);
    const opacities = (list) =>
      [...list.children].map((child) => cssNumber(child, 'opacity') > 0.01);
    expect(plain.getAnimations({ subtree: true })).to.be.empty;
    expect(opacities(appearing)).to.deep.equal([true, false]);
  });

  it('holds the others back until leavers have gone, with `wait`', async () => {
    const [list, first, second] = await listOf(2, 'wait duration="200"');
    const top = topOf(second);
    first.remove();
    const added = list.appendChild(row('added'));
    await play(180);
    expect([topOf(second), cssNumber(added, 'opacity')]).to.deep.equal([top, 0.01]);
    await play(300);
    expect([topOf(second), cssNumber(added, 'opacity')]).to.deep.equal([top - 50, 1]);
  });

  it('keeps the focus of a reordered child', async () => {
    const [list, first] = await listOf(3);
    first.tabIndex = 0;
    first.focus();
    list.append(first);
    await flush();
    expect(document.activeElement).to.equal(first);
  });

  it('glides from where items are seen after the list and the page have scrolled', async () => {
    const [list, ...rows] = await listOf(
      20,
      '',
      'height:300px;overflow:auto;margin:200px 0 2000px',
    );
    list.scrollTop = 400;
    scrollTo(0, 150);
    await frames();
    const seen = topOf(rows[10]);
    rows[2].remove();
    await flush();
    await frames();
    expect(topOf(rows[10])).to.be.closeTo(seen, 1);
    await play(2000, 100);
    expect(topOf(rows[10])).to.be.closeTo(seen - 50, 1);
  });

  it('glides from where items are after one has grown', async () => {
    const [list, first, second] = await listOf(3);
    first.style.height = '200px';
    await frames();
    const seen = topOf(second);
    list.prepend(second);
    await flush();
    expect(topOf(second)).to.be.closeTo(seen, 1);
  });

  it('animates only what can be seen of 1,000 items', async () => {
    const [list, first] = await listOf(1000);
    first.remove();
    await flush();
    expect(list.getAnimations({ subtree: true }).length).to.be.within(5, 20);
  });

  it('jumps under reduced motion, and still tells of it', async () => {
    const [list, first] = await listOf(3, 'reduced-motion="always"');
    const events = [];
    for (const type of ['motionstart', 'motionrest'])
      list.addEventListener(type, () => events.push(type));
    first.remove();
    await flush();
    expect([list.children.length, list.getAnimations({ subtree: true }).length]).to.deep.equal([
      2, 0,
    ]);
    expect(events).to.deep.equal(['motionstart', 'motionrest']);
  });

  const ORDERS = ['abcde', 'edcba', 'ace', 'abcde', '', 'xa', 'bxd', 'db'];
  const OWNERS = {
    React(list) {
      const root = createRoot(list);
      return (names) =>
        flushSync(() => root.render(names.map((name) => createElement('p', { key: name }, name))));
    },
    Lit: (list) => (names) =>
      render(
        repeat(names, String, (name) => html`<p>${name}</p>`),
        list,
      ),
  };
  for (const [owner, own] of Object.entries(OWNERS)) {
    it(`ends as ${owner} left it after rapid changes`, async () => {
      const [list] = await listOf(0);
      const show = own(list);
      for (const order of ORDERS) {
        show([...order]);
        await play(40);
        expect(
          [...list.querySelectorAll('p:not([data-leaving])')].map((p) => p.textContent).join(''),
        ).to.equal(order);
      }
      await play(3000, 100);
      expect([list.textContent, list.hasAttribute('data-moving')]).to.deep.equal(['db', false]);
    });
  }

  it('ends exactly as the author left it, after any changes', async () => {
    const change = fc.tuple(
      fc.constantFrom('append', 'prepend', 'remove', 'clear'),
      fc.nat(5),
      fc.constantFrom(-1, 0, 30, 300),
    );
    const [list] = await listOf(0, 'enter="fade-up" stagger="30"');
    const model = document.createElement('div');
    await checkAsync(
      fc.asyncProperty(fc.array(change, { maxLength: 12 }), async (changes) => {
        const rows = [list, model].map(() => [...'abcdef'].map(row));
        for (const [action, index, ms] of changes) {
          [list, model].forEach((parent, side) => {
            if (action === 'clear') parent.replaceChildren();
            else if (action === 'remove') rows[side][index].remove();
            else parent[action](rows[side][index]);
          });
          if (ms >= 0) await play(ms, 300);
        }
        await play(4000, 4000);
        expect(list.innerHTML).to.equal(model.innerHTML);
        expect(list.getAnimations({ subtree: true })).to.be.empty;
        expect(list.hasAttribute('data-moving')).to.be.false;
      }),
      40,
    );
  });
});

describe('<spring-list> in real time', () => {
  it('ends its motion by itself, and polls nothing', async () => {
    const list = await mount(
      `<spring-list spring="stiff">${`<p style="${ROW}">A</p>`.repeat(3)}</spring-list>`,
    );
    list.firstElementChild.remove();
    await until(() => list.hasAttribute('data-moving'));
    await until(() => !list.hasAttribute('data-moving'));
    expect(list.children.length).to.equal(2);
    await expectAsleep();
  });
});
