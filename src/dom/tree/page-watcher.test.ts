import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount } from '../../../test/helpers/page.js';
import { joinWatcher, leaveWatcher } from './page-watcher.js';

describe('The page watcher', () => {
  const noteIn = (heard: string[]) => (records: MutationRecord[]) =>
    heard.push(...records.map(({ attributeName, type }) => attributeName ?? type));

  it('is one for a root, and gives each listener all that any has asked for', async () => {
    const root = await mount('<div><p></p></div>');
    const heard: string[] = [];
    expect(joinWatcher(root, ['id'], noteIn(heard))).to.equal(
      joinWatcher(root, ['lang'], () => {}),
    );
    Object.assign(root.firstElementChild, {
      id: 'one',
      lang: 'en',
      title: 'No',
      textContent: 'Text',
    });
    await flush();
    expect(heard).to.deep.equal(['id', 'lang', 'childList']);
  });

  it('keeps what happened earlier from one that joins while it is handed out', async () => {
    const root = await mount('<div></div>');
    const heard: string[] = [];
    const late = noteIn(heard);
    joinWatcher(root, ['id'], () => joinWatcher(root, ['lang'], late));
    root.id = 'one';
    await flush();
    root.lang = 'en';
    await flush();
    expect(heard).to.deep.equal(['lang']);
  });

  it('observes until the last listener has left', async () => {
    const root = await mount('<div></div>');
    const listeners = [() => {}, () => {}];
    const [{ observer }] = listeners.map((listener) => joinWatcher(root, ['id'], listener));
    const counts = listeners.map((listener) => {
      leaveWatcher(root, listener);
      root.id += 'x';
      return observer.takeRecords().length;
    });
    expect(counts).to.deep.equal([1, 0]);
  });
});
