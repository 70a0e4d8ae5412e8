import { expect } from '@open-wc/testing';
import { gap, mountParts } from '../../../test/helpers/page.js';
import { marginsOf, viewStateOf } from './view-state.js';

describe('The state of a box in a view', () => {
  /** Its state at each scroll position of a view that is 100 px high. */
  async function statesAt(positions: number[], options: object, height = 50, after = 500) {
    const { port, own } = await mountParts(
      `<div id="port" style="height: 100px; overflow: auto">${gap(200)}<div id="own">${gap(height)}</div>${gap(after)}</div>`,
    );
    return positions
      .map((position) => {
        port.scrollTop = position;
        return viewStateOf(own, own.getBoundingClientRect(), { root: port, ...options });
      })
      .join(' ');
  }

  it('reads margins as CSS does', () => {
    expect(marginsOf('10% 5px', 'y', 200)).to.deep.equal([20, 20]);
    expect(marginsOf('1px 2px 3px 4px', 'x', 200)).to.deep.equal([4, 2]);
  });

  it('is at the edge while the box is short of the threshold', async () => {
    expect(await statesAt([0, 110, 140, 300], { threshold: 0.5 })).to.equal('out edge in out');
  });

  it('is wholly in when a box larger than the view fills it', async () => {
    expect(await statesAt([150, 250], { threshold: 1 }, 400)).to.equal('edge in');
  });

  it('waits for a line inside the view, unless no scrolling can take the box across it', async () => {
    const options = { margin: '0px 0px -60px' };
    expect(await statesAt([120, 170], options, 20)).to.equal('edge in');
    expect(await statesAt([120], options, 20, 0)).to.equal('in');
  });
});
