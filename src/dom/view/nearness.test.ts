import { expect } from '@open-wc/testing';
import {
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import { whenNear } from './nearness.js';

describe('The watch on what is far', () => {
  useBarePage();

  async function waitFar(inside = '') {
    const parts = await mountParts(
      `<div id="above">${gap(9000)}</div><div id="own">A${inside}</div>`,
    );
    const heard = [];
    whenNear({
      element: parts.own,
      onFar: () => heard.push('far'),
      onNear: () => heard.push('near'),
    });
    await frames();
    return { ...parts, heard } as any;
  }

  it('calls back once, two screens before a scroll brings it in', async () => {
    const { heard } = await waitFar();
    await scrollPage(9000 - 4.5 * innerHeight);
    expect(heard).to.deep.equal(['far']);
    await scrollPage(9000 - 2 * innerHeight);
    await scrollPage(9000);
    expect(heard).to.deep.equal(['far', 'near']);
  });

  it('notices a move that no event tells of', async () => {
    const { own, heard } = await waitFar();
    own.style.translate = '0 -9000px';
    await until(() => heard.includes('near'));
    expect(heard).to.deep.equal(['far', 'near']);
  });

  it('counts a child that is fixed to the screen', async () => {
    const { heard } = await waitFar('<p style="position: fixed; top: 0">B</p>');
    expect(heard).to.deep.equal(['near']);
  });
});
