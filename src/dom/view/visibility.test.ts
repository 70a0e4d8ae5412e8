import { expect } from '@open-wc/testing';
import { gap, mountParts, scrollPage, frames, useBarePage } from '../../../test/helpers/page.js';
import { provide } from '../feature-registry.js';
import { geometry } from './geometry.feature.js';
import { watchVisibility } from './visibility.js';

provide({ geometry });

describe('Visibility', () => {
  useBarePage();

  async function sightsOf(markup, tops) {
    const { own } = await mountParts(`${gap(innerHeight + 100)}${markup}${gap(9000)}`);
    const sights = [];
    let sight;
    const { stop } = watchVisibility(own, { threshold: 0.5 }, (news) => (sight = news));
    for (const top of tops) {
      await scrollPage(top);
      await frames(3);
      sights.push(sight);
    }
    stop();
    return sights;
  }

  it('goes from out, over the edge, to in', async () => {
    const sights = await sightsOf('<div id="own" style="height: 100px"></div>', [0, 120, 170]);
    expect(sights).to.deep.equal(['out', 'edge', 'in']);
  });

  it('counts the share of the window, for a box that is higher', async () => {
    const sights = await sightsOf('<div id="own" style="height: 9000px"></div>', [
      120,
      innerHeight,
    ]);
    expect(sights).to.deep.equal(['edge', 'in']);
  });

  it('counts the share that a crop lets through', async () => {
    const markup =
      '<div style="height: 20px; overflow: clip"><div id="own" style="height: 200px"></div></div>';
    expect(await sightsOf(markup, [102, 200])).to.deep.equal(['edge', 'in']);
  });
});
