import { coverSlot } from '../dom/styles/text-parts.js';
import type { Stop } from '../dom/subscriptions.js';
import type { HostOf } from '../runtime/host.js';

/** Those who want to show text in an element, in turn. Every copy of Springwire sees the list. */
const QUEUE = /* @__PURE__ */ Symbol.for('springwire.text');

/** The text that an effect shows in place of its element's content. */
export class ShownText {
  readonly #node = new Text();
  #data = '';

  set(data: string): void {
    this.#data = data;
    if (this.#node.data !== data) this.#node.data = data;
  }

  /** Shows it now or, if another effect shows text there, once that one has ended. */
  show(host: HostOf): Stop {
    const { element, adapter } = host;
    const queue = ((element as { [QUEUE]?: (() => void)[] })[QUEUE] ??= []);
    let uncover: Stop | undefined;
    const start = (): void => {
      uncover = adapter.shadow
        ? coverSlot(adapter.shadow, this.#node)
        : adapter.coverContent!(element, this.#node, () => this.set(this.#data));
    };
    if (queue.push(start) === 1) start();
    else host.warn('text is not shown, as another effect already shows text in this element.');
    return () => {
      queue.splice(queue.indexOf(start), 1);
      if (!uncover) return;
      uncover();
      queue[0]?.();
    };
  }
}
