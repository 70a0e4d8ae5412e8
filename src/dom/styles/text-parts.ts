import { native } from '../native.js';
import type { Stop } from '../subscriptions.js';

export const VISUALLY_HIDDEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none';

/** A span that is seen and not read out, and one that is read out and not seen. */
export function createParts(
  text: Text,
  content: Node[],
): [shown: HTMLElement, spoken: HTMLElement] {
  const shown = native(document).createElement('span');
  const spoken = native(document).createElement('span');
  shown.setAttribute('aria-hidden', 'true');
  shown.append(text);
  spoken.style.cssText = VISUALLY_HIDDEN;
  spoken.append(...content);
  return [shown, spoken];
}

/** Shows `text` in a tag, whose slotted content stays for assistive technology alone. */
export function coverSlot(shadow: ShadowRoot, text: Text): Stop {
  const slot = shadow.querySelector('slot')!;
  const [shown, spoken] = createParts(text, [slot]);
  shadow.append(shown, spoken);
  return () => {
    native(shown).remove();
    native(spoken).replaceWith(slot);
  };
}
