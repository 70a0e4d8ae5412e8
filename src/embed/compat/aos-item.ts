import { native } from '../../dom/native.js';
import { holdsFocus } from '../../dom/tree/nodes.js';
import { ANIMATED, animatedClass, attributeOf, flagOf, nameOf, settings } from './aos-settings.js';
import { MARKER } from './aos-styles.js';
import type { Step } from './flight.js';
import { setClasses, setMarker } from './marking.js';
import { hasPassed, topOf, type Place } from './place.js';
import type { Item, Library } from './watch.js';

const SHARES: Record<string, number> = { top: 0, center: 0.5, bottom: 1 };

function isPastLine(element: Element, place: Place): boolean {
  const placement = attributeOf(element, 'anchor-placement');
  const offset =
    parseFloat(attributeOf(element, 'offset') ?? `${placement ? 0 : settings.offset}`) || 0;
  const [edge, viewEdge] = `${placement ?? settings.anchorPlacement}`.split('-');
  const line = innerHeight * (SHARES[viewEdge] ?? 1) - place.height * (SHARES[edge] ?? 0) - offset;
  // What starts above the line of its exit, as a header does, would never be seen.
  const mirrors =
    flagOf(element, 'mirror') && !flagOf(element, 'once') && place.start + place.height > offset;
  return !(mirrors && topOf(place) + place.height <= offset) && hasPassed(place, line);
}

function announce(element: Element, type: string): void {
  const id = attributeOf(element, 'id');
  for (const name of id ? [type, `${type}:${id}`] : [type])
    native(document).dispatchEvent(new CustomEvent(name, { detail: element }));
}

/** One element with `data-aos`. */
export function createAosItem(element: HTMLElement, library: Library): Item {
  /** It is past its line. Its events follow this, even where it is shown all along. */
  let wasIn = false;
  let wasShown = false;
  let marker: 'held' | 'moving' | undefined;
  let latestEnd: unknown;
  /** How often the page had asked for a refresh, when it took the class away. */
  let wipedAt = Infinity;

  function draw(): void {
    const { initClassName, animatedClassName, useClassNames } = settings;
    setMarker(element, MARKER, marker);
    setClasses(element, library.isStarted && initClassName, true);
    setClasses(element, animatedClassName || ANIMATED, wasShown);
    setClasses(element, useClassNames && nameOf(element), wasShown);
  }

  /** A class that is added shows it. One that is removed comes back, as a framework may have wiped it. */
  function onClassChange(): void {
    const hasClass = native(element).classList.contains(animatedClass());
    if (hasClass) wasShown = true;
    else if (wasShown) wipedAt = library.calls!;
  }

  function judge(place: Place, isStill: boolean): Step | undefined {
    // That is how a slider asks for its captions again.
    if (wipedAt < library.calls!) {
      wasShown = false;
      marker = undefined;
      wipedAt = Infinity;
    }
    const isOnce = flagOf(element, 'once');
    const isIn = (isOnce && wasIn) || (!!library.isStarted && isPastLine(element, place));
    const isShown = isIn || isStill || (wasShown && (isOnce || holdsFocus(element)));
    const moves = isShown !== wasShown || (isStill && marker === 'moving');
    // After the steps, so that a listener finds them all taken.
    if (isIn !== wasIn) queueMicrotask(() => announce(element, isIn ? 'aos:in' : 'aos:out'));
    wasIn = isIn;
    if (!moves) return;
    return {
      element,
      isStill,
      prepare() {
        if (isStill || !marker) marker = 'held';
        draw();
      },
      start() {
        if (!isStill) marker = 'moving';
        wasShown = isShown;
        draw();
      },
      follow([first], end) {
        // A slide does not fade, so it would be seen while it waits out its delay.
        if (first && nameOf(element).startsWith('slide'))
          native(element).animate({ opacity: [0, 0] }, first.effect!.getTiming().delay);
        latestEnd = end;
        void end.then(() => {
          if (latestEnd === end) marker = undefined;
          draw();
        });
      },
    };
  }

  return { judge, draw, onClassChange };
}
