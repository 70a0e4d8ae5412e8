import { expect } from '@open-wc/testing';
import { keys } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { scan } from '../../embed/scan.js';
import { scrollSteps } from '../../index.js';

const IDS = ['a', 'b', 'c', 'd'];
const sections = (heights = [400, 400, 400], style = '') =>
  heights
    .map(
      (height, index) =>
        `<section id="${IDS[index]}" style="height: ${height}px; ${style}"></section>`,
    )
    .join('');
const menu = (more = '') =>
  `<nav id="menu" style="position: fixed; top: 0">${IDS.map((id) => `<a id="to_${id}" href="#${id}" tabindex="0">${id}</a>`).join('')}${more}</nav>`;
const steps = (attributes = '', content = sections()) =>
  `<scroll-steps id="tag" ${attributes}>${content}</scroll-steps>`;
/** In a window 600 px high, the usual steps reach the line at 700, 1,100 and 1,500. */
const onPage = (attributes = '', content = sections(), more = '') =>
  mountParts(menu(more) + gap(1000) + steps(attributes, content) + gap(1200));
const marked = (name: string) =>
  [...document.querySelectorAll(`[${name}]`)].map(({ id }) => id).join();
const current = () => marked('data-current');

async function currentAt(...positions: number[]) {
  const seen: string[] = [];
  for (const position of positions) {
    await scrollPage(position);
    seen.push(current());
  }
  return seen;
}

