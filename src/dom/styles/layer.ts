import { native } from '../native.js';
import type { Root } from '../tree/nodes.js';

/** Our rules for ordinary elements are in this layer, so that all of the author's win. */
export const LAYER = 'springwire';
const STATEMENT = `@layer ${LAYER};`;

const declared = new WeakSet<CSSStyleSheet>();

/**
 * Of two layers the later one wins, and an adopted sheet comes last. So ours has to be named in
 * the page's own sheets, before the first that may have layers.
 */
export function declareFirst(root: Root): void {
  for (const sheet of native(root).styleSheets) {
    if (declared.has(sheet)) return;
    let holder: CSSStyleSheet | null = sheet;
    try {
      if (![...sheet.cssRules].some((rule) => /Layer|Import/.test(`${rule}`))) continue;
    } catch {
      // It comes from another origin, and cannot be read or added to.
      const style = native(document).createElement('style');
      native(sheet.ownerNode!).before(style);
      holder = style.sheet;
      // A Content Security Policy may refuse the element. It is not asked twice.
      if (!holder) style.remove();
    }
    holder?.insertRule(STATEMENT);
    declared.add(holder ?? sheet);
    return;
  }
}
