import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { frames, mount } from '../../../test/helpers/page.js';
import { watchPage } from './mutations.js';

describe('The page watcher', () => {
  it('gives each listener only what it asked for, until it stops', async () => {
    const root = await mount('<div><p></p></div>');
    const heard = [];
    const note = (name) => (records) =>
      heard.push(...records.map(({ attributeName }) => `${name} ${attributeName ?? 'nodes'}`));
    const stops = [
      watchPage(root, ['id'], note('one')),
      watchPage(root, ['lang'], note('two'), false),
    ];
    Object.assign(root.firstChild, { id: 'a', lang: 'en', title: 'T', textContent: 'A' });
    await flush();
    root.firstChild.id = 'b';
    for (const stop of stops) stop();
    await flush();
    expect(heard).to.deep.equal(['one id', 'one nodes', 'two lang']);
  });

  it('gives a listener no change from before it joined', async () => {
    const root = await mount('<div></div>');
    let calls = 0;
    let stop;
    function rejoin() {
      stop?.();
      if (calls++ < 5) stop = watchPage(root, [], rejoin);
    }
    rejoin();
    root.append('A');
    await flush();
    stop();
    expect(calls).to.equal(2);
  });

  it('lets frames pass while a listener keeps calling itself back', async () => {
    const root = await mount('<div></div>');
    let calls = 0;
    const stop = watchPage(root, ['id'], () => (root.id = `${++calls}`));
    root.id = 'start';
    await frames(3);
    stop();
    expect(calls).to.be.within(200, 1000);
  });
});
