import type { Stop } from './subscriptions.js';
import { rootOf, windowOf, type Root } from './tree.js';

/** A constructed sheet belongs to one document. It passes a strict CSP, as `<style>` would not. */
const sheets = new WeakMap<Window, Record<string, CSSStyleSheet>>();

export function sheetOf(root: Root, css: string): CSSStyleSheet {
  const view = windowOf(root);
  if (!sheets.has(view)) sheets.set(view, {});
  const known = sheets.get(view)!;
  if (!known[css]) (known[css] = new view.CSSStyleSheet()).replaceSync(css);
  return known[css];
}

export function adopt(root: Root, css: string): Stop {
  const sheet = sheetOf(root, css);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/** Gives an ordinary element the styles that `css` gives a `:host`, through a marker attribute. */
export function mark(element: Element, name: string, css: string): Stop {
  const marker = `data-sw-${name}`;
  adopt(rootOf(element), css.replaceAll(':host', `:where([${marker}])`));
  element.setAttribute(marker, '');
  return () => element.removeAttribute(marker);
}
