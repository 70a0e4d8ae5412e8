import { expect } from '@open-wc/testing';
import { itWith, mouse, setReducedMotion } from '../../../test/helpers/input.js';
import { frames, gap, mountParts, record, until, useBarePage } from '../../../test/helpers/page.js';
import './define.js';

const page = (markup = '', attributes = 'lerp="0.3"') =>
  mountParts(`<smooth-scroll id="tag" ${attributes}></smooth-scroll>${markup}${gap(5000)}`);

const isMoving = (tag: Element) => tag.hasAttribute('data-moving');

async function turnWheel(distance = 300) {
  await mouse.move(100, 100);
  await mouse.wheel(0, distance);
}

async function startGlide(tag, distance = 300) {
  await turnWheel(distance);
  await until(() => isMoving(tag) && scrollY > 5);
}

/** A turn that only the tag acts on, as the browser scrolls for real ones alone. */
function sendWheel(target: EventTarget, init: WheelEventInit) {
  const event = new WheelEvent('wheel', { bubbles: true, cancelable: true, ...init });
  target.dispatchEvent(event);
  return event;
}

describe('<smooth-scroll>, beside native scrolling', () => {
  useBarePage();

  for (const lock of [
    'body { overflow: hidden }',
    'body { overflow: clip }',
    'html { overflow: hidden }',
    'html { overflow-y: clip }',
  ]) {
    it(`leaves the wheel to the browser under ${lock}`, async () => {
      const { tag, lockStyle } = await page(`<style id="lockStyle">${lock}</style>`);
      expect(sendWheel(tag, { deltaY: 300 }).defaultPrevented).to.equal(false);
      await frames(4);
      expect(scrollY).to.equal(0);
      lockStyle.remove();
      await startGlide(tag);
    });
  }

  for (const css of [
    'html { overflow-y: scroll } body { overflow: hidden }',
    'html, body { height: 100% } body { overflow-x: hidden }',
  ]) {
    it(`glides under ${css}, which locks nothing`, async () => {
      const { tag } = await page(`<style>${css}</style>`);
      await startGlide(tag);
      expect(tag.lenis.targetScroll).to.be.above(50);
    });
  }

  it('stops when the page is locked in mid-glide', async () => {
    const { tag, sheet } = await page('<style id="sheet"></style>', 'lerp="0.01"');
    await startGlide(tag);
    sheet.textContent = 'body { overflow: hidden }';
    const top = scrollY;
    await until(() => !isMoving(tag));
    expect(scrollY).to.equal(top);
  });

  for (const [name, scroll, end] of [
    ['scrollTo', () => scrollTo(0, 0), 0],
    ['scrollTop', () => (document.documentElement.scrollTop = 2000), 2000],
    ['scrollIntoView', (far) => far.scrollIntoView(), 3000],
    ['a new hash', () => (location.hash = 'far'), 3000],
  ] as const) {
    it(`keeps ${name} in mid-glide`, async () => {
      const { tag, far } = await page(`${gap(3000)}<div id="far">Far</div>`, 'lerp="0.01"');
      await startGlide(tag);
      scroll(far);
      await until(() => !isMoving(tag));
      await frames(4);
      history.replaceState(null, '', location.pathname + location.search);
      expect(scrollY).to.be.closeTo(end, 1);
    });
  }

  it('goes on from where a script has just put the page', async () => {
    const { tag } = await page();
    sendWheel(tag, { deltaY: 300 });
    scrollTo(0, 2000);
    sendWheel(tag, { deltaY: 100 });
    await frames();
    await until(() => !isMoving(tag));
    expect(scrollY).to.be.closeTo(2100, 1);
  });

  it('finishes its glide when content above the screen grows', async () => {
    const { tag, above } = await page('<div id="above" style="height: 100px"></div>');
    scrollTo(0, 1000);
    sendWheel(tag, { deltaY: 600 });
    await until(() => scrollY > 1005);
    const top = scrollY;
    above.style.height = '300px';
    const anchoring = above.offsetHeight && scrollY - top;
    await until(() => !isMoving(tag));
    expect(scrollY).to.be.closeTo(1600 + anchoring, 2);
  });

  it('leaves alone a wheel that is sideways, handled, or at the end of the page', async () => {
    const { tag, map } = await page('<div id="map"></div>');
    const events = record(tag);
    map.addEventListener('wheel', (event) => event.preventDefault());
    sendWheel(map, { deltaY: 100 });
    for (const init of [
      { deltaX: 100, deltaY: 5 },
      { deltaY: 100, shiftKey: true },
      { deltaY: -100 },
    ]) {
      expect(sendWheel(tag, init).defaultPrevented).to.equal(false);
    }
    await frames(4);
    expect([scrollY, events]).to.deep.equal([0, []]);
  });

  it('leaves the wheel to a nested scroller exactly while that has room', async () => {
    const { box } = await page('<div id="box" style="height: 200px; overflow: auto"></div>');
    const isTaken = (deltaY: number) => sendWheel(box, { deltaY }).defaultPrevented;
    scrollTo(0, 50);
    expect(isTaken(1)).to.equal(true);
    box.innerHTML = '<div style="height: 900px; flex: none"></div>';
    expect([isTaken(1), isTaken(-1)]).to.deep.equal([false, true]);
    box.style.cssText += 'display: flex; flex-direction: column-reverse';
    expect([isTaken(1), isTaken(-1)]).to.deep.equal([true, false]);
  });

  describe('on a page that snaps', () => {
    const SLIDES = `<style>html { scroll-snap-type: y mandatory }</style>
      ${'<div style="height: 600px; scroll-snap-align: start"></div>'.repeat(5)}`;

    it('glides to the next point, and stays', async () => {
      const { tag } = await page(SLIDES, 'lerp="0.1"');
      const tops = new Set<number>();
      tag.lenis.on('scroll', () => tops.add(scrollY));
      await startGlide(tag, 400);
      await until(() => !isMoving(tag));
      await frames(10);
      expect([...tops].filter((top) => top > 0 && top < 600).length).to.be.above(3);
      expect(scrollY).to.equal(600);
      expect(getComputedStyle(document.documentElement).scrollSnapType).to.equal('y mandatory');
    });

    it('leaves a turn that falls short of the next point to the browser', async () => {
      const { tag } = await page(SLIDES);
      expect(sendWheel(tag, { deltaY: 100 }).defaultPrevented).to.equal(false);
      expect(scrollY).to.equal(0);
    });

    it("takes a touchpad's many small turns as one", async () => {
      const { tag } = await page(SLIDES);
      for (const deltaY of [320, 80, 40, 20, 10]) sendWheel(tag, { deltaY });
      await frames();
      await until(() => !isMoving(tag));
      expect(scrollY).to.equal(600);
    });
  });

  it('glides on a page with no doctype', async () => {
    const { frame } = await mountParts('<iframe id="frame"></iframe>');
    const view = frame.contentWindow;
    const define = new URL('./define.ts', import.meta.url);
    view.document.write(`<smooth-scroll lerp="0.3"></smooth-scroll>${gap(5000)}
      <script type="module" src="${define}"></script>`);
    view.document.close();
    await until(() => view.document.querySelector('smooth-scroll').lenis);
    expect(view.document.compatMode).to.equal('BackCompat');
    sendWheel(view.document.body, { deltaY: 300 });
    await until(() => view.scrollY > 298);
  });

  itWith('reducedMotion')('glides against the preference, if told never to reduce', async () => {
    await setReducedMotion(true);
    const { tag } = await page('', 'reduced-motion="never" lerp="0.01"');
    await startGlide(tag);
    expect(scrollY).to.be.below(100);
  });

  it('takes no element for a global of the same name', async () => {
    delete (window as any).lenis;
    const { tag, lenis } = await page('<p id="Springwire"></p><p id="lenis"></p>');
    await startGlide(tag);
    expect('version' in lenis).to.equal(false);
  });
});
