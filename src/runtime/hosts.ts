// The effects that run on each element, for buttons and followers to find.
import type { HostOf } from './host.js';

export const hostsByElement = new WeakMap<Element, Set<HostOf>>();

export const hostsOn = (element: Element): HostOf[] => [...(hostsByElement.get(element) ?? [])];

/** Each hears of a host that has been applied or has ended, and when what a button shows may have changed. */
export const hostListeners = new Set<(host?: HostOf) => void>();

export function announceCommands(host?: HostOf): void {
  for (const listener of hostListeners) listener(host);
}
