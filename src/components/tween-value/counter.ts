import { features } from '../../dom/feature-registry.js';
import { native } from '../../dom/native.js';
import { createUnspoken, createDrawn, VISUALLY_HIDDEN } from '../../dom/tree/drawn-text.js';
import { isElement, isText, languageOf } from '../../dom/tree/nodes.js';
import { isSwapped, TextSwap } from '../../dom/tree/text-swap.js';
import { readNumber, type WrittenNumber } from './written-number.js';

/** Shows other values in the place of the first number in an element's text. */
export class Counter {
  readonly #element: Element;
  readonly #swap: TextSwap;
  #found?: { node: Text; number: WrittenNumber };
  /** While it stands in for the author's text. */
  #shown?: Text;

  constructor(element: Element, onChange: () => void) {
    this.#element = element;
    this.#swap = new TextSwap(element, () => {
      this.#read();
      onChange();
    });
    this.#read();
  }

  /** Nothing, if its text has no number. */
  get goal(): number | undefined {
    return this.#found?.number.value;
  }

  /** At its goal, the author's own text is back. */
  show(value: number, rolls: boolean): void {
    if (!this.#found) return;
    const { node, number } = this.#found;
    this.#swap.quietly(() => {
      if (value === number.value) return this.#shown?.isConnected && this.#swap.restore();
      if (!this.#shown?.isConnected) this.#shown = this.#standIn(node);
      this.#shown.data = number.write(value);
      features.roll?.count(this.#shown, number, value, rolls);
    });
  }

  stop(): void {
    this.#swap.stop();
  }

  /** Assistive technology keeps reading the author's text. */
  #standIn(node: Text): Text {
    const [standIn, spoken] = this.#swap.swap(node);
    const shown = new Text();
    native(spoken).style.cssText = VISUALLY_HIDDEN;
    native(standIn).append(createDrawn(createUnspoken(shown)));
    return shown;
  }

  #read(): void {
    this.#swap.restore();
    this.#found = this.#findIn(this.#element, languageOf(this.#element));
  }

  #findIn(parent: Element, language?: string): { node: Text; number: WrittenNumber } | undefined {
    for (const node of native(parent).childNodes) {
      const number = isText(node) && readNumber(node.data, language);
      if (number) return { node, number };
      const isProse =
        isElement(node) && !native(node).matches('script,style,svg,[hidden]') && !isSwapped(node);
      const inner = isProse && this.#findIn(node, language);
      if (inner) return inner;
    }
  }
}
