import { batch } from '../../dom/batch.js';
import { readAim, registerAim, senseBySlot } from '../../dom/property-sensor.js';
import { readOption, type Kind } from '../../options/option.js';
import { isSame } from '../../values/signal.js';
import type { HostOf } from '../runtime/host.js';

/** Reports the element's own computed values of custom properties: soon, and after each change. */
export function useCssAim<Value>(
  host: HostOf,
  names: string[],
  kind: Kind<Value, unknown>,
  onAim: (values: (Value | undefined)[]) => void,
): void {
  const { element, door } = host;
  host.use('aim', 0, () => {
    let isUsed = true;
    let last: unknown;
    const read = (): (() => void) | void => {
      if (!isUsed) return;
      const texts = names.map((name) => readAim(element, name));
      if (isSame(texts, last)) return;
      last = texts;
      const warn = (message: string): void => host.warn(message);
      return () => onAim(texts.map((text, index) => readOption(kind, names[index], text, warn)));
    };
    for (const name of names) registerAim(element, name);
    batch(read);
    const stop = (door.sensor ?? senseBySlot)(element, names, () => batch(read));
    return () => {
      isUsed = false;
      stop();
    };
  });
}
