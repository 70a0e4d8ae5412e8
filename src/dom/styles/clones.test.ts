import { expect } from '@open-wc/testing';
import { mount } from '../../../test/helpers/page.js';
import { dropCloned } from './clones.js';

describe('A clone', () => {
  const drop = (element: HTMLElement) =>
    dropCloned(element, '[style*="--ours"]', ['--ours', 'cursor']);

  it('loses what we wrote on its original, and keeps the author’s styles', async () => {
    const clone = await mount('<p data-dragging style="--ours: 1; cursor: grab; color: red"></p>');
    drop(clone);
    expect(clone.outerHTML).to.equal('<p style="color: red;"></p>');
  });

  it('is not assumed without evidence', async () => {
    const markup = '<p data-dragging="" style="cursor: grab"></p>';
    const element = await mount(markup);
    drop(element);
    expect(element.outerHTML).to.equal(markup);
  });
});
