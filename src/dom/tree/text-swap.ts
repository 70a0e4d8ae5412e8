import { native } from '../native.js';
import { afterHydration, watchHydration } from './hydration.js';
import { TEXT_STAND_IN } from './marks.js';
import { throttleFights } from './mutations.js';
import { findUp, isElement, isText } from './nodes.js';
import { swapsOn } from './text-owners.js';

/** An inline element that has no styles or role, and that authors' rules for `span` pass over. */
export const createInline = (): HTMLElement => native(document).createElement('data');

const isStandIn = (node: Node): boolean =>
  isElement(node) && native(node).hasAttribute(TEXT_STAND_IN);

/** Whether effects stand in for text in this element: more than `count` of them. */
export const isSwapped = (element: Element, count = 0): boolean =>
  (swapsOn.get(element)?.size ?? 0) > count;

interface Swapped {
  data: string;
  standIn: HTMLElement;
  /** It goes with the author's emptied node in `normalize`, and stays if a framework removes that. */
  canary: Text;
}

/**
 * Stands elements in for some of an element's text nodes. A framework may hold on to those nodes, so
 * they stay where they are, emptied. When anyone changes the content, the text is put back first.
 */
export class TextSwap {
  /** A framework is comparing the content with its own, so it has to stay the author's. */
  isLent = false;
  /** Takes out what the effect has added beside its stand-ins. */
  onLend?: () => void;
  readonly #element: Element;
  readonly #onChange: () => void;
  readonly swapped = new Map<Text, Swapped>();
  readonly #observer: MutationObserver;

  /** `isOurs` picks out changes that are the effect's own. */
  constructor(
    element: Element,
    onChange: () => void,
    isOurs?: (record: MutationRecord) => boolean,
  ) {
    this.#element = element;
    this.#onChange = onChange;
    const notify = throttleFights(onChange);
    this.#observer = new MutationObserver((all) => {
      const records = all.filter((record) => !isOurs?.(record) && !this.#isNested(record.target));
      if (!records.length || this.#isOutdone) return;
      this.restore(records);
      notify(records);
    });
    // One further out must leave this text alone from now on.
    findUp(element, (outer) => {
      for (const other of swapsOn.get(outer) ?? []) other.giveWay();
    });
    swapsOn.set(element, (swapsOn.get(element) ?? new Set()).add(this));
    watchHydration(element, () => swapsOn.get(element)!.forEach((each) => each.lend()));
    this.#observer.observe(element, { subtree: true, childList: true, characterData: true });
    this.restore();
  }

  /** Gives the stand-in, and its child that holds the node's text. That of a new node comes last. */
  swap(node: Text): [standIn: HTMLElement, copy: HTMLElement] {
    const [standIn, copy, canary] = [createInline(), createInline(), new Text()];
    this.swapped.set(node, { data: node.data, standIn, canary });
    native(standIn).setAttribute(TEXT_STAND_IN, '');
    native(copy).append(node.data);
    native(standIn).append(copy, canary);
    if (node.parentNode) node.after(standIn);
    else native(this.#element).append(standIn);
    node.data = '';
    return [standIn, copy];
  }

  /** Runs `change`, and does not take what it does for the author's work. */
  quietly(change: () => void): void {
    if (this.isLent) return;
    const earlier = this.#observer.takeRecords().filter(({ target }) => !this.#isNested(target));
    if (earlier.length && !this.#isOutdone) {
      this.restore(earlier);
      queueMicrotask(this.#onChange);
    }
    change();
    this.#observer.takeRecords();
  }

  restore(records: MutationRecord[] = []): void {
    const written = new Set(
      [...records, ...this.#observer.takeRecords()].map(({ target }) => target),
    );
    for (const [node, { data, standIn, canary }] of this.swapped) {
      // A morph may have turned it into one of the author's elements.
      if (!isStandIn(standIn)) continue;
      if (!written.has(node)) node.data = data;
      if (!node.parentNode && !canary.parentNode) native(standIn).replaceWith(node);
      else native(standIn).remove();
    }
    this.swapped.clear();
    // Those of a clone or a snapshot, whose emptied nodes are gone.
    const strays = this.#isOutdone
      ? []
      : native(this.#element).querySelectorAll(`[${TEXT_STAND_IN}]`);
    for (const stray of strays) {
      if (this.#isNested(stray)) continue;
      const before = native(stray).previousSibling;
      const text = native(native(stray).firstChild)?.textContent ?? '';
      if (before && isText(before) && !before.data) before.data = text;
      else native(stray).before(text);
      native(stray).remove();
    }
    this.#observer.takeRecords();
  }

  stop(): void {
    this.restore();
    this.#observer.disconnect();
    swapsOn.get(this.#element)!.delete(this);
  }

  /** Another effect on the same element has the text, and its stand-ins and changes are its own. */
  get #isOutdone(): boolean {
    const peers = [...(swapsOn.get(this.#element) ?? [])];
    return !this.swapped.size && peers.some((peer) => peer.swapped.size);
  }

  /** Puts the author's content back, until the framework is done. */
  lend(): void {
    this.onLend?.();
    this.restore();
    this.isLent = true;
    afterHydration(this.#element, () => {
      this.isLent = false;
      if (swapsOn.get(this.#element)!.has(this)) this.#onChange();
    });
  }

  /** Another effect has started further in. */
  giveWay(): void {
    if (!this.swapped.size) return;
    this.restore();
    queueMicrotask(this.#onChange);
  }

  #isNested(node: Node): boolean {
    let box = isElement(node) ? node : native(node).parentElement;
    for (; box && box !== this.#element; box = native(box).parentElement)
      if (isSwapped(box)) return true;
    return false;
  }
}
