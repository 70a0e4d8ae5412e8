import { native } from '../../dom/native.js';
import { listen, stopAll, type Stop } from '../../dom/subscriptions.js';
import { DRAWN } from '../../dom/tree/drawn-text.js';
import { isContent, isElement, isText, windowOf } from '../../dom/tree/nodes.js';
import { createInline } from '../../dom/tree/text-swap.js';

export const COPY = 'data-marquee-copy';

/** What would make a copy a second control, or hide it until an entrance that it never has. */
const NOT_COPIED = /^(id|name|for|form|tabindex|autofocus|data-sw-(waiting|settling))$/;
const FOCUSABLE =
  'a,area,button,input,select,textarea,summary,iframe,audio,video,[tabindex],[contenteditable]';

/** These may show text in their shadow roots, which a clone lacks. */
export const WITH_SHADOW_TEXT = `spring-value,tween-value,[${DRAWN}]`;

export const isCopy = (node: Node): boolean => isElement(node) && native(node).hasAttribute(COPY);

/** The nodes that the row is made of. */
export function itemsOf(marquee: Element): Node[] {
  return [...native(marquee).childNodes].filter((node) =>
    isText(node) ? node.data.trim() : isElement(node) && isContent(node) && !isCopy(node),
  );
}

/** The copies of a marquee's items. */
export class Copies {
  /** The marquee's children that are copies. */
  all: HTMLElement[] = [];
  readonly #marquee: Element;
  #originals = new WeakMap<Node, Node>();
  #copies = new WeakMap<Node, Node[]>();
  /** The copies of text tags in the row that is being added. */
  readonly #tags: Element[] = [];

  constructor(marquee: Element) {
    this.#marquee = marquee;
  }

  /** Also those that came with a clone or a snapshot. */
  clear(): void {
    for (const child of [...native(this.#marquee).children])
      if (isCopy(child)) native(child).remove();
    this.all = [];
    this.#copies = new WeakMap();
  }

  addRow(items: Node[]): void {
    const row = items.map((item) => {
      const clone = native(item).cloneNode(true);
      this.#pair(item, clone);
      const copy = isElement(clone) ? clone : createInline();
      if (copy !== clone) native(copy).append(clone);
      native(copy).setAttribute(COPY, '');
      native(copy).setAttribute('aria-hidden', 'true');
      return copy;
    });
    this.all.push(...row);
    native(this.#marquee).append(...row);
    // A tag gets its shadow root as it enters the page.
    for (const tag of this.#tags.splice(0)) this.#fillShadow(tag);
  }

  copiesOf(original: Element): HTMLElement[] {
    return (this.#copies.get(original) ?? []) as HTMLElement[];
  }

  /** Repeats a change of an original's text or attribute on its copies. */
  mirror({ target, attributeName }: MutationRecord): void {
    if (attributeName && (NOT_COPIED.test(attributeName) || attributeName === 'aria-hidden'))
      return;
    const value = attributeName ? native(target as Element).getAttribute(attributeName) : null;
    for (const copy of (this.#copies.get(target) ?? []) as Element[]) {
      if (!attributeName) native(copy).nodeValue = native(target).nodeValue;
      else if (value === null) native(copy).removeAttribute(attributeName);
      // A strict Content Security Policy refuses the attribute.
      else if (attributeName === 'style') native(copy as HTMLElement).style.cssText = value;
      else native(copy).setAttribute(attributeName, value);
    }
  }

  /** Makes a click on a copy one on its original, before any listener has heard of it. */
  forwardClicks(): Stop {
    const originalOf = (event: Event): Node | undefined => {
      const path = event.composedPath() as Node[];
      const isOurs = this.all.some((copy) => path.includes(copy));
      return isOurs ? path.map((node) => this.#originals.get(node)).find(Boolean) : undefined;
    };
    function onClick(event: MouseEvent): void {
      const original = originalOf(event);
      if (!original) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      native(original).dispatchEvent(new MouseEvent('click', event));
    }
    const view = windowOf(this.#marquee);
    const first = { capture: true };
    return stopAll(
      listen(view, 'click', onClick, first),
      // Or the copy would take the focus.
      listen(view, 'mousedown', (event) => originalOf(event) && event.preventDefault(), first),
    );
  }

  #fillShadow(tag: Element): void {
    const source = native(this.#originals.get(tag) as Element).shadowRoot;
    const isDrawn = source && native(tag).hasAttribute(DRAWN);
    const root = native(tag).shadowRoot ?? (isDrawn && native(tag).attachShadow({ mode: 'open' }));
    if (!source || !root) return;
    root.adoptedStyleSheets = [...source.adoptedStyleSheets];
    root.replaceChildren();
    for (const part of source.childNodes)
      this.#pair(part, root.appendChild(native(part).cloneNode(true)));
  }

  #pair(original: Node, copy: Node): void {
    this.#originals.set(copy, original);
    if (!this.#copies.has(original)) this.#copies.set(original, []);
    this.#copies.get(original)!.push(copy);
    if (!isElement(copy)) return;
    if (native(copy).matches(WITH_SHADOW_TEXT)) this.#tags.push(copy);
    const isFocusable = native(copy).matches(FOCUSABLE);
    for (const name of native(copy).getAttributeNames())
      if (NOT_COPIED.test(name)) native(copy).removeAttribute(name);
    if (isFocusable) native(copy).tabIndex = -1;
    if (native(copy).matches('input,select,textarea')) native(copy).setAttribute('form', '');
    const inner = [...native(copy).childNodes];
    native(original).childNodes.forEach((child, index) =>
      // Those of a marquee inside this one would multiply.
      isCopy(child) ? native(inner[index]).remove() : this.#pair(child, inner[index]),
    );
  }
}
