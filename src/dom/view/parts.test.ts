import { expect } from '@open-wc/testing';
import { gap, mountParts, useBarePage } from '../../../test/helpers/page.js';
import { laidOutRect, observableAround } from './parts.js';

describe('An element that cannot be observed', () => {
  useBarePage();

  it('is stood in for by the nearest ancestor with a box and no clip path', async () => {
    const { own } = await mountParts(
      '<div id="plain"><div style="clip-path: inset(1px)"><div style="display: contents"><p id="own"></p></div></div></div>',
    );
    expect(observableAround(own).id).to.equal('plain');
  });

  it('lies where layout and scrolling put it, however it is moved', async () => {
    const { port, own } = await mountParts(
      `${gap(100)}<div id="port" style="height: 80px; overflow: auto">${gap(60)}<div id="own" style="width: 70px; height: 50px; translate: 300px; scale: 0.1"></div></div>`,
    );
    port.scrollTop = 20;
    const { x, y, width, height } = laidOutRect(own, port);
    expect([x, y, width, height]).to.deep.equal([0, 140, 70, 50]);
  });

  it('lies where its content does, if it has no box', async () => {
    const { root, own } = await mountParts(
      `${gap(100)}<div id="own" style="display: contents">${gap(20)}${gap(30)}</div>`,
    );
    const { top, bottom } = laidOutRect(own, root);
    expect([top, bottom]).to.deep.equal([100, 150]);
  });
});
