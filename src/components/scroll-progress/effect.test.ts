import { expect } from '@open-wc/testing';
import { setViewport } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { scrollProgress } from '../../index.js';

const shown = (element: Element) => cssNumber(element, '--scroll-progress');
const tracker = (attributes = '', content = gap(400)) =>
  `<scroll-progress id="tag" ${attributes}>${content}</scroll-progress>`;
/** 400 px high and 1,000 px down a page that scrolls by 2,000. */
const onPage = (attributes = '', content = gap(400)) =>
  mountParts(gap(1000) + tracker(attributes, content) + gap(1200));
const PANEL =
  'id="panel" style="height: 200px; overflow: auto; border: 7px solid; margin-top: 30px"';

describe('<scroll-progress>', () => {
  useBarePage();
  const warnings = captureWarnings();

  const JOURNEYS = {
    '': [400, 1400],
    'offset="start start, end end"': [1000, 800],
    'offset="Start Center | end center"': [700, 1100],
    'offset="0.25 100%, 300px 100px"': [500, 1200],
    page: [0, 2000],
    'page scroller="body"': [0, 2000],
    'page scroller="html"': [0, 2000],
    'reduced-motion="always"': [400, 1400],
  };
  for (const [attributes, [start, end]] of Object.entries(JOURNEYS)) {
    it(`runs from a scroll of ${start} to one of ${end}, with ${attributes || 'no attributes'}`, async () => {
      const { tag } = await onPage(attributes);
      for (const share of [0.25, 1, 0]) {
        await scrollPage(start + (end - start) * share);
        expect([shown(tag), tag.value]).to.deep.equal([share, share]);
      }
    });
  }

  it('holds its ends after a jump past them, and tells the position anywhere', async () => {
    const { tag } = await onPage('name="--way"');
    const heard: number[] = [];
    await scrollPage(1900);
    expect([cssNumber(tag, '--way'), tag.channels.position.get()]).to.deep.equal([1, 1900]);
    tag.channels.position.subscribe((position) => heard.push(position));
    await scrollPage(1950);
    await until(() => heard.at(-1) === 1950);
    await scrollPage(0);
    expect(cssNumber(tag, '--way')).to.equal(0);
  });

  it('follows content that grows above or inside it, and a new viewport', async () => {
    const { root, tag } = await onPage();
    root.style.overflowAnchor = 'none';
    await scrollPage(900);
    root.firstChild.style.height = '1250px';
    await until(() => shown(tag) === 0.25);
    tag.firstChild.style.height = '1400px';
    await until(() => shown(tag) === 0.125);
    await setViewport(800, 350);
    await until(() => shown(tag) === 0);
  });

  it('follows a shift that leaves the length of the page as it was', async () => {
    const { above, tag } = await mountParts(
      `<main style="height: 3000px; overflow-anchor: none"><div id="above" style="height: 1000px"></div>${tracker()}</main>`,
    );
    await scrollPage(900);
    above.style.height = '1250px';
    await until(() => shown(tag) === 0.25);
  });

  it('stays within 0 and 1 over a range of no length, and on a page that cannot scroll', async () => {
    expect(shown((await mountParts(tracker('page'))).tag)).to.equal(0);
    const { tag } = await onPage('offset="start start, start start"');
    expect(shown(tag)).to.equal(0);
    await scrollPage(1400);
    expect(shown(tag)).to.equal(1);
  });

  it('stays finite while hidden, and is right once shown', async () => {
    const { tag } = await mountParts(
      `<main style="height: 3000px">${gap(1000)}${tracker('hidden')}</main>`,
    );
    await scrollPage(900);
    expect(shown(tag)).to.be.within(0, 1);
    tag.hidden = false;
    await until(() => shown(tag) === 0.5);
  });

  it('stays within its range when the page is pulled past its ends', async () => {
    const { tag } = await onPage('page');
    const page = document.documentElement;
    for (const [value, progress] of [
      [2100, 1],
      [-100, 0],
    ]) {
      Object.defineProperty(page, 'scrollTop', { value, configurable: true });
      document.dispatchEvent(new Event('scroll'));
      delete (page as any).scrollTop;
      expect(shown(tag)).to.equal(progress);
    }
  });

  it('measures in the nearest ancestor that scrolls, and passes over one that need not', async () => {
    const { panel, tag } = await mountParts(
      `<div ${PANEL}>${gap(300)}<div style="overflow: auto">${tracker('', gap(200))}</div>${gap(300)}</div>`,
    );
    panel.scrollTop = 200;
    await until(() => shown(tag) === 0.25);
  });

  it('moves to an ancestor that begins to scroll', async () => {
    const { panel, tag } = await mountParts(`<div ${PANEL}>${tracker('page', gap(100))}</div>`);
    tag.firstChild.style.height = '600px';
    panel.scrollTop = 100;
    await until(() => shown(tag) === 0.25);
  });

  it('measures a `scroller` that it is not inside, and writes on a `target`', async () => {
    const { panel, bar } = await mountParts(
      `${tracker('page scroller="#panel" target="#bar"', '')}<p id="bar"></p><div ${PANEL}>${gap(600)}</div>`,
    );
    panel.scrollTop = 100;
    await until(() => shown(bar) === 0.25);
  });

  it('warns about a `scroller` that is not there, and measures the page', async () => {
    const { tag } = await onPage('page scroller="#absent"');
    await scrollPage(500);
    expect([shown(tag), warnings.length]).to.deep.equal([0.25, 1]);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ] as const) {
    it(`grows in reading direction along x, ${dir}`, async () => {
      const { panel, tag } =
        await mountParts(`<div id="panel" dir="${dir}" style="display: flex; width: 200px; overflow: auto">
        ${tracker('axis="x" style="flex: 0 0 200px; margin: 0 300px"', gap(50))}</div>`);
      panel.scrollLeft = 200 * sign;
      await until(() => shown(tag) === 0.25);
      expect(tag.channels.position.get()).to.equal(200);
    });
  }

  it('works as a function, and has its value at once', async () => {
    const { root } = await mountParts(gap(1600));
    await scrollPage(500);
    const handle = scrollProgress(root, { page: true });
    expect(handle.channels.progress.get()).to.equal(0.5);
    handle.destroy();
    await frames();
    expect(root.hasAttribute('style')).to.equal(false);
  });
});
