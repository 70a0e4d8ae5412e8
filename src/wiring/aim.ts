import { batch } from '../dom/batch.js';
import { isBoxless } from '../dom/layout/boxes.js';
import { watchSize } from '../dom/layout/resizes.js';
import { native } from '../dom/native.js';
import { senseByEvents } from '../dom/styles/event-sensor.js';
import { readAim, registerAim, senseBySlot } from '../dom/styles/property-sensor.js';
import { watchRestyles } from '../dom/styles/restyles.js';
import { stopAll } from '../dom/subscriptions.js';
import { isLoaded } from '../dom/tree/load.js';
import { findUp, rootOf } from '../dom/tree/nodes.js';
import { type Kind } from '../options/option.js';
import { readOption } from '../options/read-option.js';
import type { HostOf } from '../runtime/host.js';
import { isSame } from '../values/signal.js';

/** Why an aim has changed: the page's state, styles that follow the markup, or being hidden. */
export type AimCause = 'state' | 'arrival' | 'hiding';

const isDisplayed = (element: Element): boolean =>
  !!native(findUp(element, (box) => !isBoxless(box) && box))?.checkVisibility();

/** Reports the element's own computed values of custom properties: soon, and after each change. */
export function useCssAim<Value>(
  host: HostOf,
  names: string[],
  kind: Kind<Value, unknown>,
  onAim: (values: (Value | undefined)[], cause: AimCause) => void,
): void {
  const { element, adapter } = host;
  host.use('aim', 0, () => {
    let isUsed = true;
    let last: { texts: unknown; sheets: number; isShown: boolean } | undefined;
    const read = (): void => {
      if (!isUsed) return;
      const before = last;
      const texts = names.map((name) => readAim(element, name));
      last = {
        texts,
        sheets: native(rootOf(element)).styleSheets.length,
        isShown: isDisplayed(element),
      };
      if (isSame(texts, before?.texts)) return;
      const isArrival = before && last.sheets > before.sheets && !isLoaded();
      const cause = isArrival ? 'arrival' : before?.isShown && !last.isShown ? 'hiding' : 'state';
      const warn = (message: string): void => host.warn(message);
      const values = texts.map((text, index) => readOption(kind, names[index], text, warn));
      batch.write(() => onAim(values, cause));
    };
    const readSoon = (): void => batch.read(read);
    for (const name of names) registerAim(element, name);
    readSoon();
    return stopAll(
      (adapter.shadow ? senseBySlot : senseByEvents)(element, names, readSoon),
      // No transition reports a change that comes as the element is hidden.
      watchSize(element, readSoon),
      watchRestyles(element, readSoon),
      () => (isUsed = false),
    );
  });
}
