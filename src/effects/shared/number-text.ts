import { observeMutations } from '../../dom/mutations.js';
import { stopAll, type Stop } from '../../dom/subscriptions.js';
import { findUp } from '../../dom/tree.js';

const VISUALLY_HIDDEN =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none';

export function createNumberFormat(
  element: Element,
  decimals: number,
  useGrouping: boolean,
): Intl.NumberFormat {
  const options = {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    ...(!useGrouping && { useGrouping }),
    signDisplay: 'negative',
  } as const;
  try {
    return new Intl.NumberFormat(findUp(element, (each) => each.lang)?.replace('_', '-'), options);
  } catch {
    // The page's `lang` is not a language.
    return new Intl.NumberFormat(undefined, options);
  }
}

/** Shows `text` in a container, whose own content stays for assistive technology alone. */
export function showText(container: Element | ShadowRoot, text: Text): Stop {
  const shown = document.createElement('span');
  const spoken = document.createElement('span');
  shown.setAttribute('aria-hidden', 'true');
  shown.append(text);
  spoken.style.cssText = VISUALLY_HIDDEN;
  const gather = (): void => {
    const content = [...container.childNodes].filter((node) => node !== shown && node !== spoken);
    // Someone has replaced all of the content, ours included.
    const isEvicted = shown.parentNode !== container;
    spoken[isEvicted ? 'replaceChildren' : 'append'](...content);
    if (isEvicted) container.append(shown, spoken);
  };
  gather();
  return stopAll(observeMutations(container, { childList: true }, gather), () => {
    shown.remove();
    spoken.replaceWith(...spoken.childNodes);
  });
}
