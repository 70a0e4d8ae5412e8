import { expect } from '@open-wc/testing';
import { mount } from '../../../test/helpers/page.js';
import { Claims } from './ledger.js';
import { setStyle } from './inline-styles.js';

describe('An inline style', () => {
  const claims = new Claims();
  afterEach(() => claims.releaseAll());

  it('replaces the author’s value, which comes back with its priority', async () => {
    const element = await mount('<p style="opacity: 0.9 !important"></p>');
    setStyle(claims, element, 'opacity', 0);
    setStyle(claims, element, 'opacity', 0.5);
    expect(element.style.cssText).to.equal('opacity: 0.5;');
    setStyle(claims, element, 'opacity');
    expect(element.style.cssText).to.equal('opacity: 0.9 !important;');
  });

  it('does not take the browser’s spelling of our value for the author’s, and leaves no attribute', async () => {
    const element = await mount('<p></p>');
    setStyle(claims, element, 'color', '#f00');
    setStyle(claims, element, 'color', '#00f');
    setStyle(claims, element, 'color');
    expect(element.outerHTML).to.equal('<p></p>');
  });
});
