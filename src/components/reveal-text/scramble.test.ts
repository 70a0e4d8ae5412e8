import { expect } from '@open-wc/testing';
import { useManualTime } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { until, useBarePage } from '../../../test/helpers/page.js';
import { advance } from '../../index.js';

const TEXT = 'Room 101, Babel!';
const shownIn = (tag) =>
  [...tag.querySelectorAll('[data-piece]')].map(({ dataset }) => dataset.piece).join('');

async function scrambling(form, text) {
  const options = { preset: 'scramble', duration: 1000, stagger: 50 };
  const { tag } = await mountForm(form, 'reveal-text', `<x-x id="tag">${text}</x-x>`, options);
  await until(() => tag.hasAttribute('data-moving'));
  return tag;
}

describe('<reveal-text preset="scramble">', () => {
  useBarePage();
  useManualTime();

  for (const form of FORMS) {
    it(`changes letters and digits, and settles in reading order, as ${form}`, async () => {
      const tag = await scrambling(form, TEXT);
      const { height } = tag.getBoundingClientRect();
      advance(900);
      expect(shownIn(tag))
        .to.match(/^[A-Z][a-z]{3}\d{3},[A-Z][a-z]{4}!$/)
        .and.not.equal(TEXT.replaceAll(' ', ''));
      expect([tag.textContent, tag.getBoundingClientRect().height]).to.deep.equal([TEXT, height]);
      advance(300);
      expect(shownIn(tag)).to.match(/^Room1/);
      advance(1000);
      expect(tag.innerHTML).to.equal(TEXT);
    });
  }

  it('changes at most 20 times a second', async () => {
    const tag = await scrambling('tag', TEXT);
    const seen = new Set();
    advance(700);
    for (let frame = 0; frame < 20; frame++) {
      seen.add(shownIn(tag));
      advance(10);
    }
    expect(seen.size).to.equal(4);
  });

  it('keeps narrow letters narrow, and another script to its own letters', async () => {
    const tag = await scrambling('tag', 'little Привет');
    advance(700);
    expect(shownIn(tag)).to.match(/^[ijlft]{5}[a-z]П\p{Ll}{5}$/u);
    expect(shownIn(tag).slice(6)).to.match(/^\p{sc=Cyrillic}+$/u);
  });

  it('only fades an image among the letters', async () => {
    const tag = await scrambling('tag', 'Room <svg width="9" height="9"></svg> 101');
    advance(700);
    expect(tag.querySelector('svg').hasAttribute('data-piece')).to.equal(false);
    advance(2000);
    expect(tag.hasAttribute('data-moving')).to.equal(false);
  });

  it('only fades a joining script', async () => {
    const tag = await scrambling('tag', 'مرحبا بكم');
    advance(100);
    expect(shownIn(tag)).to.equal('مرحبابكم');
    expect(+getComputedStyle(tag.querySelector('[data-piece]')).opacity).to.be.within(0.01, 0.99);
  });
});
