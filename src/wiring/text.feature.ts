// A value that is shown as text.
import { valueOptions } from '../options/value.js';
import type { HostOf } from '../runtime/host.js';
import { useContent, useInlineLayout } from './content-turn.js';
import { createNumberFormat, formatText } from './number-text.js';
import { ShownText } from './shown-text.js';
import type { Value } from './value-output.js';

type TextHost = HostOf<typeof valueOptions>;

/** The options in which either tag may be given the values that it passes through. */
interface Stops {
  output?: Value[];
  values?: Value[];
  from?: Value;
  to?: Value;
}

const texts = new WeakMap<object, ShownText>();

/** Puts text in the place of the content, and gives the function that shows a value in it. */
function useText(host: TextHost): (value: Value) => void {
  const { decimals, grouping } = host.options;
  const format = createNumberFormat(host.element, decimals, grouping);
  const shown = texts.get(host) ?? new ShownText();
  texts.set(host, shown);
  useInlineLayout(host);
  if (useContent(host, 'text is not shown')) host.use('text', 0, () => shown.show(host));
  return (value) => {
    const { output, values, from, to } = host.options as Stops;
    shown.set(formatText(value, format, output ?? values ?? [from, to]));
  };
}

export const text = { useText };

declare module '../dom/feature-registry.js' {
  interface Features {
    text: typeof text;
  }
}
