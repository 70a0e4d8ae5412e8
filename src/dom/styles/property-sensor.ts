import { cancelFrame, frame } from '../../frame/loop.js';
import { native } from '../native.js';
import { CAPTURE, listen, shared, stopAll, type Stop } from '../subscriptions.js';
import { observeMutations } from '../tree/mutations.js';
import { rootsOf, windowOf, type Root } from '../tree/nodes.js';
import { adopt } from './sheets.js';

/** Calls back whenever one of these custom properties may have changed on the element. */
export type Sensor = (element: HTMLElement, names: string[], onChange: () => void) => Stop;

/** Keeps a property from being inherited, and gives it the initial value a transition needs. */
export function registerAim(element: Element, name: string): void {
  try {
    windowOf(element).CSS.registerProperty({ name, inherits: false, initialValue: 'none' });
  } catch {
    // It is registered already.
  }
}

export function readAim(element: Element, name: string): string | undefined {
  const text = getComputedStyle(element).getPropertyValue(name).trim();
  return text && text !== 'none' ? text : undefined;
}

/**
 * For our own tags: a transition on the slot reports changes. The properties reach it inside one
 * that is inherited, because WebKit does not update an explicit `inherit` of one that is not.
 */
export const senseBySlot: Sensor = (element, names, onChange) => {
  const shadow = native(element).shadowRoot!;
  const relay = `:host{--sw-aim:${names.map((name) => `var(${name})`)}}`;
  // The starting style reports a change that came while the element was not displayed.
  const css = 'slot{transition:--sw-aim 1ms allow-discrete}@starting-style{slot{--sw-aim:shown}}';
  return stopAll(
    adopt(shadow, relay + css),
    listen<TransitionEvent>(shadow, 'transitionrun transitioncancel', ({ propertyName }) => {
      if (propertyName === '--sw-aim') onChange();
    }),
  );
};

const STATE_EVENTS =
  'pointerover pointerout pointerdown pointerup focusin focusout input change toggle keyup';

const watchState = /* @__PURE__ */ shared<Root, MutationRecord[] | undefined>((root, emit) => {
  const onEvent = (): void => emit(undefined);
  return stopAll(
    listen(root, STATE_EVENTS, onEvent, CAPTURE),
    listen(windowOf(root), 'resize hashchange', onEvent),
    observeMutations(root, { subtree: true, attributes: true, childList: true }, emit),
  );
});

/** For ordinary elements, which hold no node of ours: looks again after what may change state. */
export const senseByEvents: Sensor = (element, names, onChange) => {
  const readInline = (): string =>
    names.map((name) => native(element).style.getPropertyValue(name)).join();
  let inline = readInline();
  const onState = (records?: MutationRecord[]): void => {
    // Motion writes styles on every frame, and must not keep itself awake.
    const isOnlyStyles = records?.every((record) => record.attributeName === 'style');
    if (isOnlyStyles && inline === readInline()) return;
    inline = readInline();
    frame.read(onChange);
  };
  return stopAll(...rootsOf(element).map((root) => watchState(root, onState)), () =>
    cancelFrame(onChange),
  );
};
