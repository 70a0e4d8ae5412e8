// Starts entrances and exits together, and keeps them from widening the page.
import { override } from '../../dom/layout/boxes.js';
import { native } from '../../dom/native.js';

/** One element's entrance or exit. */
export interface Step {
  element: HTMLElement;
  /** Whatever it sets off, in its content too, goes straight to its end. */
  isStill?: boolean;
  /** Gives it the styles that it starts from. */
  prepare?(): void;
  start(): void;
  /** Gets what has begun to move on it, and the promise of its end. */
  follow?(begun: Animation[], end: Promise<unknown>): void;
}

/** They last until nothing is in flight. An animation leaves no trace on the author's elements. */
const clips: Animation[] = [];
let inFlight = 0;

/** aos.css may have widened the page, and on a phone Chromium keeps that width until the next layout. */
export function narrowPage(): void {
  const root = native(document).documentElement;
  const isWide = (): boolean => native(root).scrollWidth > native(root).clientWidth;
  if (!isWide()) return;
  const restore = override(root, { overflowX: 'clip' });
  // Reading its width lays it out.
  isWide();
  restore();
}

/** Clips the box that would grow a sideways scrollbar, unless it scrolls that way already. */
function clipAround(element: Element): void {
  const { body, documentElement: root } = native(document);
  const box = native(element).parentElement ?? root;
  const { overflowX } = getComputedStyle(box);
  if (overflowX === 'visible' && box !== root) return clipAround(box);
  if (/hidden|clip/.test(overflowX) || native(box).scrollWidth > native(box).clientWidth) return;
  // The root's clip only hides the scrollbar: a phone would still widen the page.
  for (const each of box === root ? [root, body] : [box])
    clips.push(native(each).animate({ overflowX: ['clip', 'clip'] }, { fill: 'both' }));
}

const animationsOf = ({ element, isStill }: Step): Animation[] =>
  native(element).getAnimations({ subtree: isStill });

/** Each stage is done for all before the next, so that styles are computed once a stage. */
export function fly(steps: Step[]): void {
  for (const { element, isStill } of steps) if (!isStill) clipAround(element);
  for (const step of steps) step.prepare?.();
  // Asking for them also has the browser take up the prepared styles.
  const before = new Set(steps.flatMap(animationsOf));
  for (const step of steps) step.start();
  const isBegun = (each: Animation): boolean =>
    !before.has(each) && each.effect!.getTiming().iterations !== Infinity;
  const begunBy = steps.map((step) => animationsOf(step).filter(isBegun));
  steps.forEach((step, index) => {
    const begun = begunBy[index];
    if (step.isStill) for (const each of begun.splice(0)) each.finish();
    const end = Promise.allSettled(begun.map(({ finished }) => finished));
    inFlight++;
    void end.then(() => --inFlight || clips.splice(0).forEach((clip) => clip.cancel()));
    step.follow?.(begun, end);
  });
}
