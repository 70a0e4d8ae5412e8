import { toKebabCase } from '../dom/case.js';
import { assign, readOption } from '../options/option.js';
import { Host, type HostOf } from './host.js';

/** Changes an option in force, and the element's own if it is that. With no value it has its default. */
export function replaceOption(host: HostOf, name: string, value?: unknown): void {
  const { given, options } = host as Host;
  if (Object.hasOwn(given, name)) assign(given, name, value);
  assign(options, name, value);
}

/** For an option that was given before the code that reads it had come. */
export function rereadOption(host: HostOf, name: string): void {
  const { effect, options } = host as Host;
  if (!host.isGiven(name)) return;
  const warn = (message: string): void => host.warn(message);
  replaceOption(
    host,
    name,
    readOption(effect.options[name], toKebabCase(name), options[name], warn),
  );
}
