// Which elements a rule could style, in some state of the page.
import { native } from '../../dom/native.js';
import { splitTopLevel } from '../../options/text.js';

/** Writes each escape as six hex digits, so that no escaped sign passes for syntax. */
const maskEscapes = (selector: string): string =>
  selector.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, hex?: string, sign?: string) => {
    return `\\${(hex ?? sign!.charCodeAt(0).toString(16)).padStart(6, '0')}-\0`;
  });
const unmask = (selector: string): string => selector.replaceAll('-\0', ' ');

/** Each selector of a list as its compounds, with only their types, ids and classes. */
function compoundsOf(list: string): string[][] {
  return splitTopLevel(maskEscapes(list), ',').map((selector) => {
    let bare = selector.replace(/"[^"]*"/g, '').replace(/\[[^\]]*\]/g, ':state');
    while (/\([^()]*\)/.test(bare)) bare = bare.replace(/\([^()]*\)/g, '');
    return bare
      .trim()
      .split(/\s*[\s>+~]\s*/)
      .map((each) => each.replace(/::?[\w-]+/g, ''));
  });
}

function matches(element: Element, selector: string): boolean {
  try {
    return native(element).matches(selector);
  } catch {
    return true;
  }
}

/** A rule's own selector list comes last, after those that it is nested in. */
export type Nesting = string[];

/**
 * Types, ids and classes, of which an element that the rule styles has at least one. Others may be
 * states, as in `.menu.open`. `*` stands for a rule that could style anything.
 */
function signsOf(nesting: Nesting): string[] {
  if (!nesting.length) return ['*'];
  return compoundsOf(nesting.at(-1)!).flatMap((compounds) => {
    const signs = compounds.at(-1)!.split(/(?=[.#&])|(?<=&)/);
    return signs.flatMap((sign) =>
      sign === '&' ? signsOf(nesting.slice(0, -1)) : unmask(sign) || '*',
    );
  });
}

/** It errs toward yes. */
export function couldStyle(nesting: Nesting): (element: Element) => boolean {
  const selector = signsOf(nesting).join();
  return (element) => matches(element, selector);
}

/** It errs toward no: the element matches now, but for hover and focus. */
export function doesStyle(nesting: Nesting): (element: Element) => boolean {
  const selector = nesting
    .reduce((outer, inner) => inner.replaceAll('&', `:is(${outer})`), '')
    .replace(/(?<!\\):(hover|active|focus(-visible|-within)?)/g, ':is(*)');
  return (element) => CSS.supports(`selector(:is(${selector}))`) && matches(element, selector);
}
