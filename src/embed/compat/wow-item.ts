import { native } from '../../dom/native.js';
import { canRun } from '../../dom/tree/marks.js';
import { holdsFocus } from '../../dom/tree/nodes.js';
import type { Step } from './flight.js';
import { setClasses, setMarker, wordsOf } from './marking.js';
import { hasPassed, topOf, type Place } from './place.js';
import type { Item } from './watch.js';

/** On an element that no longer waits: `shown` with its animation, or `still` at the end of it. */
export const MARKER = 'data-sw-wow';

export interface WowSettings {
  boxClass: string;
  animateClass: string;
  offset?: number;
  mobile: boolean;
  /** Elements that are added later have their animation too. */
  live: boolean;
  /** `animateClass` goes when the animation ends. */
  resetAnimation: boolean;
  callback?: ((element: HTMLElement) => void) | null;
  /** Not needed: scrolling boxes are found without it. */
  scrollContainer?: string | null;
}

export const DEFAULTS: WowSettings = {
  boxClass: 'wow',
  animateClass: 'animated',
  mobile: true,
  live: true,
  resetAnimation: true,
};

/** The state of one `WOW`. */
export interface Run {
  config: WowSettings;
  /** What has yet to enter. Each `init()` makes a new list, and the page may put an element back. */
  boxes: HTMLElement[];
  stopped?: boolean;
}

/** One element with WOW's class. `runOf` gives its `WOW`, once that has begun. */
export function createWowItem(element: HTMLElement, runOf: () => Run | undefined): Item {
  const attributeOf = (name: string): string | null =>
    native(element).getAttribute(`data-wow-${name}`);
  const draw = (): void => setMarker(element, MARKER, marker);
  let marker: 'shown' | 'still' | undefined;
  let state: 'waiting' | 'entering' | 'in' = 'waiting';
  let lastBoxes: HTMLElement[] | undefined;
  /** The classes that go when its animation ends. Those that the author wrote stay. */
  let passingClasses: string[] = [];

  /** Unlike with AOS, what is above the window still waits. */
  function isInView(place: Place, { config }: Run): boolean {
    const offset = parseFloat(attributeOf('offset') ?? `${config.offset}`) || 0;
    return topOf(place) + place.height >= 0 && hasPassed(place, innerHeight - offset + 1);
  }

  function enter({ boxes, config }: Run): void {
    state = 'entering';
    // After the steps, so that one that throws stops none of them.
    queueMicrotask(() => {
      state = 'in';
      while (boxes.includes(element)) boxes.splice(boxes.indexOf(element), 1);
      native(element).dispatchEvent(new CustomEvent(config.boxClass));
      config.callback?.(element);
    });
  }

  function dress({ animateClass, resetAnimation }: WowSettings): void {
    const { style, classList } = native(element);
    for (const name of ['duration', 'delay', 'iteration']) {
      const property = `animation-${name.replace('iteration', '$&-count')}`;
      if (attributeOf(name)) style.setProperty(property, attributeOf(name));
    }
    // An old browser has no style sheet of ours to undo `.wow { visibility: hidden }`.
    if (!canRun()) style.visibility = 'visible';
    // A page that was saved while WOW ran has this, and so has one that sets up a replay.
    if (style.animationName === 'none') style.animationName = '';
    passingClasses = wordsOf(resetAnimation && animateClass).filter(
      (name) => passingClasses.includes(name) || !classList.contains(name),
    );
    setClasses(element, animateClass, true);
  }

  function judge(place: Place, mustBeStill: boolean): Step | undefined {
    const run = runOf();
    const hadRun = !!lastBoxes;
    const isListed = run?.boxes.includes(element);
    if (isListed && (state === 'in' || lastBoxes !== run!.boxes)) {
      state = 'waiting';
      marker = undefined;
    }
    lastBoxes = run?.boxes;
    // Focus may have come before its `WOW` began.
    const isStill = mustBeStill || (!marker && !hadRun && holdsFocus(element));
    const isOff = run && (run.stopped || !isListed);
    const enters = run && !isOff && state === 'waiting' && isInView(place, run);
    if (enters) enter(run);
    const isDue = marker ? isStill && marker === 'shown' : isStill || isOff || enters;
    if (!isDue) return;
    const next = enters && !isStill && !marker ? 'shown' : 'still';
    return {
      element,
      isStill: next === 'still',
      prepare: draw,
      start() {
        if (!marker) dress(run?.config ?? DEFAULTS);
        marker = next;
        draw();
      },
    };
  }

  native(element).addEventListener('animationend', ({ target }) => {
    // An endless one ends only because it is held still.
    if (target === element && getComputedStyle(element).animationIterationCount !== 'infinite')
      setClasses(element, passingClasses.splice(0).join(' '), false);
  });

  return { judge, draw };
}
