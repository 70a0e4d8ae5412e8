import { expect } from '@open-wc/testing';
import { mountParts } from '../../../test/helpers/page.js';
import { findUp, holdsFocus, languageOf, matchesAmong, rootsOf } from './nodes.js';

describe('The tree as it is rendered', () => {
  it('leads through slots and out of shadow roots', async () => {
    const { host, child } = await mountParts(
      '<div id="host" lang="de_CH"><a id="child" href="#">A</a></div>',
    );
    const shadow = host.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<section><slot></slot></section>';
    const section = findUp(child, (each) => each.matches('section') && each);
    child.focus();
    expect(rootsOf(section)).to.deep.equal([shadow, document]);
    expect([languageOf(section), holdsFocus(section)]).to.deep.equal(['de-CH', true]);
  });

  it('gives each match among new nodes once', async () => {
    const { outer, inner } = await mountParts(
      '<div id="outer"><div id="inner">A</div><p></p></div>',
    );
    const nodes = new Set([outer, inner, inner.firstChild]);
    expect(matchesAmong(nodes, 'div')).to.deep.equal([outer, inner]);
  });
});
