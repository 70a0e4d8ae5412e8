import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount } from '../../../test/helpers/page.js';
import { addTransform } from './added-transforms.js';

describe('An added transform', () => {
  const [one, other] = [{}, {}];
  const leftOf = (element) => element.getBoundingClientRect().left - element.offsetLeft;

  for (const [name, own] of Object.entries({ 'no value': '', 'a value': 'translate: 7px' })) {
    it(`adds up, over ${name} of the author’s, and leaves no trace`, async () => {
      const element = await mount(`<p style="color: red; ${own}">A</p>`);
      const [start, style] = [leftOf(element), element.style.cssText];
      addTransform(one, element, 'translate', [10, 0]);
      addTransform(other, element, 'translate', [5, 0]);
      await flush();
      expect(leftOf(element) - start).to.equal(15);
      for (const writer of [one, other]) addTransform(writer, element, 'translate');
      expect([element.style.cssText, element.getAnimations()]).to.deep.equal([style, []]);
    });
  }
});
