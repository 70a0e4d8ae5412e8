import { expect } from '@open-wc/testing';
import { mount, mountParts } from '../../../test/helpers/page.js';
import { isElusive, outliersOf } from './outliers.js';

describe('What an observer may miss', () => {
  const CONTENT = `<div id="inside">Text</div><div id="moved" style="translate: 0 500px"><div id="carried">Text</div></div><div id="layer" data-sw-translate>Text</div><div><div id="fixed" style="position: fixed">Text</div></div><div hidden><div id="unseen" style="position: fixed"></div></div>`;
  const outliersIn = async (style: string) =>
    outliersOf(await mount(`<div style="height: 200px; ${style}">${CONTENT}</div>`)).map(
      ({ id }) => id,
    );

  it('includes descendants that stick out, may do so, or are fixed', async () => {
    expect(await outliersIn('')).to.deep.equal(['moved', 'layer', 'fixed']);
  });

  it('leaves out those that the element crops', async () => {
    expect(await outliersIn('overflow: hidden')).to.deep.equal(['fixed']);
  });

  it('includes an element with no box or a clip path, and a moved one if it may be held away', async () => {
    const { root } = await mountParts(
      '<p></p><p style="display: contents"></p><p style="clip-path: inset(50%)"></p><p style="translate: 9px"></p>',
    );
    expect([...root.children].map((each) => isElusive(each))).to.deep.equal([
      false,
      true,
      true,
      false,
    ]);
    expect([...root.children].map((each) => isElusive(each, true))).to.deep.equal([
      false,
      true,
      true,
      true,
    ]);
  });
});
