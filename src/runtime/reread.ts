import { toKebabCase } from '../dom/case.js';
import { assign } from '../options/option.js';
import { readOption } from '../options/read-option.js';
import { Host, type HostOf } from './host.js';

/** Changes an option, wherever the host has it. With no value it has its default. */
export function replaceOption(host: HostOf, name: string, value?: unknown): void {
  const { given, options } = host as Host;
  for (const values of [given, options])
    if (Object.hasOwn(values, name)) assign(values, name, value);
}

/** For an option that was given before the code that reads it had come. */
export function rereadOption(host: HostOf, name: string): void {
  const { effect, given, options } = host as Host;
  const value = (Object.hasOwn(given, name) ? given : options)[name];
  const warn = (message: string): void => host.warn(message);
  replaceOption(host, name, readOption(effect.options[name], toKebabCase(name), value, warn));
}
