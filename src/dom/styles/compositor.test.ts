import { expect } from '@open-wc/testing';
import { mount } from '../../../test/helpers/page.js';
import { createCurve, type Curve } from '../../physics/curve.js';
import { canOffload, trace } from './compositor.js';

describe('The compositor', () => {
  /** Covers its distance in 500 ms, as this power of the time. */
  const curveOf = (distance: number, power: number) =>
    createCurve(
      (point) => (point.value = distance * Math.min(point.time / 500, 1) ** power),
      () => 500,
    );
  async function traceHalfway(x: Curve, y: Curve) {
    const element = await mount('<p></p>');
    const valueAt = (ms: number) => `${x.at(ms).value}px ${y.at(ms).value}px`;
    const animation = trace(element, 'translate', { duration: 500, valueAt, curves: [x, y] });
    animation.pause();
    animation.currentTime = 250;
    const place = getComputedStyle(element)
      .translate.split(' ')
      .map((each) => Math.round(parseFloat(each)));
    return { place, keyframes: (animation.effect as KeyframeEffect).getKeyframes().length };
  }

  it('takes a transform or an opacity, on a path that is neither empty nor very long', () => {
    expect(['translate', 'opacity', 'width'].map((name) => canOffload(name, 500))).to.deep.equal([
      true,
      true,
      false,
    ]);
    expect([0, 6000, 6001].map((ms) => canOffload('scale', ms))).to.deep.equal([
      false,
      true,
      false,
    ]);
  });

  it('gets two keyframes and an easing for a straight path', async () => {
    expect(await traceHalfway(curveOf(100, 2), curveOf(40, 2))).to.deep.equal({
      place: [25, 10],
      keyframes: 2,
    });
  });

  it('gets a keyframe a frame for a bent one', async () => {
    const { place, keyframes } = await traceHalfway(curveOf(100, 2), curveOf(40, 1));
    expect(place).to.deep.equal([25, 20]);
    expect(keyframes).to.be.within(31, 32);
  });
});
