import { findUp, rootOf } from '../../dom/tree.js';
import type { HostOf } from '../runtime/host.js';

/** What a selector option names: the nearest ancestor that matches, else the first match. */
export function selectAround(host: HostOf, option: string): HTMLElement | undefined {
  const { element } = host;
  return host.select(option, (selector) => [
    findUp(element, (each) => each.matches(selector) && each) ??
      rootOf(element).querySelector(selector),
  ])[0];
}
