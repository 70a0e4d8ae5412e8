import { expect } from '@open-wc/testing';
import { mount } from '../../../test/helpers/page.js';
import { declareFirst } from './layer.js';

describe('Our layer', () => {
  async function rootWith(...sheets: string[]): Promise<ShadowRoot> {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = sheets.map((css) => `<style>${css}</style>`).join('');
    return root;
  }
  const countsOf = (root: ShadowRoot) =>
    [...root.styleSheets].map(({ cssRules }) => cssRules.length);

  it('is named once, at the top of the first sheet that has layers', async () => {
    const root = await rootWith('p {}', '@layer base {}', '@layer theme {}');
    declareFirst(root);
    declareFirst(root);
    expect(countsOf(root)).to.deep.equal([1, 2, 1]);
    expect(root.styleSheets[1].cssRules[0].cssText).to.equal('@layer springwire;');
  });

  it('is not named on a page that has no layers', async () => {
    const root = await rootWith('p {}');
    declareFirst(root);
    expect(countsOf(root)).to.deep.equal([1]);
  });
});
