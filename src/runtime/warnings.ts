import { warn } from '../checks/check.js';

const said = new WeakMap<Element, Set<string>>();

/** Names the tag, and says each thing only once for an element. */
export function warnOnce(element: Element, tag: string, message: string): void {
  const messages = said.get(element) ?? new Set();
  const text = `<${tag}> ${message}`;
  if (!messages.has(text)) warn(text);
  said.set(element, messages.add(text));
}
