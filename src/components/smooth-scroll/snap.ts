import { native } from '../../dom/native.js';

/** Lenis has this class on `<html>` while it glides. */
const GLIDING = 'lenis-smooth';

/** Either property would fight each step of a glide. */
export const GLIDE_STYLES = `html.${GLIDING}{scroll-behavior:auto!important;scroll-snap-type:none!important}`;

/** Wheel events that are closer than this many ms are one gesture. */
const GESTURE_GAP = 150;

const pageSnaps = (): boolean =>
  /^(y|block|both)/.test(getComputedStyle(native(document).documentElement).scrollSnapType);

/**
 * Whether the snap point nearest to the end of this turn is the one it starts from. The browser
 * then goes on for a mouse and comes back for a touchpad, and only it can tell which it has.
 */
export function fallsShort(distance: number): boolean {
  return pageSnaps() && rehearse(scrollY + distance, 0) === scrollY;
}

/** Asks the browser where a scroll would snap to, by making it and going back before a paint. */
function rehearse(from: number, distance: number): number {
  const { classList } = native(native(document).documentElement);
  const wasGliding = classList.contains(GLIDING);
  const top = scrollY;
  classList.remove(GLIDING);
  scrollTo({ top: from, behavior: 'instant' });
  scrollBy({ top: distance, behavior: 'instant' });
  const end = scrollY;
  classList.toggle(GLIDING, wasGliding);
  scrollTo({ top, behavior: 'instant' });
  return end;
}

/** Gives the function that moves the wheel's goal to where CSS scroll snapping would put it. */
export function createSnapper(): (from: number, goal: number) => number {
  let doesSnap = false;
  let origin = 0;
  let distance = 0;
  let lastTime = -Infinity;
  return (from, goal) => {
    if (!native(native(document).documentElement).classList.contains(GLIDING))
      doesSnap = pageSnaps();
    if (!doesSnap) return goal;
    // A touchpad sends many small turns, which must not each go on to the next point.
    if (performance.now() - lastTime > GESTURE_GAP || distance * (goal - from) < 0) {
      origin = from;
      distance = 0;
    }
    lastTime = performance.now();
    distance += goal - from;
    return rehearse(origin, distance);
  };
}
