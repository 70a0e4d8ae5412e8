// When an entrance ends, its element stops being a layer, and Chromium lays out and paints all that
// is around it. In a crowd that would happen for every row, so those that end close together share it.
import { native } from '../native.js';
import { rootOf } from '../tree/nodes.js';
import { adopt } from './sheets.js';

const SETTLING = 'data-sw-settling';
const STYLES = `[${SETTLING}]{isolation:isolate}`;
/** In ms. */
const LONGEST_WAIT = 600;

const settling = new Set<Element>();

function release(): void {
  for (const element of settling) native(element).removeAttribute(SETTLING);
  settling.clear();
}

/** Keeps an element the layer that its entrance made it, for a moment longer. */
export function keepLayer(element: Element): void {
  if (!settling.size) setTimeout(release, LONGEST_WAIT);
  adopt(rootOf(element), STYLES);
  native(element).setAttribute(SETTLING, '');
  settling.add(element);
}
