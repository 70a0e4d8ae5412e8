// Which effects an element's classes ask for. The loader needs only this much of the class form.
import { native } from '../dom/native.js';

/** Finds every element that may have one of the classes. */
export const MAY_HAVE_CLASS = '[class*=sw-]';

/** The class that starts each effect. A group holds its main option. */
export const CLASS_NAMES: Record<string, RegExp> = {
  'reveal-on-view': /^sw-reveal(?:-(.+))?$/,
  'reveal-text': /^sw-(words|lines|letters)$/,
  'tween-value': /^sw-count$/,
  'parallax-layer': /^sw-parallax(?:-(\d+))?$/,
};

/** The effect's own tag or attribute, even `false`, replaces its classes. */
export const isReplaced = (element: Element, tag: string): boolean =>
  native(element).matches(`${tag},[data-${tag}]`);

/** How the hover classes begin. */
export const HOVER_CLASS = 'sw-hover-';
