import { expect } from '@open-wc/testing';
import { flush, useManualTime } from '../../test/helpers/core.js';
import { FORMS, mountForm } from '../../test/helpers/forms.js';
import { frames, mountParts, useBarePage } from '../../test/helpers/page.js';
import { advance } from '../index.js';

const shownIn = (tag) =>
  (tag.querySelector('[data-sw-drawn]') ?? tag).shadowRoot.querySelector('[aria-hidden]');

/** Each wheel's digit, and how far it has turned up, in %. */
const wheelsOf = (tag) =>
  [...shownIn(tag).querySelectorAll('span:has(> [style*=translate])')].map(
    ({ children: [face] }) =>
      `${face.textContent}:${-parseFloat(face.style.translate.split(' ')[1] ?? 0) + 0}`,
  );

describe('`roll`', () => {
  useBarePage();
  useManualTime();

  for (const form of FORMS) {
    it(`turns a counter's wheels at its final width, and ends as plain text, as ${form}`, async () => {
      const { tag } = await mountForm(
        form,
        'tween-value',
        '<x-x id="tag" style="display: inline-block">$1,000+</x-x>',
        { count: true, roll: true, easing: 'linear', duration: 10_000, trigger: 'load' },
      );
      const widths = [tag.offsetWidth];
      advance(995);
      expect([wheelsOf(tag), tag.textContent]).to.deep.equal([
        [':0', ':50', '9:50', '9:50'],
        '$1,000+',
      ]);
      widths.push(tag.offsetWidth);
      advance(10_000);
      expect(tag.innerHTML).to.equal('$1,000+');
      for (const width of widths) expect(width).to.be.closeTo(tag.offsetWidth, 1);
    });

    it(`turns back as a spring's text falls, and is plain at rest, as ${form}`, async () => {
      const options = {
        text: true,
        roll: true,
        from: '$29',
        to: '$24',
        duration: 1000,
        easing: 'linear',
      };
      const { tag } = await mountForm(form, 'spring-value', '<x-x id="tag">$24</x-x>', options);
      advance(50);
      expect(wheelsOf(tag)).to.deep.equal(['2:0', '8:75']);
      advance(100);
      expect(wheelsOf(tag)).to.deep.equal(['2:0', '8:25']);
      advance(1000);
      await flush();
      expect([shownIn(tag).innerHTML, shownIn(tag).nextSibling.textContent]).to.deep.equal([
        '$24',
        '$24',
      ]);
    });
  }

  it('shows one row of digits, and gives them the gradient of the text around them', async () => {
    const { tag } = await mountParts(
      `<h1 style="background: linear-gradient(90deg, red, blue); background-clip: text; color: transparent">
        <tween-value id="tag" count roll trigger="load" easing="linear" duration="9s">9</tween-value></h1>`,
    );
    advance(500);
    const [going, coming] = shownIn(tag).querySelectorAll('[style*=translate]');
    const { x, width, bottom } = going.parentElement.getBoundingClientRect();
    const hits = [-3, 3].map((step) =>
      going.getRootNode().elementFromPoint(x + width / 2, bottom + step),
    );
    expect(hits.map((hit) => hit === coming)).to.deep.equal([true, false]);
    expect(getComputedStyle(coming).backgroundImage).to.contain('linear-gradient');
  });

  it('does not roll under reduced motion', async () => {
    const { tag } = await mountParts(
      '<tween-value id="tag" count roll trigger="manual" reduced-motion="always">25</tween-value>',
    );
    await frames();
    expect(shownIn(tag).innerHTML).to.equal('0');
  });
});
