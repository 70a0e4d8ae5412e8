import { expect } from '@open-wc/testing';
import { useDisplay } from '../../test/helpers/core.js';
import { advance, clock, configure } from '../core.js';
import { Playhead } from './playhead.js';

describe('a playhead whose time a Web Animation keeps', () => {
  const display = useDisplay();
  let playhead: Playhead;
  let animation: Animation;
  let onTick: () => void;

  beforeEach(() => {
    onTick = () => {};
    playhead = new Playhead(() => onTick());
    playhead.clock = clock('kept');
    animation = document.body.animate(null, { duration: 100_000, fill: 'both' });
    playhead.handTo([animation]);
    playhead.play();
  });
  afterEach(() => {
    playhead.pause();
    playhead.handTo();
    clock('kept').scale = 1;
    configure({ frameloop: 'auto' });
  });

  it('needs frames only while it is watched', () => {
    expect(display.isAsleep).to.be.true;
    playhead.watched = true;
    playhead.retime();
    expect(display.isAsleep).to.be.false;
  });

  it('passes on the rate of its clock, and a pause', () => {
    clock('kept').scale = 0.25;
    expect(animation.playbackRate).to.equal(0.25);
    playhead.pause();
    expect(animation.playbackRate).to.equal(0);
  });

  it('ticks at or past the end when the animation finishes', async () => {
    playhead.time = 99_990;
    await new Promise<void>((resolve) => (onTick = resolve));
    expect(playhead.time).to.be.at.least(100_000);
  });

  it('steps the animation in manual mode', () => {
    configure({ frameloop: 'manual' });
    playhead.time = 100;
    advance(50);
    expect(animation.playbackRate).to.equal(0);
    expect(animation.currentTime).to.be.closeTo(150, 0.1);
  });

  it('takes the time back, and cancels the animation', () => {
    playhead.time = 500;
    playhead.handTo();
    expect(animation.playState).to.equal('idle');
    advance(50);
    expect(playhead.time).to.be.closeTo(550, 0.1);
  });
});
