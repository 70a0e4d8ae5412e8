import { hasOffsets } from '../dom/layout/boxes.js';
import { native } from '../dom/native.js';
import type { HostOf } from './host.js';

const REPLACED = 'img,video,audio,canvas,iframe,embed,object';

/** CSS transforms pass over plain inline elements, and those with no box. */
export function whyImmovable(element: Element): string | undefined {
  const { display } = getComputedStyle(element);
  const isText = display === 'inline' && hasOffsets(element) && !native(element).matches(REPLACED);
  if (isText || display === 'contents')
    return `cannot move an element with display: ${display}. Give it inline-block or block.`;
}

export function warnIfImmovable(host: HostOf): void {
  const reason = whyImmovable(host.element);
  if (reason) host.warn(reason);
}
