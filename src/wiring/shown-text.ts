import { coverContent } from '../dom/styles/text-cover.js';
import { coverSlot } from '../dom/styles/text-parts.js';
import type { Stop } from '../dom/subscriptions.js';
import type { HostOf } from '../runtime/host.js';

/** The text that an effect shows in place of its element's content. */
export class ShownText {
  readonly #node = new Text();
  #data = '';

  set(data: string): void {
    this.#data = data;
    if (this.#node.data !== data) this.#node.data = data;
  }

  show({ element, adapter }: HostOf): Stop {
    return adapter.shadow
      ? coverSlot(adapter.shadow, this.#node)
      : coverContent(element, this.#node, () => this.set(this.#data));
  }
}
