import { senseByEvents } from '../dom/styles/event-sensor.js';
import { adoptForMarker } from '../dom/styles/marker-styles.js';
import { coverContent } from '../dom/styles/text-cover.js';
import { stopAll, type Stop } from '../dom/subscriptions.js';
import { rootOf } from '../dom/tree/nodes.js';
import type { Adapter } from './effect.js';
import type { HostOf } from './host.js';

function addStylesByMarker(host: HostOf, name: string, css: string): Stop {
  const marker = `data-sw-${name}`;
  return stopAll(adoptForMarker(rootOf(host.element), marker, css), host.mark(marker));
}

/** What an ordinary element has in place of a tag's shadow root. A reveal needs none of it. */
export const ordinaryAdapter: Adapter = {
  addStyles: addStylesByMarker,
  sensor: senseByEvents,
  coverContent,
};
