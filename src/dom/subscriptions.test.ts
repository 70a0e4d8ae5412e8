import { expect } from '@open-wc/testing';
import { listen, shared } from './subscriptions.js';

describe('Subscriptions', () => {
  it('hear each of several types until they are stopped', () => {
    const target = new EventTarget();
    const heard = [];
    const stop = listen(target, 'one two', ({ type }) => heard.push(type));
    for (const type of ['two', 'three', 'one']) target.dispatchEvent(new Event(type));
    stop();
    target.dispatchEvent(new Event('one'));
    expect(heard).to.deep.equal(['two', 'one']);
  });

  it('share one source for a key, which ends with its last listener', () => {
    const log = [];
    const key = {};
    let send;
    const watch = shared<object, string>((_, emit) => {
      log.push('start');
      send = emit;
      return () => log.push('stop');
    });
    const stops = ['a', 'b'].map((name) => watch(key, (news) => log.push(name + news)));
    send('1');
    stops[0]();
    send('2');
    stops[1]();
    expect(log).to.deep.equal(['start', 'a1', 'b1', 'b2', 'stop']);
  });
});
