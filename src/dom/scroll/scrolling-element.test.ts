import { expect } from '@open-wc/testing';
import { mount } from '../../../test/helpers/page.js';
import { scrollingElementOf } from './scrolling-element.js';

describe('The scrolling element', () => {
  const { body, documentElement } = document;

  it('is the page’s for the root and the body, and any other box is its own', async () => {
    const box = await mount('<div></div>');
    expect(scrollingElementOf(documentElement)).to.equal(document.scrollingElement);
    expect(scrollingElementOf(body)).to.equal(document.scrollingElement);
    expect(scrollingElementOf(box)).to.equal(box);
  });

  it('is the body itself once the root has an overflow of its own', async () => {
    await mount('<style>html { overflow: hidden }</style>');
    expect(scrollingElementOf(body)).to.equal(body);
  });
});
