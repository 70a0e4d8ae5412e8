import { native } from '../native.js';
import type { Root } from '../tree/nodes.js';

/** Our rules for ordinary elements are in this layer, so that all of the author's win. */
export const LAYER = 'springwire';
const STATEMENT = `@layer ${LAYER};`;

const declared = new WeakSet<CSSStyleSheet>();

/** The rules of a sheet, unless it comes from another origin. */
function rulesOf(sheet: CSSStyleSheet): CSSRule[] | undefined {
  try {
    return [...sheet.cssRules];
  } catch {
    return undefined;
  }
}

/**
 * Of two layers the later one wins, and an adopted sheet comes last. So ours has to be named in
 * the page's own sheets, before the first that may have layers.
 */
export function declareFirst(root: Root): void {
  for (const sheet of native(root).styleSheets) {
    if (declared.has(sheet)) return;
    const rules = rulesOf(sheet);
    if (rules && !rules.some((rule) => /Layer|Import/.test(rule.constructor.name))) continue;
    const style = rules ? undefined : native(document).createElement('style');
    if (style) native(sheet.ownerNode!).before(style);
    const holder = style ? style.sheet : sheet;
    // A Content Security Policy may refuse the element. It is not asked twice.
    if (!holder) style!.remove();
    holder?.insertRule(STATEMENT);
    declared.add(holder ?? sheet);
    return;
  }
}
