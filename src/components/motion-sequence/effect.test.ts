import { expect } from '@open-wc/testing';
import { flush, play, useManualTime, watch } from '../../../test/helpers/core.js';
import {
  cssNumber,
  gap,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, motionSequence } from '../../index.js';

const LINEAR = 'duration="100" easing="linear"';
const tween = (id: string, attributes = '') =>
  `<tween-value id="${id}" ${attributes} values="0, 100" ${LINEAR}>Text</tween-value>`;
const PAIR = tween('one') + tween('two');
const sequence = (attributes: string, content = PAIR, before = '') =>
  mountParts(`${before}<motion-sequence id="tag" ${attributes}>${content}</motion-sequence>`);

describe('<motion-sequence>', () => {
  useManualTime();
  useBarePage();

  it('plays tweens, springs and reveals in turn, at any depth and whatever their trigger', async () => {
    const { tag, one, two, three } = await sequence(
      '',
      `${tween('one', 'trigger="click"')}
      <div><spring-value id="two" from="0" to="100" ${LINEAR}></spring-value></div>${gap(2000)}
      <reveal-on-view id="three" ${LINEAR}>Text</reveal-on-view>`,
    );
    const picture = () => [one.value, two.value, cssNumber(three, 'opacity')];
    advance(50);
    expect(picture()).to.deep.equal([50, 0, 0]);
    advance(100);
    expect(picture()).to.deep.equal([100, 50, 0]);
    expect([
      tag.value,
      one.hasAttribute('data-moving'),
      two.hasAttribute('data-moving'),
    ]).to.deep.equal([0.5, false, true]);
    advance(100);
    expect(picture()).to.deep.equal([100, 100, 0.505]);
    advance(50);
    expect(three.getAnimations()).to.deep.equal([]);
    expect(tag.querySelector('[data-moving]')).to.equal(null);
  });

  const PLACES = {
    '0.5s': 500,
    '+200': 400,
    '-50': 150,
    '−0.05s': 150,
    with: 100,
    '<': 100,
    '40%': 400,
  };
  for (const [at, start] of Object.entries(PLACES)) {
    it(`starts a third child with at="${at}" after ${start} ms`, async () => {
      const { three } = await sequence('', PAIR + tween('three', `at="${at}"`));
      advance(start + 10);
      expect(three.value).to.be.closeTo(10, 1e-9);
    });
  }

  it('is at least as long as its time frame, once a child is placed in it', async () => {
    const { tag } = await sequence('time-frame="2s"', tween('one', 'at="10%"'));
    advance(500);
    expect(tag.value).to.equal(0.25);
  });

  it('lets the latest begun win, of children that write one property', async () => {
    const { box } = await sequence(
      '',
      `${tween('one', 'target="#box"')}
      ${tween('two', 'target="#box" values="500, 600" at="-50"')}<p id="box"></p>`,
    );
    const values = [0, 25, 50, 500].map((ms) => (advance(ms), cssNumber(box, '--tween-value')));
    expect(values).to.deep.equal([0, 25, 525, 600]);
  });

  it('reports one motion for all its children, also for one aimed by CSS', async () => {
    const { root } = await mountParts('');
    root.innerHTML = `<motion-sequence>
      <spring-value from="0" style="--spring-to: 1" ${LINEAR}></spring-value></motion-sequence>`;
    const events = record(root.firstChild);
    const childEvents = record(root.firstChild.firstElementChild);
    await play(60);
    expect(root.firstChild.firstElementChild.value).to.equal(0.6);
    await play(60);
    expect(events).to.deep.equal(['motionstart', 'motionrest']);
    expect(childEvents).to.deep.equal(events);
  });

  it('plays backwards when reversed, and turns round where it is', async () => {
    const { tag, one, two } = await sequence('reversed');
    expect([one.value, two.value]).to.deep.equal([100, 100]);
    advance(150);
    expect([one.value, two.value]).to.deep.equal([50, 0]);
    tag.reversed = false;
    await play(20);
    expect(one.value).to.equal(70);
    advance(500);
    tag.reversed = true;
    await play(20);
    expect(two.value).to.equal(80);
  });

  it('repeats, after its delay', async () => {
    const { one, two } = await sequence('repeat="1" delay="100"');
    advance(350);
    expect([one.value, two.value]).to.deep.equal([50, 0]);
  });

  it('has the methods of a value tag, and `paused`', async () => {
    const { tag, one, two } = await sequence('trigger="manual"');
    advance(50);
    const end = watch(tag.play());
    advance(20);
    tag.paused = true;
    await play(40);
    expect([one.value, end.settled]).to.deep.equal([20, false]);
    tag.finish();
    await flush();
    expect([two.value, end.settled]).to.deep.equal([100, true]);
  });

  it('can be played straight after it is added, with a promise for its real end', async () => {
    const { root } = await mountParts('');
    root.innerHTML = `<motion-sequence trigger="manual">${PAIR}</motion-sequence>`;
    const end = watch(root.firstChild.play());
    await play(160);
    expect([root.querySelector('#two').value, end.settled]).to.deep.equal([60, false]);
    await play(40);
    expect(end.settled).to.equal(true);
  });

  it('waits until it is in view', async () => {
    const { tag, one } = await sequence('trigger="view"', PAIR, gap(2000));
    advance(50);
    await scrollPage(2000);
    await until(() => tag.hasAttribute('data-moving'));
    advance(30);
    expect(one.value).to.equal(30);
  });

  it('is scrubbed both ways by what it follows', async () => {
    const { source, one, two } = await sequence(
      'follow="#source"',
      `${tween('one')}<reveal-on-view id="two" ${LINEAR}>Text</reveal-on-view>`,
      '<spring-value id="source" to="0.75"></spring-value>',
    );
    const picture = () => [one.value, cssNumber(two, 'opacity')];
    expect(picture()).to.deep.equal([100, 0.505]);
    source.set(1);
    expect(picture()).to.deep.equal([100, 1]);
    source.set(0.25);
    expect(picture()).to.deep.equal([50, 0]);
  });

  it('plays a sequence inside it as one child', async () => {
    const { two, three } = await sequence(
      '',
      `<motion-sequence>${PAIR}</motion-sequence>${tween('three')}`,
    );
    advance(150);
    expect([two.value, three.value]).to.deep.equal([50, 0]);
    advance(100);
    expect(three.value).to.equal(50);
  });

  it('gives a child that comes after the end its turn, and closes the gap that one leaves', async () => {
    const { tag, one } = await sequence('');
    advance(500);
    tag.insertAdjacentHTML('beforeend', tween('three'));
    await play(40);
    expect([one.value, tag.lastElementChild.value]).to.deep.equal([100, 40]);
    one.remove();
    await play(20);
    expect(tag.lastElementChild.value).to.equal(100);
  });

  it('keeps an endless child going after the others', async () => {
    const { two } = await sequence('', tween('one') + tween('two', 'repeat="infinite"'));
    advance(1030);
    expect(two.value).to.be.closeTo(30, 1e-9);
  });

  for (const attributes of [
    'disabled',
    'reduced-motion="always"',
    'reduced-motion="always" repeat="infinite"',
  ]) {
    it(`shows its content with ${attributes}`, async () => {
      const { two } = await sequence(
        attributes,
        `${tween('one')}<reveal-on-view id="two">Text</reveal-on-view>`,
      );
      expect(cssNumber(two, 'opacity')).to.equal(1);
    });
  }

  it('works as a function, and gives its children their freedom when destroyed', async () => {
    const { root, one, two } = await mountParts(
      tween('one', 'trigger="click"') + tween('two', 'trigger="click"'),
    );
    const handle = motionSequence(root);
    await play(160);
    expect([one.value, two.value]).to.deep.equal([100, 60]);
    handle.destroy();
    await flush();
    two.click();
    advance(10);
    expect(two.value).to.equal(10);
  });
});
