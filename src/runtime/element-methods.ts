// The methods that a tag has, which are those of its effect.
import { native } from '../dom/native.js';
import { afterFiles } from '../dom/tree/load.js';
import { wake } from './deferral.js';
import type { HostOf } from './host.js';
import { hostsOn } from './hosts.js';

/** `performUpdate` is Lit's. */
type Tag = HTMLElement & { performUpdate(): void };

/** A tag's host, once all changes so far have been applied. A script is about to control it. */
export function hostOfTag(element: HTMLElement): HostOf | undefined {
  wake(element);
  if (native(element).isConnected) native(element as Tag).performUpdate();
  const host = hostsOn(element).find(({ adapter }) => adapter.shadow);
  host?.behaviour.onControl?.();
  return host;
}

/** A call that comes before the effect's files waits for them. */
function call(element: HTMLElement, name: string, inputs: unknown[]): unknown {
  const host = hostOfTag(element);
  const methods = host?.behaviour.methods as Record<string, (...inputs: unknown[]) => unknown>;
  if (methods && !host!.isPending) return methods[name](...inputs);
  return new Promise((resolve) => {
    if (!afterFiles(() => queueMicrotask(() => resolve(call(element, name, inputs)))))
      resolve(undefined);
  });
}

/** For an effect's `methods`. */
export const methodsNamed =
  (...names: string[]) =>
  (prototype: object): void => {
    for (const name of names) {
      Object.defineProperty(prototype, name, {
        configurable: true,
        writable: true,
        value(this: HTMLElement, ...inputs: unknown[]) {
          return call(this, name, inputs);
        },
      });
    }
  };
