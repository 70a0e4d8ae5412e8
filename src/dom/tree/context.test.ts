import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount, mountParts } from '../../../test/helpers/page.js';
import { watchBroadcasts } from './broadcast.js';
import { Context } from './context.js';

describe('A context', () => {
  it('gives the nearest value at or above an element, also out of a shadow root', async () => {
    const { root, inner } = await mountParts('<div id="inner"></div>');
    const own = inner.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
    const context = new Context<string>();
    context.provide(root, 'outer');
    const withdraw = context.provide(inner, 'inner');
    expect([
      context.at(own),
      context.at(inner),
      context.above(inner),
      context.above(root),
    ]).to.deep.equal(['inner', 'inner', 'outer', undefined]);
    withdraw();
    expect(context.at(own)).to.equal('outer');
  });

  it('is announced once for all that come together, and again when one goes', async () => {
    const element = await mount('<p></p>');
    let news = 0;
    const stop = watchBroadcasts(document, () => news++);
    const [withdraw] = [1, 2].map((value) => new Context<number>().provide(element, value));
    await flush();
    expect(news).to.equal(1);
    withdraw();
    await flush();
    stop();
    expect(news).to.equal(2);
  });
});
