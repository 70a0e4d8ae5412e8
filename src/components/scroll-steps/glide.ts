// The browser's own scrolling to a position.
import { native } from '../../dom/native.js';
import { SCROLLED, type ScrollSource } from '../../dom/scroll/source.js';
import type { Stop } from '../../dom/subscriptions.js';
import { cancelFrame, frame } from '../../frame/loop.js';

/** After this many frames with no movement, something has stopped it short. */
const STILL_FRAMES = 20;

/** Calls back when it has arrived or is stopped. Not by `scrollend`, which some browsers lack. */
export function glide(source: ScrollSource, to: number, isSmooth: boolean, onEnd: Stop): Stop {
  const { scroller, isPage, layout } = source;
  let previous = source.position;
  let stillFrames = 0;

  function look(): void {
    stillFrames = source.position === previous ? stillFrames + 1 : 0;
    previous = source.position;
    if (Math.abs(previous - to) < 1 || stillFrames > STILL_FRAMES) stop();
  }

  function stop(): void {
    cancelFrame(look);
    onEnd();
  }

  native(scroller).scrollTo({
    top: to * layout.direction,
    behavior: isSmooth ? 'smooth' : 'instant',
  });
  native(isPage ? native(scroller).ownerDocument : scroller).dispatchEvent(new Event(SCROLLED));
  frame.read(look, true);
  return stop;
}
