// The page's rules that may show what an effect writes.
import { native } from '../../dom/native.js';
import { rootsOf, type Root } from '../../dom/tree/nodes.js';
import type { Nesting } from './selectors.js';

export interface Rule {
  /** Empty for keyframes and conditions, which may count for any element. */
  nesting: Nesting;
  text: string;
}

/** A shorthand with a `var()` reads as empty longhands, once the rule has set one of them again. */
const LOST_VALUE = /(^|; )[a-z][\w-]*: ;/;

/** Our own rules all test `data-moving` too. */
const testsRevealed = ({ nesting }: Rule): boolean =>
  `${nesting}`.includes('[data-revealed') && !`${nesting}`.includes('[data-moving');

const stylesPieces = ({ nesting, text }: Rule): boolean =>
  !!text && /\[data-piece(?![\w-])/.test(`${nesting}`);

/** An element, and all inside it, in open shadow roots too. */
export function treeOf(element: Element | ShadowRoot): Element[] {
  const all = [element, ...native(element).querySelectorAll('*')].filter(
    (each) => 'tagName' in each,
  );
  // The roots of our tags hold only a slot.
  const roots = all.flatMap((each) => ('channels' in each ? [] : (native(each).shadowRoot ?? [])));
  return [...all, ...roots.flatMap(treeOf)];
}

export const inlineStyleOf = (element: Element): string =>
  native(element).getAttribute('style') ?? '';

export const reads = (text: string, variable: string): boolean =>
  new RegExp(`(var|style)\\(\\s*${variable}(?![\\w-])`).test(text);

const fileNameOf = (url: string | null): string =>
  /[^/]+\.css/.exec(url?.split('?')[0] ?? '')?.[0] ?? 'a style sheet';

/** One reading of the style sheets. */
export class PageStyles {
  /** The names of the sheets that keep their rules secret, as those from another origin do. */
  readonly unread = new Set<string>();
  readonly #byRoot = new Map<Root, Rule[]>();

  /** Those that mention this property, in the roots of these elements. */
  rulesWith(property: string, elements: Element[]): Rule[] {
    return this.#rulesFor(elements).filter(({ text }) => text.includes(property));
  }

  /** Those that use some variable, and do not say which. */
  unclearRules(elements: Element[]): Rule[] {
    return this.#rulesFor(elements).filter(({ text }) => LOST_VALUE.test(text));
  }

  /** Whether a rule in the roots of these elements styles what has been revealed. */
  stylesRevealed(elements: Element[]): boolean {
    return this.#rulesFor(elements).some(testsRevealed);
  }

  /** Those for the pieces of a text. */
  pieceRules(elements: Element[]): Rule[] {
    return this.#rulesFor(elements).filter(stylesPieces);
  }

  #rulesFor(elements: Element[]): Rule[] {
    return [...new Set(elements.flatMap(rootsOf))].flatMap((root) => this.#rulesOf(root));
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
    const rule = { nesting, text };
    const matters =
      text.includes('--') || LOST_VALUE.test(text) || testsRevealed(rule) || stylesPieces(rule);
    return [
      ...(matters ? [rule] : []),
      ...this.#rulesIn(styleSheet ?? group).flatMap((rule) => this.#read(rule, nesting)),
    ];
  }

  #rulesIn(group: CSSStyleSheet | CSSRule): CSSRule[] {
    try {
      return [...((group as Partial<CSSStyleSheet>).cssRules ?? [])];
    } catch {
      this.unread.add(fileNameOf((group as CSSStyleSheet).href));
      return [];
    }
  }
}
