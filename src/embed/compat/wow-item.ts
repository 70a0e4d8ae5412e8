import { native } from '../../dom/native.js';
import type { Step } from './flight.js';
import { setClasses, setMarker } from './marking.js';
import { hasPassed, topOf, type Place } from './place.js';
import type { Item } from './watch.js';

/** On an element that no longer waits: `shown` with its animation, or `still` without. */
export const MARKER = 'data-sw-wow';

/** The settings of one `WOW`. */
export interface Run {
  boxClass: string;
  animateClass: string;
  offset?: number;
  /** Elements that are added later have their animation too. */
  live?: boolean;
  callback?(element: Element): void;
  isStopped?: boolean;
}

/** One element with WOW's class. `runOf` gives its `WOW`, once that has begun. */
export function createWowItem(
  element: HTMLElement,
  runOf: () => Run | undefined,
  isLeftOut: boolean,
): Item {
  const attributeOf = (name: string): string | null =>
    native(element).getAttribute(`data-wow-${name}`);
  const draw = (): void => setMarker(element, MARKER, marker);
  let marker: 'shown' | 'still' | undefined;
  let wasIn = false;

  /** Unlike with AOS, what is above the window still waits. */
  function isInView(place: Place, run: Run): boolean {
    const offset = parseFloat(attributeOf('offset') ?? `${run.offset}`) || 0;
    return topOf(place) + place.height >= 0 && hasPassed(place, innerHeight - offset + 1);
  }

  function judge(place: Place, isStill: boolean): Step | undefined {
    const run = runOf();
    const isOff = isLeftOut || run?.isStopped;
    const enters = run && !isOff && !wasIn && isInView(place, run);
    if (isStill || (isOff && !marker)) {
      marker = 'still';
      draw();
    }
    if (!enters) return;
    wasIn = true;
    // After the steps, so that one that throws stops none of them.
    queueMicrotask(() => {
      native(element).dispatchEvent(new CustomEvent(run.boxClass));
      run.callback?.(element);
    });
    if (marker) return;
    return {
      element,
      start() {
        marker = 'shown';
        for (const name of ['duration', 'delay', 'iteration']) {
          const property = `animation-${name.replace('iteration', '$&-count')}`;
          if (attributeOf(name)) native(element).style.setProperty(property, attributeOf(name));
        }
        setClasses(element, run.animateClass, true);
        draw();
      },
      // One with no animation, or an endless one, keeps the class.
      follow: (begun, end) => end.then(() => setClasses(element, run.animateClass, !begun.length)),
    };
  }

  return { judge, draw };
}
