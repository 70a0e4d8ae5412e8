import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount, mountParts } from '../../../test/helpers/page.js';
import { isReduced, saysReduced, watchSurroundings } from './surroundings.js';

describe('An element’s surroundings', () => {
  it('ask for reduced motion with always, true or a bare attribute', () => {
    expect([' Always ', 'true', ''].map(saysReduced)).to.deep.equal([true, true, true]);
    expect(['user', 'false', null].map(saysReduced)).to.deep.equal([false, false, false]);
  });

  it('are decided by its own setting, and else by the nearest ancestor’s', async () => {
    const { calm, lively } = await mountParts(
      '<div data-reduced-motion><p id="calm"></p><div data-reduced-motion="never"><p id="lively"></p></div></div>',
    );
    expect([isReduced(calm), isReduced(lively)]).to.deep.equal([true, false]);
    expect([isReduced(calm, 'never'), isReduced(lively, 'always')]).to.deep.equal([false, true]);
  });

  it('are watched from inside a shadow root, for settings and not for new nodes', async () => {
    const host = await mount('<div></div>');
    const own = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
    let news = 0;
    const stop = watchSurroundings(own, () => news++);
    host.append(document.createElement('p'));
    await flush();
    expect(news).to.equal(0);
    host.dataset.reducedMotion = 'always';
    await flush();
    stop();
    expect([news, isReduced(own)]).to.deep.equal([1, true]);
  });
});
