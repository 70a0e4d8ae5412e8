// What is on screen is never hidden, and what can be reached always reveals.
import { expect } from '@open-wc/testing';
import {
  cssNumber,
  expectStyles,
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { revealOnView } from '../../index.js';

const isRevealed = (element: Element) => element.hasAttribute('data-revealed');
const settled = (element: Element) =>
  until(() => element.matches('[data-revealed]:not([data-moving])'), 3000);
const below = (markup: string) => mountParts(gap(1000) + markup + gap(2000));
const reveal = (attributes: string, content = gap(100)) =>
  `<reveal-on-view id="tag" duration="20" ${attributes}>${content}</reveal-on-view>`;
const wipe = (name: string) => `inset(0 calc((1 - var(${name})) * 100%) 0 0)`;

describe('What counts as in view', () => {
  useBarePage();

  for (const style of [
    'margin-top: -600px',
    'position: relative; top: -600px',
    'translate: 0 -600px',
  ]) {
    it(`shows a child that is on screen above its tag, by ${style}`, async () => {
      const { tag } = await below(
        reveal('style="padding: 20px"', `<div style="height: 300px; ${style}">Card</div>`),
      );
      await settled(tag);
      expectStyles(tag, { opacity: '1' });
    });
  }

  const HELD_AWAY = {
    'clips itself away': reveal(`preset="none" style="clip-path: ${wipe('--reveal')}"`),
    'has no box': reveal('preset="none" style="display: contents"'),
    'has no box, and only text': reveal('preset="none" style="display: contents"', 'Text'),
    'starts off the side of the page': reveal(
      'preset="none" style="translate: calc((var(--reveal) - 1) * 200vw)"',
    ),
    'starts behind a mask': `<div style="overflow: hidden">${reveal('preset="none" style="translate: 0 calc((1 - var(--reveal)) * 110%)"')}</div>`,
  };
  for (const [name, markup] of Object.entries(HELD_AWAY)) {
    it(`waits for, and then plays, a tag that ${name}`, async () => {
      const { tag } = await below(markup);
      await frames(3);
      expect(cssNumber(tag, '--reveal')).to.equal(0);
      await scrollPage(700);
      await settled(tag);
      expect(cssNumber(tag, '--reveal')).to.equal(1);
    });
  }

  it('starts a tween that clips itself away', async () => {
    const { tag } = await below(
      `<tween-value id="tag" trigger="view" name="clip-path" duration="20" values="inset(0 100% 0 0), inset(0 0% 0 0)">${gap(100)}</tween-value>`,
    );
    await frames(3);
    expect(tag.channels.progress.get()).to.equal(0);
    await scrollPage(700);
    await until(() => tag.channels.progress.get() === 1, 3000);
  });

  const OUTLIERS = {
    fixed: '<nav style="position: fixed; top: 0; height: 40px">Menu</nav>',
    absolute: '<div><p style="position: absolute; top: 1600px">Note</p></div>',
    overflowing: `<div style="height: 20px">${gap(1900)}</div>`,
  };
  for (const [name, content] of Object.entries(OUTLIERS)) {
    it(`does not hide a descendant that is ${name}, and on screen`, async () => {
      const { tag } = await mountParts(reveal('', content) + gap(3000));
      await settled(tag);
      await scrollPage(1500);
      await frames(6);
      await settled(tag);
      expectStyles(tag, { opacity: '1' });
    });
  }

  it('shows a descendant that becomes fixed while it waits, in its place', async () => {
    const { tag, bar } = await below(
      `<style>.stuck { position: fixed; top: 0 }</style>${reveal('', '<nav id="bar">Menu</nav>')}`,
    );
    bar.className = 'stuck';
    await until(() => isRevealed(tag), 3000);
    expect([bar.getBoundingClientRect().top, tag.getAnimations()]).to.deep.equal([0, []]);
  });

  it('reveals a block that is cropped to less than its threshold', async () => {
    const { tag } = await mountParts(
      `<div style="overflow: hidden; height: 300px">${gap(280)}${reveal('threshold="0.5"')}</div>`,
    );
    await settled(tag);
  });

  it('reveals a fixed bar that lies beyond its line', async () => {
    const { tag } = await mountParts(
      reveal('margin="0px 0px -150px" style="position: fixed; bottom: 0; width: 50px"') + gap(3000),
    );
    await settled(tag);
  });

  /** The block starts 1,000 px down, in a view that is 400 high. */
  async function expectLine(block: Element, scroll: (top: number) => void) {
    scroll(720);
    await frames(6);
    expect(isRevealed(block), 'before the line').to.equal(false);
    scroll(790);
    await settled(block);
  }

  it('moves the line of a scrolling box', async () => {
    const { tag, panel } = await mountParts(
      `<div id="panel" style="height: 400px; overflow: auto">${gap(1000)}${reveal('margin="0px 0px -150px"')}${gap(1000)}</div>`,
    );
    await expectLine(tag, (top) => panel.scrollTo(0, top));
  });

  const SCRIPT = `<script type="module" src="${new URL('../../define.ts', import.meta.url)}"></script>`;

  async function mountFrame(attributes: string, body: string) {
    const { frame } = await mountParts(`<iframe id="frame" ${attributes}></iframe>${gap(1000)}`);
    frame.srcdoc = `<!doctype html><body style="margin: 0">${body}`;
    await new Promise((resolve) => (frame.onload = resolve));
    return frame;
  }

  it('moves the line of a scrolling frame that has the script', async () => {
    const frame = await mountFrame(
      'height="400"',
      SCRIPT + gap(1000) + reveal('margin="0px 0px -150px"') + gap(1000),
    );
    await frames(4);
    await expectLine(frame.contentDocument.getElementById('tag'), (top) =>
      frame.contentWindow.scrollTo(0, top),
    );
  });

  it('moves the line of a scrolling frame that the page scripts', async () => {
    const frame = await mountFrame(
      'height="400"',
      `${gap(1000)}<p style="height: 100px; margin: 0"></p>${gap(1000)}`,
    );
    const block = frame.contentDocument.querySelector('p');
    const handle = revealOnView(block, { margin: '0px 0px -150px', duration: 20 });
    await expectLine(block, (top) => frame.contentWindow.scrollTo(0, top));
    handle.destroy();
  });

  it('reveals a tall block in a frame of its own height from another origin', async () => {
    const other = new URL('/test/browser/fixtures/tall-block.html', location.href);
    other.hostname = 'localhost';
    const heard: string[] = [];
    const onMessage = ({ data }) => heard.push(data);
    addEventListener('message', onMessage);
    await mountParts(
      `${gap(1000)}<iframe src="${other}" height="2000" style="border: 0"></iframe>`,
    );
    await until(() => heard.includes('ready'));
    await frames(6);
    expect(heard).not.to.include('reveal');
    for (const top of [450, 600, 800, 1000]) await scrollPage(top);
    await until(() => heard.includes('reveal'));
    removeEventListener('message', onMessage);
  });
});
