// Many waiting reveals are looked at less often than a few. None may be missed for it.
import { expect, oneEvent } from '@open-wc/testing';
import { frames, gap, mountParts, until, useBarePage } from '../../../test/helpers/page.js';
import '../../define.js';

const isRevealed = (element: Element) => element.hasAttribute('data-revealed');

/** 200 reveals of 100 px, one under the other. */
async function crowd(attributes = '', style = '') {
  const card = `<reveal-on-view ${attributes} duration="20">${gap(100)}</reveal-on-view>`;
  const { box } = await mountParts(`<div id="box" style="${style}">${card.repeat(200)}</div>`);
  const cards: HTMLElement[] = [...box.children];
  await until(() => isRevealed(cards[0]));
  const revealed = () => cards.flatMap((each, index) => (isRevealed(each) ? [index] : []));
  return { box, cards, revealed };
}

describe('A crowd of reveals', () => {
  useBarePage();

  it('reveals just what a jump brings into view, and resets what it takes out', async () => {
    const { revealed } = await crowd();
    scrollTo(0, 15_010);
    await until(() => `${revealed()}` === '150,151,152,153,154,155');
    scrollTo(0, 10_010);
    await until(() => `${revealed()}` === '100,101,102,103,104,105');
    expect(revealed()).to.have.length(6);
  });

  it('notices the last of several quick jumps, though no further frame is asked for', async () => {
    const { cards } = await crowd('once preset="none" duration="0"');
    const heard = oneEvent(cards[190], 'reveal');
    for (const top of [8000, 12_000, 18_900]) {
      await new Promise(requestAnimationFrame);
      scrollTo(0, top);
    }
    await heard;
    expect(isRevealed(cards[190])).to.equal(true);
  });

  it('reveals inside a nested scroller', async () => {
    const { box, revealed } = await crowd('', 'height: 250px; overflow: auto');
    box.scrollTop = 15_010;
    await until(() => `${revealed()}` === '150,151,152');
    expect(revealed()).to.have.length(3);
  });

  it('reveals what a layout shift brings into view', async () => {
    const { cards } = await crowd('once');
    for (const card of cards.slice(0, 150)) card.hidden = true;
    await until(() => isRevealed(cards[150]));
    expect(isRevealed(cards[170])).to.equal(false);
  });

  it('honours a margin of many viewports', async () => {
    const { cards } = await crowd('margin="0px 0px 9000px 0px"');
    await until(() => isRevealed(cards[90]));
    expect(isRevealed(cards[110])).to.equal(false);
  });

  it('honours a margin that shrinks the viewport', async () => {
    const { revealed } = await crowd('margin="0px 0px -50% 0px"');
    scrollTo(0, 15_010);
    await until(() => `${revealed()}` === '150,151,152');
    await frames(10);
    expect(revealed()).to.have.length(3);
  });

  it('keeps up with steady scrolling as promptly as a single reveal does', async () => {
    const { cards } = await crowd('once');
    scrollTo(0, 10_000);
    await until(() => isRevealed(cards[105]));
    for (let step = 1; step <= 8; step++) {
      scrollTo(0, 10_000 + 100 * step);
      await frames(3);
      expect(isRevealed(cards[105 + step]), `step ${step}`).to.equal(true);
    }
  });
});
