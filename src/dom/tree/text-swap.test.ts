import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount } from '../../../test/helpers/page.js';
import { TextSwap } from './text-swap.js';

describe('A text swap', () => {
  async function swapIn(markup) {
    const element = await mount(markup);
    const node = element.firstChild;
    const changes = [];
    const swap = new TextSwap(element, () => changes.push(element.innerHTML));
    swap.quietly(() => swap.swap(node));
    return { element, node, changes, swap };
  }

  it('leaves the author’s node in its place, and gives it its text back', async () => {
    const { element, node, changes, swap } = await swapIn('<p>Text</p>');
    await flush();
    expect([element.firstChild === node, node.data, element.textContent]).to.deep.equal([
      true,
      '',
      'Text',
    ]);
    swap.stop();
    expect([element.innerHTML, changes]).to.deep.equal(['Text', []]);
  });

  it('gives way to what a framework writes in that node', async () => {
    const { node, changes, swap } = await swapIn('<p>Text</p>');
    node.data = 'New';
    await flush();
    swap.stop();
    expect(changes).to.deep.equal(['New']);
  });

  it('takes the stand-ins out of a copy', async () => {
    const { element, swap } = await swapIn('<p>Text</p>');
    const copy = await mount(element.outerHTML);
    for (const each of [swap, new TextSwap(copy, () => {})]) each.stop();
    expect(copy.innerHTML).to.equal('Text');
  });
});
