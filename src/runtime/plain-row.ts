// For rows that move sideways, when they are not moving.
import { native } from '../dom/native.js';
import type { HostOf } from './host.js';
import { keepMarker } from './output.js';

/** Paper cannot scroll, so there the row wraps. `items` selects its children. */
export const wrappedInPrint = (items: string): string =>
  '@media print{:host{height:auto!important;overflow:visible!important;flex-wrap:wrap!important}' +
  `${items}{position:static!important;translate:none!important}}`;

/** Lets the keyboard reach an element, unless the author has seen to that. */
export function useTabStop(host: HostOf): void {
  host.use('tab stop', 0, () =>
    native(host.element).hasAttribute('tabindex') ? undefined : keepMarker(host, 'tabindex=0'),
  );
}
