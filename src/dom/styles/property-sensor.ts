import { native } from '../native.js';
import { listen, stopAll, type Stop } from '../subscriptions.js';
import { windowOf } from '../tree/nodes.js';
import { adoptUntilStopped } from './sheets.js';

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
    adoptUntilStopped(shadow, relay + css),
    listen<TransitionEvent>(shadow, 'transitionrun transitioncancel', ({ propertyName }) => {
      if (propertyName === '--sw-aim') onChange();
    }),
  );
};
