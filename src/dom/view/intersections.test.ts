import { expect } from '@open-wc/testing';
import { gap, mountParts, scrollPage, until, useBarePage } from '../../../test/helpers/page.js';
import { growsView, watchIntersection } from './intersections.js';

describe('The watch on intersections', () => {
  useBarePage();

  it('knows a margin that grows the view on any side', () => {
    expect(['10px', '0px 0.5%', '0px', '-10px -20%'].map(growsView)).to.deep.equal([
      true,
      true,
      false,
      false,
    ]);
  });

  it('reports what comes into view, and again when it is asked', async () => {
    const { own } = await mountParts(`${gap(3000)}<p id="own">Text</p>`);
    const heard: boolean[] = [];
    const watch = watchIntersection(own, {}, (entry) => heard.push(entry.isIntersecting));
    await until(() => heard.length);
    await scrollPage(3000);
    await until(() => heard.length > 1);
    watch.recheck();
    await until(() => heard.length > 2);
    watch.stop();
    expect(heard).to.deep.equal([false, true, true]);
  });

  it('goes on for one listener when another stops, and keeps margins apart', async () => {
    const { own } = await mountParts(`${gap(3000)}<p id="own">Text</p>`);
    const heard: Record<string, boolean> = {};
    const watches = Object.entries({ stopped: '0px', near: '0px', far: '5000px' }).map(
      ([name, rootMargin]) =>
        watchIntersection(
          own,
          { root: document, rootMargin },
          (entry) => (heard[name] = entry.isIntersecting),
        ),
    );
    watches[0].stop();
    await until(() => 'near' in heard && 'far' in heard);
    for (const watch of watches) watch.stop();
    expect(heard).to.deep.equal({ near: false, far: true });
  });
});
