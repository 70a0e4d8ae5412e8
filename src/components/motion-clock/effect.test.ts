import { expect } from '@open-wc/testing';
import { flush, play, useManualTime } from '../../../test/helpers/core.js';
import { cssNumber, expectAsleep, frames, mountParts, until } from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, clock, motionClock } from '../../index.js';

const tween = (id: string, attributes = '') =>
  `<tween-value id="${id}" values="0, 1000" duration="1000" easing="linear" ${attributes}>Text</tween-value>`;
const inClock = (attributes: string, content = tween('inside')) =>
  `<motion-clock ${attributes}>${content}</motion-clock>`;

describe('<motion-clock>', () => {
  useManualTime();

  it('scales the time inside it, delays too, and none outside', async () => {
    const { inside, spring, outside } = await mountParts(
      inClock(
        'scale="0.5"',
        `${tween('inside')}
        <spring-value id="spring" from="0" to="100" delay="40" duration="100" easing="linear"></spring-value>`,
      ) + tween('outside'),
    );
    await play(200);
    expect([inside.value, spring.value, outside.value]).to.deep.equal([100, 60, 200]);
  });

  it('multiplies with the clocks around it, and with the default one', async () => {
    const { inside } = await mountParts(inClock('scale="3"', inClock('scale="0.5"')));
    clock().scale = 2;
    advance(100);
    clock().scale = 1;
    expect(inside.value).to.equal(300);
  });

  it('pauses, resumes and changes speed with no jump, and lets go when it is off', async () => {
    const { tag, inside } = await mountParts(inClock('id="tag"'));
    const steps = [{}, { paused: true }, { paused: false, scale: 2 }, { disabled: true }];
    const values: number[] = [];
    for (const changes of steps) {
      Object.assign(tag, changes);
      await play(100);
      values.push(inside.value);
    }
    expect(values).to.deep.equal([100, 100, 300, 400]);
  });

  it('governs what is moved into it, and no longer what is moved out', async () => {
    const { root, tag, inside, outside } = await mountParts(
      inClock('id="tag" paused') + tween('outside'),
    );
    tag.append(outside);
    root.append(inside);
    await play(100);
    expect([inside.value, outside.value]).to.deep.equal([100, 0]);
  });

  it('runs endless repeats backwards below 0, and holds all else', async () => {
    const { inside, endless } = await mountParts(
      inClock('scale="-1"', tween('inside') + tween('endless', 'repeat="infinite"')),
    );
    advance(100);
    expect([inside.value, endless.value]).to.deep.equal([0, 900]);
  });

  it("is tied to the script's clock of its name, both ways", async () => {
    const { tag, inside } = await mountParts(inClock('id="tag" name="Hero"'));
    clock('Hero').scale = 2;
    advance(50, 'Hero');
    expect(inside.value).to.equal(100);
    tag.paused = true;
    await flush();
    expect(clock('Hero')).to.include({ paused: true, scale: 2 });
  });

  it('takes its scale from what it follows, mapped', async () => {
    const { source, inside } = await mountParts(
      '<spring-value id="source" to="0" duration="0"></spring-value>' +
        inClock('follow="#source" range="0, 10" output="1, 5"'),
    );
    advance(100);
    source.to = 5;
    await play(100);
    expect(inside.value).to.equal(400);
  });

  it('survives a followed value that maps to an absurd scale', async () => {
    const { inside } = await mountParts(
      `<input id="field" value="1e15">${inClock('follow="#field" output="0, 1000"')}`,
    );
    advance(1);
    expect(inside.value).to.equal(1000);
  });

  it('works as a function, on motion that is already running', async () => {
    const { root, inside } = await mountParts(tween('inside'));
    const handle = motionClock(root, { scale: 2 });
    await play(100);
    handle.destroy();
    await play(100);
    expect(inside.value).to.equal(300);
  });
});

describe('<motion-clock> over motion on the compositor', () => {
  const MOVERS = {
    'a reveal': '<reveal-on-view id="inside" duration="5s" easing="linear">Text</reveal-on-view>',
    'a spring':
      '<spring-value id="inside" name="opacity" from="0" to="1" duration="5s" easing="linear">Text</spring-value>',
  };
  for (const [name, markup] of Object.entries(MOVERS)) {
    it(`holds ${name} with no frames, and speeds it up`, async () => {
      const { tag, inside } = await mountParts(inClock('id="tag"', markup));
      await until(() => cssNumber(inside, 'opacity') > 0);
      tag.paused = true;
      await frames();
      const held = cssNumber(inside, 'opacity');
      await expectAsleep();
      expect(cssNumber(inside, 'opacity')).to.equal(held).and.be.within(1e-6, 0.999);
      Object.assign(tag, { paused: false, scale: 50 });
      await flush();
      expect(inside.getAnimations()[0].playbackRate).to.equal(50);
      await until(() => !inside.hasAttribute('data-moving'));
      expect(cssNumber(inside, 'opacity')).to.equal(1);
    });

    it(`holds ${name} from the start, and lets it go later`, async () => {
      const { tag, inside } = await mountParts(inClock('id="tag" paused scale="50"', markup));
      await expectAsleep();
      expect(cssNumber(inside, 'opacity')).to.be.at.most(0.01);
      tag.paused = false;
      await until(() => cssNumber(inside, 'opacity') === 1 && !inside.getAnimations().length);
    });
  }
});
