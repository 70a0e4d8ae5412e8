import { expect } from '@open-wc/testing';
import { flush, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { frames, gap, mountParts, useBarePage } from '../../../test/helpers/page.js';
import { advance } from '../../index.js';
import { readNumber } from './written-number.js';

const seenOf = (tag: Element) => tag.querySelector('[data-sw-drawn]')?.shadowRoot.textContent;

describe('A written number', () => {
  const CASES = [
    ['$1.2M', '', 1.2, '$0.6M'],
    ['12,000+', '', 12_000, '6,000+'],
    ['1.234,6 €', '', 1234.6, '617,3 €'],
    ['2006', '', 2006, '1003'],
    ['1.234', 'de', 1234, '617'],
    ['1.234', 'en', 1.234, '0.617'],
    ['1,234', 'fr', 1.234, '0,617'],
    ['0,124', 'en', 0.124, '0,062'],
    ['12,50', 'en', 12.5, '6,25'],
    ['2 500 000', '', 2_500_000, '1 250 000'],
    ["12'000.50", '', 12_000.5, "6'000.25"],
    ['4,20,000', '', 420_000, '2,10,000'],
    ['−40 °C', '', -40, '−20 °C'],
    ['Top-20', '', 20, 'Top-10'],
    ['4.8/5', '', 4.8, '2.4/5'],
    ['Since 1998 250 projects', '', 1998, 'Since 999 250 projects'],
    ['Only $.98', '', 0.98, 'Only $.49'],
    ['No.50', '', 50, 'No.25'],
    ['١٢٬٠٠٠ from 5', 'ar', 12_000, '٦٬٠٠٠ from 5'],
    ['۱۲٫۴', 'fa', 12.4, '۶٫۲'],
    ['१,२००', 'hi', 1200, '६००'],
    ['１，２００人', 'ja', 1200, '６００人'],
    ['In 2020. 100 more', '', 2020, 'In 1010. 100 more'],
  ] as const;
  for (const [text, language, value, half] of CASES) {
    it(`reads ${text} ${language}, and writes half of it alike`, () => {
      const number = readNumber(text, language || undefined)!;
      expect([number.value, number.write(value / 2)]).to.deep.equal([value, half]);
    });
  }
});

describe('<tween-value count>', () => {
  useBarePage();
  useManualTime();

  for (const form of FORMS) {
    it(`counts in 1.5 s, keeps its elements, and ends on the author's text, as ${form}`, async () => {
      const content = '<i>≈</i> <b>$1.2M</b>';
      const { tag } = await mountForm(form, 'tween-value', `<x-x id="tag">${content}</x-x>`, {
        count: true,
        easing: 'linear',
      });
      await frames();
      advance(750);
      expect([
        seenOf(tag.querySelector('b')),
        tag.querySelector('i').offsetWidth > 0,
      ]).to.deep.equal(['$0.6M', true]);
      advance(750);
      expect(tag.innerHTML).to.equal(content);
    });
  }

  it('waits at 0 until it is in view, and is read out whole', async () => {
    const { tag } = await mountParts(
      `${gap(900)}<tween-value id="tag" count>12,000+</tween-value>`,
    );
    advance(2000);
    expect([seenOf(tag), tag.firstElementChild.firstElementChild.textContent]).to.deep.equal([
      '0+',
      '12,000+',
    ]);
  });

  it('reads text that comes or changes later, and leaves text with no number alone', async () => {
    const { tag } = await mountParts(
      '<tween-value id="tag" count easing="linear">Soon</tween-value>',
    );
    advance(750);
    expect(tag.innerHTML).to.equal('Soon');
    tag.firstChild.data = '80 seats';
    await flush();
    expect([seenOf(tag), tag.value]).to.deep.equal(['40 seats', 40]);
    advance(750);
    tag.textContent = '90 seats';
    await flush();
    expect([tag.innerHTML, tag.value]).to.deep.equal(['90 seats', 90]);
  });
});
