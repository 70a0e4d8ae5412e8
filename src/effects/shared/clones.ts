/** A clone carries the inline styles of its original, which must not pass for the author's. */
export function dropCloned(element: HTMLElement, evidence: string, properties: string[]): void {
  if (!element.matches(evidence)) return;
  for (const property of properties) element.style.removeProperty(property);
  element.removeAttribute('data-dragging');
}
