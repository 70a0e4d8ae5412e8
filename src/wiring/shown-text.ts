import { native } from '../dom/native.js';
import { adopt } from '../dom/styles/sheets.js';
import { stopAll, type Stop } from '../dom/subscriptions.js';
import { createUnspoken, createDrawn, VISUALLY_HIDDEN } from '../dom/tree/drawn-text.js';
import { rootOf, isElement, isText } from '../dom/tree/nodes.js';
import { TextSwap } from '../dom/tree/text-swap.js';
import type { HostOf } from '../runtime/host.js';
import { keepMarker } from '../runtime/output.js';

/** Marks an element whose content is covered, and the one child that shows in its place. */
const COVERED = 'data-sw-text';
const COVER = 'data-sw-cover';
const STYLES = `[${COVERED}]>:not([${COVER}]){display:none!important}`;

function wordsOf(node: Node): string {
  if (isText(node)) return node.data;
  const isSpoken =
    isElement(node) && !native(node).matches('[aria-hidden=true],[hidden],script,style');
  return isSpoken ? [...native(node).childNodes].map(wordsOf).join('') : '';
}

/** The text that an effect shows in place of its element's content. */
export class ShownText {
  readonly #shown = new Text();
  /** Assistive technology reads this, so that it does not hear every frame. */
  readonly #spoken = new Text();
  /** Until the first rest, it reads the author's content. */
  #hasRested = false;
  #data = '';
  #slot?: HTMLSlotElement;

  /** `roll` may put wheels in the place of the node. */
  set(data: string, roll?: (node: Text) => void): void {
    this.#data = data;
    if (this.#shown.data !== data) this.#shown.data = data;
    roll?.(this.#shown);
  }

  /** What is shown now is also to be read out. */
  rest(): void {
    this.#hasRested = true;
    if (this.#spoken.data !== this.#data) this.#spoken.data = this.#data;
    // Chromium still names a link or a heading by the content of a slot that is only hidden.
    if (this.#slot && !this.#slot.name) this.#slot.name = 'superseded';
  }

  show(host: HostOf): Stop {
    const { shadow } = host.adapter;
    return shadow ? this.#coverSlot(shadow) : this.#coverContent(host);
  }

  /** A span that is seen and not read out, and one that is read out and not seen. */
  #createParts(): [shown: HTMLElement, spoken: HTMLElement] {
    const spoken = native(document).createElement('span');
    spoken.style.cssText = VISUALLY_HIDDEN;
    spoken.append(this.#spoken);
    return [createUnspoken(this.#shown), spoken];
  }

  #coverSlot(shadow: ShadowRoot): Stop {
    const slot = (this.#slot = shadow.querySelector('slot')!);
    const [shown, spoken] = this.#createParts();
    native(spoken).append(slot);
    shadow.append(shown, spoken);
    if (this.#hasRested) this.rest();
    return () => {
      this.#slot = undefined;
      slot.removeAttribute('name');
      native(shown).remove();
      native(spoken).replaceWith(slot);
    };
  }

  #coverContent(host: HostOf): Stop {
    const { element } = host;
    const cover = (): void =>
      swap.quietly(() => {
        if (!host.resources.text) return;
        swap.restore();
        const content = [...native(element).childNodes];
        if (!this.#hasRested) this.#spoken.data = content.map(wordsOf).join('');
        for (const node of content) if (isText(node) && node.data) swap.swap(node);
        const [standIn] = swap.swap(new Text());
        const drawn = createDrawn(...this.#createParts());
        native(standIn).setAttribute(COVER, '');
        native(standIn).append(drawn);
      });
    const swap = new TextSwap(element, cover);
    adopt(rootOf(element), STYLES);
    cover();
    return stopAll(keepMarker(host, COVERED), () => swap.stop());
  }
}
