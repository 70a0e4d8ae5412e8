import { native, pageOf } from '../../dom/native.js';
import { listen, type Stop } from '../../dom/subscriptions.js';

/** Moving a node takes its focus away. This remembers who had it, for as long as the move lasts. */
export class FocusKeeper {
  #focused?: HTMLElement;

  watch(list: HTMLElement): Stop {
    const active = native(native(list).getRootNode() as Document)
      .activeElement as HTMLElement | null;
    this.#focused = native(list).contains(active) ? active! : undefined;
    return listen(list, 'focusin focusout', (event) => {
      const target = event.composedPath()[0] as HTMLElement;
      const forget = (): void => {
        if (this.#focused === target && !native(target).matches(':focus'))
          this.#focused = undefined;
      };
      this.#focused = target;
      // Two microtasks on: the mutation that caused it is reported in the first.
      if (event.type === 'focusout') queueMicrotask(() => queueMicrotask(forget));
    });
  }

  restore(): void {
    const focused = this.#focused;
    if (!focused || !native(focused).isConnected) this.#focused = undefined;
    else if (pageOf(focused).activeElement === pageOf(focused).body)
      native(focused).focus({ preventScroll: true });
  }
}
