// These write only what differs, as each change is heard, and answered by writing again.
import { native } from '../../dom/native.js';

export function setMarker(element: Element, name: string, value?: string): void {
  if (!value) native(element).removeAttribute(name);
  else if (native(element).getAttribute(name) !== value) native(element).setAttribute(name, value);
}

export const wordsOf = (text?: string | false): string[] => `${text || ''}`.match(/\S+/g) ?? [];

export function setClasses(
  element: Element,
  names: string | false | undefined,
  isOn: boolean,
): void {
  for (const name of wordsOf(names)) native(element).classList.toggle(name, isOn);
}
