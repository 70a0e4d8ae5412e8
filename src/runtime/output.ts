// The CSS properties that an effect writes on its targets.
import { setStyle } from '../dom/styles/inline-styles.js';
import { isSame, type Stop } from '../values/signal.js';
import type { HostOf } from './host.js';

/** With no value, it takes the property off them. */
export function writeOutput(host: HostOf, name: string, value?: string | number): void {
  if (host.isDestroyed || host.adapter.isSilent) return;
  host.variables[name] = value;
  for (const target of host.targets) setStyle(host.styles, target, name, value);
}

/** Takes the property that an option names off the targets, once it names another. */
export function useProperty(host: HostOf, option: string, name: string | undefined): void {
  if (name) host.use(option, name, () => () => writeOutput(host, name));
}

export function sendOutputTo(host: HostOf, targets: Element[]): void {
  const previous = host.targets;
  if (isSame(previous, targets)) return;
  host.targets = targets;
  for (const [name, value] of Object.entries(host.variables)) {
    for (const target of previous) setStyle(host.styles, target, name);
    writeOutput(host, name, value);
  }
}

/** Keeps a marker on the element until it is stopped. */
export function keepMarker({ styles, element }: HostOf, name: string): Stop {
  styles.mark(element, name, true);
  return () => styles.mark(element, name);
}
