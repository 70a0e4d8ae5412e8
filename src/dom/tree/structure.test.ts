import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import { mount } from '../../../test/helpers/page.js';
import { watchStructure, watchTree } from './structure.js';

describe('The watch on a tree', () => {
  async function heardBy(watch: typeof watchTree) {
    const element = await mount('<div></div>');
    const changes = {
      text: () => element.append('Text'),
      title: () => (element.title = 'One'),
      id: () => (element.id = 'one'),
      class: () => (element.className = 'one'),
      arrival: () => element.append(document.createElement('p')),
      departure: () => element.lastChild.remove(),
    };
    const heard: string[] = [];
    for (const [name, change] of Object.entries(changes)) {
      const stop = watch(document, () => heard.push(name));
      change();
      await flush();
      stop();
    }
    return heard;
  }

  it('hears of ids, classes and elements, for the sake of selectors', async () => {
    expect(await heardBy(watchTree)).to.deep.equal(['id', 'class', 'arrival', 'departure']);
  });

  it('hears only of elements, for the sake of structure', async () => {
    expect(await heardBy(watchStructure)).to.deep.equal(['arrival', 'departure']);
  });
});
