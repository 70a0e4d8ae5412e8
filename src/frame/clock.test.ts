import { expect } from '@open-wc/testing';
import { expectRefusal, linear, useManualTime } from '../../test/helpers/core.js';
import { advance, clock, SpringValue } from '../core.js';

describe('a clock', () => {
  useManualTime();
  afterEach(() => {
    for (const each of [clock(), clock('scene')]) Object.assign(each, { scale: 1, paused: false });
    advance(10_000);
  });

  function moving(options = {}) {
    const value = new SpringValue(0);
    value.start(100, { ...linear(), ...options });
    return value;
  }

  it('is the same one for the same name', () => {
    expect(clock('scene')).to.equal(clock('scene')).and.not.equal(clock());
  });

  it('scales motion and delays, from the moment it changes', () => {
    const value = moving({ delay: 20 });
    advance(10);
    clock().scale = 0.5;
    advance(60);
    expect(value.get()).to.equal(20);
  });

  it('holds motion while paused', () => {
    const value = moving({ clock: clock('scene') });
    clock('scene').paused = true;
    advance(50);
    clock('scene').paused = false;
    advance(25);
    expect(value.get()).to.equal(25);
  });

  it('holds motion that has an end while its scale is negative', () => {
    const value = moving();
    advance(25);
    clock().scale = -1;
    advance(10);
    expect(value.get()).to.equal(25);
  });

  it('is independent of the default one when named', () => {
    const values = [moving(), moving({ clock: 'scene' })];
    clock().paused = true;
    advance(50);
    expect(values.map((value) => value.get())).to.eql([0, 50]);
  });

  it('moves alone when advance names it', () => {
    const values = [moving(), moving({ clock: 'scene' })];
    const before = [clock().time, clock('scene').time];
    advance(50, 'scene');
    advance(25, clock());
    expect(values.map((value) => value.get())).to.eql([25, 50]);
    expect([clock().time - before[0], clock('scene').time - before[1]]).to.eql([25, 50]);
  });

  it('counts its own time', () => {
    const before = clock('scene').time;
    advance(10);
    clock('scene').scale = 3;
    advance(10);
    clock('scene').paused = true;
    advance(10);
    expect(clock('scene').time - before).to.equal(40);
  });

  it('takes over a motion whose goal is unchanged', () => {
    const value = moving();
    clock('scene').scale = 0.5;
    value.start(100, { ...linear(), clock: 'scene' });
    advance(50);
    expect(value.get()).to.equal(25);
  });

  it('names a bad argument', () => {
    expectRefusal(() => (clock().scale = NaN), 'scale');
    expectRefusal(() => moving({ clock: {} }), 'clock');
  });
});
