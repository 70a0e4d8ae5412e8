// A value that is shown as text.
import { batch } from '../dom/batch.js';
import { features } from '../dom/feature-registry.js';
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
  let last: Value | undefined;

  function show(value: Value): void {
    const { output, values, from, to, roll } = host.options as Stops & { roll: boolean };
    const rolls = roll && host.isMoving && !host.isReduced;
    last = value;
    shown.set(formatText(value, format, output ?? values ?? [from, to]), (node) =>
      features.roll?.show(node, value, decimals, rolls),
    );
  }

  function restIfStill(): void {
    if (host.isMoving || last === undefined) return;
    show(last);
    if (!isWaiting(host)) shown.rest();
  }

  if (useContent(host, 'text is not shown')) host.use('text', 0, () => shown.show(host));
  host.use('rest', show, () =>
    listen(host.element, 'motionrest', () => {
      started.add(host);
      // After the value's last write, which may come either side of the event.
      batch.write(restIfStill);
    }),
  );
  return (value) => {
    show(value);
    if (!host.isMoving) batch.write(restIfStill);
  };
}

export const text = { useText };

declare module '../dom/feature-registry.js' {
  interface Features {
    text: typeof text;
  }
}
