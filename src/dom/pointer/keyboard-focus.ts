import { native } from '../native.js';
import { listen, stopAll, type Stop } from '../subscriptions.js';

/** Focus within this many ms of a press is the press's doing. */
const AFTER_PRESS = 1000;

/**
 * Hears when a descendant takes focus by anything but a press, and with no element when that ends.
 * `:focus-visible` would not do: WebKit sets it only after the event.
 */
export function watchKeyboardFocus(element: Element, listener: (focused?: Element) => void): Stop {
  let pressedAt = -Infinity;
  return stopAll(
    listen(element, 'pointerdown pointerup', ({ timeStamp }) => (pressedAt = timeStamp)),
    listen(native(element).ownerDocument, 'keydown', () => (pressedAt = -Infinity)),
    listen(element, 'focusout', () => listener()),
    listen(element, 'focusin', ({ target, timeStamp }) => {
      if (target !== element && timeStamp - pressedAt > AFTER_PRESS) listener(target as Element);
    }),
  );
}
