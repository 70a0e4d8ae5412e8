import { listen, type Stop } from '../../dom/subscriptions.js';

/** Moving a node takes its focus away. This remembers who had it, for as long as the move lasts. */
export class FocusKeeper {
  #focused?: HTMLElement;

  watch(list: HTMLElement): Stop {
    const active = (list.getRootNode() as Document).activeElement as HTMLElement | null;
    this.#focused = list.contains(active) ? active! : undefined;
    return listen(list, 'focusin focusout', (event) => {
      const target = event.composedPath()[0] as HTMLElement;
      const forget = (): void => {
        if (this.#focused === target && !target.matches(':focus')) this.#focused = undefined;
      };
      this.#focused = target;
      // Two microtasks on: the mutation that caused it is reported in the first.
      if (event.type === 'focusout') queueMicrotask(() => queueMicrotask(forget));
    });
  }

  restore(): void {
    const focused = this.#focused;
    const { activeElement, body } = focused?.ownerDocument ?? {};
    if (!focused?.isConnected) this.#focused = undefined;
    else if (activeElement === body) focused.focus({ preventScroll: true });
  }
}
