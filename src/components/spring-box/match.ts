import { mapBox, ownCoordinates, screenRect } from '../../dom/layout/own-coordinates.js';
import { native } from '../../dom/native.js';
import { splitTopLevel } from '../../options/text.js';
import type { Confinement } from '../../runtime/effect.js';
import { inside } from '../../runtime/modest-selectors.js';

export type Place = Record<'x' | 'y' | 'width' | 'height', number>;

const isShown = (element: Element): boolean =>
  native(element).checkVisibility({ visibilityProperty: true, checkVisibilityCSS: true });

export function findMatch(
  box: Element,
  match: string | Element | undefined,
  confinement?: Confinement,
): Element | undefined {
  if (typeof match !== 'string') return match && isShown(match) ? match : undefined;
  const parent = native(box).parentNode!;
  for (const selector of splitTopLevel(match, ',')) {
    for (const each of native(parent).querySelectorAll(confinement ? inside(selector) : selector))
      if (!native(box).contains(each) && isShown(each)) return each;
  }
}

/** Where a match is, counted from where the box would be if it had not been moved. */
export function placeOf(match: Element, box: Element): Place | undefined {
  const own = ownCoordinates(box, true);
  if (!own) return;
  const { toOwn } = own;
  const theirs = (toOwn.b || toOwn.c) && ownCoordinates(match);
  const rect = screenRect(match);
  // Its box on screen is exact to a fraction of a px, but not once it is turned.
  const { x, y, width, height } = theirs
    ? mapBox(toOwn.multiply(theirs.toOwn.inverse()), 0, 0, theirs.width, theirs.height)
    : mapBox(toOwn, rect.x, rect.y, rect.width, rect.height);
  // Own coordinates count from a corner that is found with whole px.
  const style = getComputedStyle(box);
  const slip = (exact: string, whole: number): number =>
    Math.abs(parseFloat(exact) - whole) < 1 ? (parseFloat(exact) - whole) / 2 : 0;
  return {
    x: x + slip(style.width, own.width),
    y: y + slip(style.height, own.height),
    width,
    height,
  };
}