describe('<scroll-steps>', () => {
  useBarePage();
  const warnings = captureWarnings();
  afterEach(() => history.replaceState(null, '', location.href.split('#')[0]));

  for (const attributes of ['', 'reduced-motion="always"']) {
    it(`marks the last step that has reached the line, with ${attributes || 'no attributes'}`, async () => {
      const { tag } = await onPage(attributes);
      for (const [position, index, step, passed] of [
        [699, -1, '', ''],
        [700, 0, 'a', ''],
        [2500, 2, 'c', 'a,b'],
        [1499, 1, 'b', 'a'],
        [0, -1, '', ''],
      ] as const) {
        await scrollPage(position);
        expect([current(), marked('data-passed')]).to.deep.equal([step, passed]);
        expect([tag.value, cssNumber(tag, '--step')]).to.deep.equal([index, index]);
        expect(tag.getAttribute('data-step')).to.equal(step ? `${index}` : null);
        expect(marked('aria-current')).to.equal(step && `to_${step}`);
      }
    });
  }

  it('takes `select`, `line` and `target`', async () => {
    const { menu } = await onPage(
      'select="section" line="25%" target="nav"',
      `<div>${sections()}</div>`,
    );
    expect(await currentAt(849, 850, 1250)).to.deep.equal(['', 'a', 'b']);
    expect(cssNumber(menu, '--step')).to.equal(1);
  });

  it('measures in a `scroller`, in a box around it, and in itself', async () => {
    const box = 'style="height: 200px; overflow: auto"';
    for (const markup of [
      `<div id="panel" ${box}>${steps('scroller="#panel"')}</div>`,
      `<div id="panel" ${box}>${steps()}</div>`,
      steps(box),
    ]) {
      const { tag, panel = tag } = await mountParts(markup);
      panel.scrollTop = 400;
      await until(() => tag.value === 1);
      expect(tag.channels.progress.get()).to.equal(0.25);
    }
  });

  it('measures sticky steps where the layout put them', async () => {
    const { root } = await onPage('', sections(undefined, 'position: sticky; top: 0'));
    await scrollPage(1700);
    root.append(document.createElement('div'));
    expect(await currentAt(1700, 1100, 700)).to.deep.equal(['c', 'b', 'a']);
  });

  it('skips hidden steps, and follows steps that come and go', async () => {
    const { root, tag, a, b } = await onPage();
    root.style.overflowAnchor = 'none';
    await scrollPage(1200);
    b.hidden = true;
    await until(() => current() === 'c');
    expect([tag.value, marked('data-passed')]).to.deep.equal([1, 'a']);
    a.insertAdjacentHTML('afterend', '<section id="d" style="height: 400px"></section>');
    await until(() => marked('aria-current') === 'to_d');
    a.remove();
    await until(() => current() === 'c');
    expect(a.hasAttribute('data-passed')).to.equal(false);
  });

  for (const heights of [
    [2000, 40, 40, 40],
    [2000, 222, 40, 40],
  ]) {
    it(`gives each step near the end its turn, with heights of ${heights}`, async () => {
      await mountParts(steps('', sections(heights)));
      const end = document.documentElement.scrollHeight - innerHeight;
      const positions = Array.from({ length: 21 }, (_, index) => end - 300 + index * 15);
      expect([...new Set(await currentAt(...positions))]).to.deep.equal(IDS);
      expect(current()).to.equal('d');
    });
  }

  it('goes by the line alone where nothing scrolls', async () => {
    await mountParts(steps('', sections([200, 200, 100])));
    expect(current()).to.equal('b');
  });

  it('holds a short step after a jump to it, until the visitor scrolls on', async () => {
    const { to_b } = await onPage('', sections([400, 30, 400], 'scroll-margin-top: 150px'));
    to_b.focus();
    await keys.press('Enter');
    await until(() => current() === 'b');
    expect(await currentAt(1250, 1270, 1250)).to.deep.equal(['b', 'c', 'c']);
    await scrollPage(0);
    to_b.click();
    await until(() => scrollY === 1250 && current() === 'b');
  });

  it('holds the step that the address names, and tells apart those at the end', async () => {
    history.replaceState(null, '', '#b');
    await mountParts(steps('', sections([2000, 40, 40, 40])));
    expect(await currentAt(9999)).to.deep.equal(['b']);
    location.hash = 'c';
    await until(() => current() === 'c');
  });

  it('never marks the step after a short one, on a smooth way to it', async () => {
    const { tag, to_b } = await onPage('', sections([400, 30, 400]));
    await mountParts('<style>html { scroll-behavior: smooth }</style>');
    const heard: number[] = [];
    tag.subscribe((page) => heard.push(page));
    to_b.click();
    await until(() => scrollY === 1400);
    await frames();
    expect([current(), Math.max(...heard)]).to.deep.equal(['b', 1]);
  });

  it('leads a <spring-box> from link to link', async () => {
    const box = '<spring-box id="pill" match="[aria-current]"></spring-box>';
    const { pill, to_c } = await onPage('', sections(), box);
    await scrollPage(1500);
    const leftOf = (element: Element) => element.getBoundingClientRect().left;
    await until(
      () => !pill.hasAttribute('data-unmatched') && Math.abs(leftOf(pill) - leftOf(to_c)) < 1,
    );
  });

  it('takes a cancelled click for no jump', async () => {
    const { to_b } = await onPage('', sections([400, 30, 400]));
    await scrollPage(1450);
    to_b.addEventListener('click', (event) => event.preventDefault());
    to_b.click();
    expect(await currentAt(1450)).to.deep.equal(['c']);
  });

  it("marks every link to the step, also a late one, and leaves the author's `aria-current`", async () => {
    const { own, to_a, menu } = await onPage(
      '',
      sections(),
      `<a id="own" href="#a" aria-current="true"></a><a id="away" href="/other#a"></a><a href="#%"></a>
       <a id="full" href="${location.href}#%61"></a>`,
    );
    await scrollPage(700);
    expect(marked('aria-current="true"')).to.equal('to_a,own,full');
    menu.append(Object.assign(to_a.cloneNode(), { id: 'copy' }));
    menu.insertAdjacentHTML('beforeend', '<a id="late" href="#a"></a>');
    await until(() => marked('aria-current') === 'to_a,own,full,copy,late');
    await scrollPage(1100);
    expect([marked('aria-current'), own.getAttribute('aria-current')]).to.deep.equal([
      'to_b,own',
      'true',
    ]);
  });

  it('reports the progress through each step, and writes nothing meanwhile', async () => {
    const { root, tag } = await onPage();
    const { progress } = tag.channels;
    expect(progress.get()).to.equal(0);
    await scrollPage(800);
    expect(progress.get()).to.equal(0.25);
    await scrollPage(1500);
    const records: MutationRecord[] = [];
    const observer = new MutationObserver((each) => records.push(...each));
    observer.observe(root, { attributes: true, subtree: true });
    await scrollPage(1700);
    expect(progress.get()).to.equal(0.5);
    await scrollPage(2000);
    observer.disconnect();
    expect([progress.get(), records.length]).to.deep.equal([1, 0]);
    await expectAsleep();
  });

  it('scrolls to a step, at once under reduced motion, and then sleeps', async () => {
    const { tag } = await onPage('', sections([400, 30, 400]));
    await tag.scrollToPage(1);
    expect(scrollY).to.be.closeTo(1400, 1);
    expect(current()).to.equal('b');
    await expectAsleep();
    tag.reducedMotion = 'always';
    const arrival = tag.scrollToPage(-5);
    expect([scrollY, current()]).to.deep.equal([1000, 'a']);
    await arrival;
    expect(() => tag.scrollToPage(NaN)).to.throw(/page/);
  });

  it('obeys the page buttons, also among steps that share the end', async () => {
    const button = (id: string, command = id) =>
      `<button id="${id}" commandfor="tag" command="--sw-${command}" value="1"></button>`;
    const { next, previous, dot } = await mountParts(
      menu(button('next') + button('previous') + button('dot', 'page')) +
        steps('', sections([2000, 40, 40, 40])),
    );
    for (let left = 3; left > 0; left--) next.click();
    await until(() => scrollY > 1518 && current() === 'd' && next.ariaDisabled === 'true');
    previous.click();
    await until(() => current() === 'c');
    dot.click();
    await until(() => current() === 'b' && dot.getAttribute('aria-current') === 'true');
  });

  for (const [name, value] of [
    ['line', '150%'],
    ['select', 'h2['],
  ]) {
    it(`warns once of ${name}="${value}", and takes the default`, async () => {
      await onPage(`${name}="${value}"`);
      expect(await currentAt(699, 700)).to.deep.equal(['', 'a']);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`${name} is "${value}"`);
    });
  }

  it('works as an attribute, whose selectors stay inside it', async () => {
    const { root, menu, tag } = await mountParts(
      `<nav id="menu"></nav><div id="tag" data-scroll-steps="section; target: nav"><div>${sections()}</div></div>
       <div data-scroll-steps="body section"><section id="d">Text</section></div>`,
    );
    scan(root);
    await scrollPage(200);
    await until(() => tag.dataset.step === '1');
    expect(await currentAt(9999)).to.deep.equal(['c']);
    expect(menu.hasAttribute('style')).to.equal(false);
  });

  it('works as a function, and leaves nothing behind', async () => {
    const { root, box } = await mountParts(`${menu()}<div id="box">${sections()}</div>`);
    const before = root.outerHTML;
    await scrollPage(200);
    const handle = scrollSteps(box);
    expect([handle.channels.page.get(), marked('aria-current')]).to.deep.equal([1, 'to_b']);
    handle.destroy();
    await frames();
    expect(root.outerHTML).to.equal(before);
  });
});
