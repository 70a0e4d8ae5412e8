import { native } from '../native.js';
import type { Stop } from '../subscriptions.js';
import { windowOf, type Root } from '../tree/nodes.js';

/** A constructed sheet belongs to one document. It passes a strict CSP, as `<style>` would not. */
const sheets = new WeakMap<Window, Record<string, CSSStyleSheet>>();

export function sheetOf(root: Root, css: string): CSSStyleSheet {
  const view = windowOf(root);
  if (!sheets.has(view)) sheets.set(view, {});
  const known = sheets.get(view)!;
  if (!known[css]) (known[css] = new view.CSSStyleSheet()).replaceSync(css);
  return known[css];
}

/** A layer goes before the author's sheets, and anything else after what it adds to. */
export function adopt(root: Root, css: string, insert: 'push' | 'unshift' = 'push'): void {
  const { adoptedStyleSheets } = native(root);
  const sheet = sheetOf(root, css);
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets[insert](sheet);
}

export function adoptUntilStopped(root: Root, css: string): Stop {
  const sheet = sheetOf(root, css);
  adopt(root, css);
  return () => {
    native(root).adoptedStyleSheets = native(root).adoptedStyleSheets.filter(
      (other) => other !== sheet,
    );
  };
}

/** Firefox scrolls the page to make up for the `translate` of the box that it has anchored on. */
export const unanchored = (selector: string): string =>
  `@supports (-moz-appearance:none){${selector}{overflow-anchor:none}}`;

/** Makes a box the containing block of its children, but leaves a dialog or popover in its place. */
export const POSITIONED = ':host(:not(dialog,[popover])){position:relative}';
