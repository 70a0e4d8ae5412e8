import { expect } from '@open-wc/testing';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { itWith, setPrint } from '../../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mountParts,
  scrollPage,
  useBarePage,
} from '../../../test/helpers/page.js';

const opacityOf = (element) => Math.round(cssNumber(element, 'opacity') * 10) / 10;

/** In a window of 600 px, what is 1000 px down starts at 430, and is complete at 640. */
const page = (markup) => mountParts(`${gap(1000)}${markup}${gap(1000)}`);
const reveal = (attributes = '', content = '<a id="link" href="#" tabindex="0">A</a>') =>
  `<reveal-on-view id="tag" scrub easing="linear" ${attributes}>${content}</reveal-on-view>`;

async function opacitiesAt(positions, ...elements) {
  const seen = [];
  for (const top of positions) {
    await scrollPage(top);
    seen.push(elements.map(opacityOf).join());
  }
  return seen;
}

describe('A reveal with `scrub`', () => {
  useBarePage();
  const warnings = captureWarnings();

  for (const form of FORMS) {
    it(`follows the scrolling, forward and back, as ${form}`, async () => {
      const options = { scrub: true, easing: 'linear', distance: 300 };
      const { tag } = await mountForm(
        form,
        'reveal-on-view',
        `${gap(1000)}<x-x id="tag">A</x-x>${gap(1000)}`,
        options,
      );
      expect(await opacitiesAt([430, 535, 640, 535, 0], tag)).to.deep.equal([
        '0',
        '0.5',
        '1',
        '0.5',
        '0',
      ]);
    });
  }

  it('has the share as its progress, and needs no frames', async () => {
    const { tag } = await page(reveal('offset="start end, start start"'));
    await scrollPage(550);
    expect([tag.value, tag.hasAttribute('data-moving')]).to.deep.equal([0.25, false]);
    await expectAsleep();
  });

  it('is `sw-scrub` as a class, also for text', async () => {
    const { block, words } = await page(
      '<div id="block" class="sw-reveal sw-scrub">A</div><p id="words" class="sw-words sw-scrub">A b</p>',
    );
    expect(await opacitiesAt([1000, 0], block, words)).to.deep.equal(['1,1', '0,0']);
  });

  it('never goes back with `once`', async () => {
    const { tag } = await page(reveal('once'));
    expect(await opacitiesAt([535, 0, 640, 0], tag)).to.deep.equal(['0.5', '0.5', '1', '1']);
  });

  it('gives each child its own way, and those side by side follow one another', async () => {
    const { tag } = await page(
      reveal(
        'stagger="300" style="display: grid; grid: auto-flow 210px / 1fr 1fr"',
        '<b>A</b><b>B</b><b>C</b>',
      ),
    );
    expect(await opacitiesAt([640, 745], ...tag.children)).to.deep.equal(['1,0.5,0', '1,1,0.5']);
  });

  it('is complete at the end of the page, and if nothing scrolls', async () => {
    const short = await mountParts(`${gap(540)}${reveal()}`);
    expect(opacityOf(short.tag)).to.equal(1);
    short.root.remove();
    const { tag } = await mountParts(`${gap(1000)}${reveal()}`);
    expect(await opacitiesAt([0, 5000], tag)).to.deep.equal(['0', '1']);
  });

  it('gives the page no scrollbar', async () => {
    await page(reveal('preset="slide-right" distance="400"'));
    await scrollPage(480);
    scrollTo(100, 480);
    expect(scrollX).to.equal(0);
  });

  it('shows in full with the focus, and under reduced motion', async () => {
    const { tag, link, root } = await page(reveal());
    await scrollPage(480);
    link.focus({ preventScroll: true });
    expect(await opacitiesAt([490], tag)).to.deep.equal(['1']);
    link.blur();
    expect(await opacitiesAt([535], tag)).to.deep.equal(['0.5']);
    root.dataset.reducedMotion = 'always';
    expect(await opacitiesAt([480], tag)).to.deep.equal(['1']);
  });

  itWith('print')('prints in full', async () => {
    const { tag } = await page(reveal());
    await scrollPage(535);
    await setPrint(true);
    await frames();
    expect(opacityOf(tag)).to.equal(1);
  });

  it('names a bad offset, and uses the usual one', async () => {
    const { tag } = await page(reveal('offset="soon"'));
    expect([await opacitiesAt([535], tag), warnings.length]).to.deep.equal([['0.5'], 1]);
  });

  it('is not asked for by the defaults of an area, which are for text', async () => {
    const { tag } = await page(
      '<div data-reveal-defaults="scrub"><reveal-on-view id="tag" duration="600s">A</reveal-on-view></div>',
    );
    await scrollPage(800);
    await frames(3);
    expect(tag.hasAttribute('data-moving')).to.equal(true);
  });
});
