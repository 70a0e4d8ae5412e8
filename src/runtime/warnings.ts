import { warn } from '../checks/check.js';
import { registry } from './registry.js';

/** Names the tag, and says each thing only once for an element. */
export function warnOnce(element: Element, tag: string, message: string): void {
  const { warnings } = registry();
  const messages = warnings.get(element) ?? new Set();
  const text = `<${tag}> ${message}`;
  if (!messages.has(text)) warn(text);
  warnings.set(element, messages.add(text));
}
