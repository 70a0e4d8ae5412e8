import { expect } from '@open-wc/testing';
import { mount, until } from '../../../test/helpers/page.js';
import { adoptForMarker } from './marker-styles.js';

describe('The styles of a marker', () => {
  let stop: () => void;
  afterEach(() => stop());
  async function styled(markup: string, css: string) {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = markup;
    stop = adoptForMarker(root, 'data-on', css);
    return {
      root,
      orders: () =>
        [...root.querySelectorAll('p')].map((each) => getComputedStyle(each).order).join(),
    };
  }

  it('are those of a host, for marked elements that meet its condition', async () => {
    const { orders } = await styled(
      '<p></p><p data-on></p><p data-on class="odd"></p>',
      ':host{order:1}:host(:not(.odd)){order:2}',
    );
    expect(orders()).to.equal('0,2,1');
  });

  it('lose to the author’s weakest rule, even in a layer', async () => {
    const { orders } = await styled(
      '<style>@layer base { * { order: 5 } }</style><p data-on></p>',
      ':host{order:1}',
    );
    expect(orders()).to.equal('5');
  });

  it('lose to a layer that comes later too', async () => {
    const { root, orders } = await styled('<p data-on></p>', ':host{order:1}');
    expect(orders()).to.equal('1');
    const style = document.createElement('style');
    style.textContent = '@layer base { * { order: 5 } }';
    root.append(style);
    await until(() => orders() === '5');
  });
});
