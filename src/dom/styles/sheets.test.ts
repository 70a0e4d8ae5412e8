import { expect } from '@open-wc/testing';
import { mount } from '../../../test/helpers/page.js';
import { adopt, adoptUntilStopped, sheetOf } from './sheets.js';

describe('A constructed sheet', () => {
  const [ONE, TWO] = [':host{order:1}', ':host{order:2}'];
  const newRoot = async (): Promise<ShadowRoot> =>
    (await mount('<div></div>')).attachShadow({ mode: 'open' });
  const orderOf = (root: ShadowRoot) => getComputedStyle(root.host).order;

  it('is shared within a window, and made anew for another', async () => {
    const frame = await mount('<iframe></iframe>');
    expect(sheetOf(await newRoot(), ONE)).to.equal(sheetOf(document, ONE));
    expect(sheetOf(frame.contentDocument, ONE)).to.be.instanceOf(frame.contentWindow.CSSStyleSheet);
  });

  it('is adopted once, and before the others if asked', async () => {
    const root = await newRoot();
    adopt(root, ONE);
    adopt(root, ONE);
    adopt(root, TWO, 'unshift');
    expect([root.adoptedStyleSheets.length, orderOf(root)]).to.deep.equal([2, '1']);
  });

  it('leaves when it is stopped, and the others stay', async () => {
    const root = await newRoot();
    adopt(root, ONE);
    const stop = adoptUntilStopped(root, TWO);
    expect(orderOf(root)).to.equal('2');
    stop();
    expect(orderOf(root)).to.equal('1');
  });
});
