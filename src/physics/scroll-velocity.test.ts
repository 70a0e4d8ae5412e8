import { expect } from '@open-wc/testing';
import { FRAME_AT_60_HZ, nextScrollVelocity } from './scroll-velocity.js';

const response = {
  dampening: 0.35,
  friction: 0.92,
  attraction: 0.96,
  threshold: 0.02,
  maxVelocity: 200,
};

describe('the scroll velocity formula', () => {
  it('adds the dampened scroll and then decays, at 60 Hz', () => {
    const next = nextScrollVelocity(10, 20, FRAME_AT_60_HZ, response);
    expect(next).to.be.closeTo((10 + 0.35 * 20) * 0.92 * 0.96, 1e-9);
  });

  for (const hertz of [30, 60, 144, 240]) {
    it(`gives 52.93 for a steady 1,200 px/s at ${hertz} Hz`, () => {
      let velocity = 0;
      for (let count = 0; count < 3 * hertz; count++) {
        velocity = nextScrollVelocity(velocity, 20, 1000 / hertz, response);
      }
      expect(velocity).to.be.closeTo(52.93, 0.005);
    });
  }

  it('clamps a jump', () => {
    expect(nextScrollVelocity(0, -20_000, 16, response)).to.equal(-200);
  });

  it('drops to 0 below the threshold, but only when nothing scrolls', () => {
    expect(nextScrollVelocity(0.02, 0, 16, response)).to.equal(0);
    expect(nextScrollVelocity(0, 0.01, 16, response)).to.be.above(0);
  });

  it('is finite with no decay, and in a frame of no length', () => {
    const lossless = { ...response, friction: 1, attraction: 1 };
    expect(nextScrollVelocity(1, 20, FRAME_AT_60_HZ, lossless)).to.equal(8);
    expect(nextScrollVelocity(1, 20, 0, response)).to.equal(1);
  });
});
