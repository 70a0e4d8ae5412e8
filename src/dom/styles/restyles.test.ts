import { expect } from '@open-wc/testing';
import { frames, mountParts } from '../../../test/helpers/page.js';
import { watchRestyles } from './restyles.js';

describe('A watch for restyles', () => {
  const CHANGES = {
    'a class above': [({ outer }) => outer.classList.add('on'), ['plain', 'deep']],
    'a class inside': [({ inner }) => inner.classList.add('on'), ['deep']],
    'a new child': [({ inner }) => inner.append(document.createElement('b')), ['deep']],
    'a class elsewhere': [({ aside }) => aside.classList.add('on'), []],
    'text, or an inline style': [
      ({ inner, outer }) => (inner.append('B'), (outer.style.top = 0)),
      [],
    ],
    'a resize': [() => dispatchEvent(new Event('resize')), ['plain', 'deep']],
  };
  for (const [name, [change, expected]] of Object.entries<any>(CHANGES)) {
    it(`${expected.length ? `tells ${expected.join(' and ')} watchers` : 'tells nobody'} of ${name}, once a frame`, async () => {
      const parts = await mountParts(
        '<div id="outer"><p id="own"><i id="inner">A</i></p></div><p id="aside"></p>',
      );
      const heard = [];
      const stops = ['plain', 'deep'].map((kind) =>
        watchRestyles(parts.own, () => heard.push(kind), kind === 'deep'),
      );
      change(parts);
      change(parts);
      await frames();
      for (const stop of stops) stop();
      expect(heard).to.deep.equal(expected);
    });
  }
});
