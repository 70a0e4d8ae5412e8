import { expect } from '@open-wc/testing';
import { flush, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import {
  captureWarnings,
  cssNumber,
  frames,
  gap,
  mountParts,
  until,
} from '../../../test/helpers/page.js';

const timingOf = (element: Element) => element.getAnimations()[0].effect!.getTiming();

describe('data-reveal-defaults', () => {
  useManualTime();
  const warnings = captureWarnings();

  for (const form of FORMS) {
    it(`gives the nearest setting of each option, below the element's own, as ${form}`, async () => {
      const markup = `<div data-reveal-defaults="duration: 800; delay: 70; easing: ease-in; by: lines">
        <div data-reveal-defaults="duration: 300"><x-x id="tag">Text</x-x></div></div>`;
      const { tag } = await mountForm(form, 'reveal-on-view', markup, { easing: 'linear' });
      await until(() => tag.getAnimations().length);
      expect(timingOf(tag)).to.include({ duration: 300, delay: 70, easing: 'linear' });
      expect(warnings).to.deep.equal([]);
    });
  }

  it('reaches text reveals and data-motion', async () => {
    const { text, motion } =
      await mountParts(`<div data-reveal-defaults="by: letters; duration: 300; exit">
      <reveal-text id="text">Abc</reveal-text><p id="motion" data-motion="{}">Text</p></div>`);
    await frames();
    expect([
      text.querySelectorAll('[data-piece]').length,
      timingOf(motion).duration,
      warnings,
    ]).to.deep.equal([3, 300, []]);
  });

  it('follows later changes, also for what is far away', async () => {
    const { root, tag } = await mountParts(
      `${gap(9000)}<reveal-on-view id="tag">Text</reveal-on-view>`,
    );
    root.dataset.revealDefaults = 'disabled';
    await flush();
    expect(cssNumber(tag, 'opacity')).to.equal(1);
  });

  it('warns of what it cannot set, and is not read where the form is off', async () => {
    const { tag } =
      await mountParts(`<div data-reveal-defaults="once; stagger"><reveal-on-view></reveal-on-view></div>
      <div data-springwire="off" data-reveal-defaults="duration: 300"><reveal-on-view id="tag">Text</reveal-on-view></div>`);
    await frames();
    expect([warnings.length, timingOf(tag).duration]).to.deep.equal([1, 600]);
    expect(warnings[0]).to.contain('data-reveal-defaults has "stagger"');
  });
});
