import { native } from '../native.js';

/** A clone carries the inline styles of its original, which must not pass for the author's. */
export function dropCloned(element: HTMLElement, evidence: string, properties: string[]): void {
  if (!native(element).matches(evidence)) return;
  for (const property of properties) native(element).style.removeProperty(property);
  native(element).removeAttribute('data-dragging');
}
