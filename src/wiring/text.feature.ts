// A value that is shown as text.
import { batch } from '../dom/batch.js';
import { listen } from '../dom/subscriptions.js';
import { valueOptions } from '../options/value.js';
import type { HostOf } from '../runtime/host.js';
import { conductors } from './conductor.js';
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

const started = new WeakSet<object>();

/** It holds its first value until its trigger or its turn, and its content says where it will end. */
function isWaiting(host: TextHost): boolean {
  const { follow, trigger, paused } = host.options;
  const waits = trigger !== 'load' || paused || !!conductors.above(host.element);
  return waits && !follow && !host.isOff && !started.has(host);
}

/** Puts text in the place of the content, and gives the function that shows a value in it. */
function useText(host: TextHost): (value: Value) => void {
  const { decimals, grouping } = host.options;
  const format = createNumberFormat(host.element, decimals, grouping);
  const shown = texts.get(host) ?? new ShownText();
  texts.set(host, shown);
  useInlineLayout(host);
  // After the value's last write, which may come either side of the event.
  const restSoon = (): void => batch.write(restIfStill);
  const restIfStill = (): unknown => host.isMoving || isWaiting(host) || shown.rest();
  if (useContent(host, 'text is not shown')) host.use('text', 0, () => shown.show(host));
  host.use('rest', 0, () =>
    listen(host.element, 'motionrest', () => {
      started.add(host);
      restSoon();
    }),
  );
  return (value) => {
    const { output, values, from, to } = host.options as Stops;
    shown.set(formatText(value, format, output ?? values ?? [from, to]));
    if (!host.isMoving) restSoon();
  };
}

export const text = { useText };

declare module '../dom/feature-registry.js' {
  interface Features {
    text: typeof text;
  }
}
