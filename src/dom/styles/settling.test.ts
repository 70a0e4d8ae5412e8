import { expect } from '@open-wc/testing';
import { mount, until } from '../../../test/helpers/page.js';
import { keepLayer } from './settling.js';

describe('An element that has entered in a crowd', () => {
  it('stays a layer for a moment, and then has no trace of it', async () => {
    const element = await mount('<p>A</p>');
    keepLayer(element);
    expect(getComputedStyle(element).isolation).to.equal('isolate');
    await until(() => getComputedStyle(element).isolation === 'auto');
    expect(element.outerHTML).to.equal('<p>A</p>');
  });
});
