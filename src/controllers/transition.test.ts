import { expect } from '@open-wc/testing';
import { expectRefusal, flush, linear, play, useManualTime } from '../../test/helpers/core.js';
import { advance, configure, Transition } from '../core.js';

describe('Transition', () => {
  useManualTime();
  let list: Transition<any, { x: number }>;
  const shown = () =>
    list.entries.map(({ key, phase, controller }) => `${key} ${phase} ${controller.get().x}`);

  /** Items enter from 0 to 100, and leave to 200. */
  function create(options = {}, settled?: unknown[]) {
    const phases = { from: { x: 0 }, enter: { x: 100 }, leave: { x: 200 } };
    list = new Transition({ ...phases, config: linear(), ...options });
    if (!settled) return;
    list.set(settled);
    advance(1000);
  }
  afterEach(() => list.set([], { reset: true }));

  it('brings items in', () => {
    create();
    list.set(['a']);
    advance(50);
    expect(shown()).to.eql(['a enter 50']);
  });

  it('keeps leavers in their place until they end', () => {
    create({}, ['a', 'b', 'c', 'd']);
    list.set(['c', 'e']);
    advance(50);
    expect(shown()).to.eql([
      'a leave 150',
      'b leave 150',
      'c enter 100',
      'd leave 150',
      'e enter 50',
    ]);
    advance(50);
    expect(shown()).to.eql(['c enter 100', 'e enter 100']);
  });

  it('turns round a leaver that returns', async () => {
    create({}, ['a']);
    list.set([]);
    advance(50);
    list.set(['a']);
    await play(50, 50);
    expect(shown()).to.eql(['a enter 125']);
    await play(200, 50);
    expect(shown()).to.eql(['a enter 100']);
  });

  it('tells items apart by key, and updates those that stay', () => {
    create({ key: (item) => item.id, update: (item) => ({ x: item.x }) }, [{ id: 'a' }]);
    list.set([{ id: 'a', x: 300 }]);
    advance(50);
    expect(shown()).to.eql(['a update 200']);
    expect(list.entries[0].item.x).to.equal(300);
  });

  it('uses initial for the first items only, and again after a reset', () => {
    create({ initial: { x: 80 } });
    list.set(['a']);
    list.set(['a', 'b']);
    expect(shown()).to.eql(['a enter 80', 'b enter 0']);
    list.set(['b'], { reset: true });
    expect(shown()).to.eql(['b enter 80']);
  });

  it('shows the first items at once when initial is null', () => {
    create({ initial: null, trail: 50 });
    list.set(['a', 'b']);
    expect(shown()).to.eql(['a enter 100', 'b enter 100']);
  });

  it('delays, trails and sorts', () => {
    create({ delay: 25, trail: 25, sort: (first, second) => first.localeCompare(second) });
    list.set(['c', 'a', 'b']);
    advance(75);
    expect(shown()).to.eql(['a enter 50', 'b enter 25', 'c enter 0']);
  });

  it('withholds entrants until the leavers end, with wait', () => {
    create({ wait: true }, ['a']);
    list.set(['b']);
    advance(50);
    list.set(['c']);
    expect(shown()).to.eql(['a leave 150']);
    advance(50);
    advance(50);
    expect(shown()).to.eql(['c enter 50']);
  });

  it('keeps leavers longer with expires, or for good', () => {
    for (const [expires, left] of [
      [50, 0],
      [false, 1],
    ] as const) {
      create({ expires }, ['a']);
      list.set([]);
      advance(100);
      advance(40);
      expect(shown()).to.eql(['a leave 200']);
      advance(10);
      expect(list.entries).to.have.length(left);
    }
  });

  it('runs scripts as phases', async () => {
    create({ leave: [{ x: 0 }, { x: 50 }], enter: () => (next) => next({ x: 100 }) }, ['a']);
    list.set([]);
    await play(150, 50);
    expect(shown()).to.eql(['a leave 25']);
    await play(50, 50);
    expect(shown()).to.be.empty;
  });

  it('drops a leaver that has no motion, even one whose entrance loops', async () => {
    create({ leave: undefined, enter: { x: 100, loop: true } }, ['a']);
    list.set([]);
    await play(200, 50);
    expect(shown()).to.be.empty;
  });

  it('swaps items with skipAnimations', async () => {
    create({ wait: true }, ['a']);
    configure({ skipAnimations: true });
    list.set(['b']);
    await flush();
    expect(shown()).to.eql(['b enter 100']);
  });

  it('reports changes only, once a frame', () => {
    const seen: string[] = [];
    create({}, ['a']);
    const unsubscribe = list.subscribe(() => seen.push(shown().join()));
    list.set(['a']);
    advance(50);
    list.set([]);
    for (let count = 0; count < 3; count++) advance(50);
    unsubscribe();
    expect(seen).to.eql(['a leave 150', '']);
  });

  it('names a bad argument', () => {
    for (const name of ['key', 'sort', 'delay', 'trail', 'expires']) {
      expectRefusal(() => create({ [name]: 'x' }), name);
    }
    create();
    expectRefusal(() => list.set('a' as any), 'items');
    expectRefusal(() => list.set(['a', 'a']), 'key');
  });
});
