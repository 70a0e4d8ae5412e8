// The page's rules that mention a custom property.
import { native } from '../../dom/native.js';
import { rootsOf, type Root } from '../../dom/tree/nodes.js';
import type { Nesting } from './selectors.js';

export interface Rule {
  /** Empty for keyframes and conditions, which may count for any element. */
  nesting: Nesting;
  text: string;
}

/** An element, and all inside it, in open shadow roots too. */
export function treeOf(element: Element | ShadowRoot): Element[] {
  const all = [element, ...native(element).querySelectorAll('*')].filter(
    (each) => 'tagName' in each,
  );
  // The roots of our tags hold only a slot.
  const roots = all.flatMap((each) => ('channels' in each ? [] : (native(each).shadowRoot ?? [])));
  return [...all, ...roots.flatMap(treeOf)];
}

/** One reading of the style sheets. */
export class PageStyles {
  /** A sheet from another origin keeps its rules secret. */
  isIncomplete = false;
  readonly #byRoot = new Map<Root, Rule[]>();

  /** Those that mention this property, in the roots of these elements. */
  rulesWith(property: string, elements: Element[]): Rule[] {
    return [...new Set(elements.flatMap(rootsOf))]
      .flatMap((root) => this.#rulesOf(root))
      .filter(({ text }) => text.includes(property));
  }

  #rulesOf(root: Root): Rule[] {
    if (!this.#byRoot.has(root)) {
      const { styleSheets, adoptedStyleSheets } = native(root);
      const rules = [...styleSheets, ...adoptedStyleSheets].flatMap((sheet) =>
        this.#read(sheet, []),
      );
      this.#byRoot.set(root, rules);
    }
    return this.#byRoot.get(root)!;
  }

  #read(group: CSSStyleSheet | CSSRule, outer: Nesting): Rule[] {
    const { selectorText, style, conditionText, styleSheet } = group as Partial<
      CSSStyleRule & CSSConditionRule & CSSImportRule
    >;
    const nesting = selectorText ? [...outer, selectorText] : outer;
    const text = style?.cssText ?? conditionText ?? '';
    return [
      ...(text.includes('--') ? [{ nesting, text }] : []),
      ...this.#rulesIn(styleSheet ?? group).flatMap((rule) => this.#read(rule, nesting)),
    ];
  }

  #rulesIn(group: CSSStyleSheet | CSSRule): CSSRule[] {
    try {
      return [...((group as Partial<CSSStyleSheet>).cssRules ?? [])];
    } catch {
      this.isIncomplete = true;
      return [];
    }
  }
}
